// Finds the box around the features that a Fit names.

import { boxesOf, enclose } from "../features/bounds.js";
import { Faults } from "../features/faults.js";
import { isGeoJSONShape } from "../features/shapes.js";
import { drawnAs } from "../model/definition.js";
import { noFeature } from "../model/layer.js";
import { inDegrees, newGeometry, toGeoJSON } from "../sdk/geometries.js";
import { construct, queryOf } from "../sdk/layers.js";
import { PLAIN } from "../sdk/revive.js";
import { supply } from "./features.js";
import { geometryOf, objectIdsIn, partOf } from "./lookup.js";
import { Part } from "./part.js";
import { featuresThen, valueThen, withLayerThen } from "./snapshots.js";
import { acceptedClause } from "./verdicts.js";

const CLAUSE = "definitionExpression";

/** @param {Pick<Graphic, "geometry">[]} graphics */
async function boxesOfGraphics(graphics) {
  const shapes = await Promise.all(graphics.map(({ geometry }) => toGeoJSON(geometry)));
  return shapes.flatMap((shape) => (shape ? boxesOf(shape) : []));
}

/**
 * @param {Geometry | null | undefined} extent
 * @returns {Promise<Box[]>}
 */
async function boxesOfExtent(extent) {
  const box = extent && Number.isFinite(extent.xmin) && (await inDegrees(extent));
  return box ? [[box.xmin, box.ymin, box.xmax, box.ymax]] : [];
}

/**
 * @param {Layer} layer
 * @param {Keyed} filter
 */
async function queryBoxes(layer, filter) {
  // The SDK widens a side of no length by a metre here. In degrees it would be by many worlds.
  const query = queryOf(layer, { ...filter, outSpatialReference: { wkid: 3857 } });
  /** @type {Box[]} */
  let boxes = [];
  if (layer.capabilities?.query?.supportsExtent !== false) {
    const found = await layer.queryExtent?.(query);
    boxes = found?.count === 0 ? [] : await boxesOfExtent(found?.extent);
    if (boxes.every(([west, , east]) => east - west <= 180)) {
      return boxes;
    }
  }
  // Only the features themselves show whether they lie around the antimeridian.
  const { features, exceededTransferLimit } = await layer.queryFeatures(
    Object.assign(query, { outFields: [layer.objectIdField], returnGeometry: true }),
  );
  if (!exceededTransferLimit) {
    return boxesOfGraphics(features);
  }
  return boxes.length > 0 ? boxes : boxesOfExtent(layer.fullExtent);
}

/**
 * Returns the clauses that a layer had, oldest first. A web map or the page may have set one of its own.
 * @param {MapLoop} map
 * @param {LayerThen} then
 * @returns {Choice[]}
 */
function clausesOf(map, then) {
  const loop = map.layers.get(then.layer);
  const choices = then.choices.get(CLAUSE) ?? [];
  const isDrawn =
    then.choices.get(CLAUSE) === then.layer.settings.choices.get(CLAUSE) && loop?.clause.isSettled;
  const shown = loop?.drawn?.featureLayers[0]?.[CLAUSE];
  if (isDrawn && shown && shown !== loop.clause.where) {
    return [{ value: shown }];
  }
  return [{ value: loop?.settings.originalOf(CLAUSE) }, ...choices];
}

/**
 * Only the SDK can apply a clause, and its layer may have newer features by now. So it gets these in one of their own.
 * @param {Features} features
 * @param {Row[]} rows
 * @param {Choice[]} clauses
 */
async function matching({ definition, plan }, rows, clauses) {
  const type = drawnAs(definition);
  const part = new Part(plan, plan.kinds.at(-1));
  const bare = rows.map((row) => ({ ...row, shapes: [] }));
  const data = await supply(type, part, bare, PLAIN, new Faults());
  const layer = await construct(type, {}, PLAIN, data);
  try {
    await layer.load();
    const copies = clauses.map(({ value }) => ({ value }));
    const where = (await acceptedClause(layer, copies, plan.schema)) || "1=1";
    const objectIds = await layer.queryObjectIds({ where });
    return objectIds.map((objectId) => rows[Number(objectId) - 1]);
  } finally {
    layer.destroy();
    URL.revokeObjectURL(String(data.url));
  }
}

/** @param {Row[]} rows */
async function boxesOfRows(rows) {
  const shapes = rows.flatMap((row) => row.shapes);
  const others = await Promise.all(
    shapes.filter((shape) => !isGeoJSONShape(shape)).map(geometryOf),
  );
  const boxes = await boxesOfGraphics(others.map((geometry) => ({ geometry })));
  return [...shapes.filter(isGeoJSONShape).flatMap(boxesOf), ...boxes];
}

/** @param {Layer | undefined} layer */
function addedByPage(layer) {
  const field = partOf(layer)?.objectIdField ?? "";
  return (
    layer?.graphics?.toArray().filter(({ attributes }) => attributes?.[field] === undefined) ?? []
  );
}

/**
 * Returns the boxes of what a layer showed, and those of the ids that it is known to have lacked.
 * @param {MapLoop} map
 * @param {LayerThen} then
 * @param {string[]} ids
 * @returns {Promise<{boxes: Box[], missing?: string[]}>}
 */
async function boxesIn(map, then, ids) {
  const features = await featuresThen(map, then);
  if (!features) {
    const boxes = await withLayerThen(map, then, async (layer) => {
      if (ids.length === 0 && !layer.queryExtent) {
        return boxesOfExtent(layer.fullExtent);
      }
      const objectIds = ids.length > 0 ? objectIdsIn(layer, ids) : null;
      const where = (await acceptedClause(layer, clausesOf(map, then), undefined)) || "1=1";
      return objectIds?.length === 0 ? [] : queryBoxes(layer, { where, objectIds });
    });
    return { boxes: boxes ?? [] };
  }
  const { store, definition } = features;
  const rows = ids.length > 0 ? ids.flatMap((id) => store.rows.get(id) ?? []) : [...store];
  const clauses = definition.type === "graphics" ? [] : clausesOf(map, then);
  const isFiltered = rows.length > 0 && clauses.at(-1)?.value;
  const boxes = await boxesOfRows(isFiltered ? await matching(features, rows, clauses) : rows);
  const others =
    ids.length === 0 ? await boxesOfGraphics(addedByPage(map.layers.get(then.layer)?.layer)) : [];
  return { boxes: [...boxes, ...others], missing: ids.filter((id) => !store.rows.has(id)) };
}

/**
 * Returns the layers to fit. Of a group, those are the visible ones that have features, if any do.
 * @param {MapLoop} map
 * @param {LayerThen[]} layers
 */
function layersToFit(map, layers) {
  const hasFeatures = /^(feature|geojson|csv|graphics|scene|ogc-feature|wfs|subtype-group)$/;
  const withFeatures = layers.filter(({ definition }) => hasFeatures.test(String(definition.type)));
  const visible = withFeatures.filter((then) => valueThen(map, then, "visible") ?? true);
  return [visible, withFeatures, layers].find((list) => list.length > 0) ?? [];
}

/**
 * Resolves to the extent to fly to, or to nothing if there is none.
 * @param {MapLoop} map
 * @param {Fit} fit
 */
export async function extentOf(map, { layer, layers, ids }) {
  const found = await Promise.all(layersToFit(map, layers).map((then) => boxesIn(map, then, ids)));
  const boxes = found.flatMap((each) => each.boxes);
  const missing =
    boxes.length === 0
      ? ids
      : ids.filter((id) => found.every((each) => each.missing?.includes(id)));
  if (missing.length > 0) {
    layer.reportChange(noFeature(missing));
  }
  if (boxes.length === 0) {
    return undefined;
  }
  const [xmin, ymin, xmax, ymax] = enclose(boxes);
  return newGeometry({ type: "extent", xmin, ymin, xmax, ymax });
}
