// Finds the box around a layer's features, and flies to it.

import { boxesOf, enclose } from "../features/bounds.js";
import { isGeoJSONShape } from "../features/shapes.js";
import { entryByLayer } from "../layers/entry.js";
import {
  graphicsIn,
  idOfObject,
  leavesOf,
  noFeature,
  objectIdsIn,
  queryOf,
} from "../layers/lookup.js";
import { inDegrees, newGeometry, toGeoJSON } from "../sdk/geometries.js";
import { fly } from "./camera.js";

/** @param {Graphic[]} graphics */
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
 * The features and the clause are noted at once, since later changes do not wait for this.
 * @param {Layer} layer
 * @param {string[]} ids
 * @param {() => boolean} isWanted
 * @returns {Promise<Box[]>}
 */
async function boxesIn(layer, ids, isWanted) {
  const { store, drawing, isAdopted } = entryByLayer.get(layer) ?? {};
  const where = layer.definitionExpression || "1=1";
  const rows = ids.length > 0 ? ids.flatMap((id) => store?.rows.get(id) ?? []) : [...(store ?? [])];
  const isKnown = store && !isAdopted && rows.every(({ shapes }) => shapes.every(isGeoJSONShape));
  if (isKnown && where === "1=1" && (ids.length > 0 || !layer.graphics)) {
    return rows.flatMap(({ shapes }) => shapes.flatMap(boxesOf));
  }
  await Promise.all([layer.load(), drawing?.applied(isWanted)]);
  if (layer.graphics) {
    return boxesOfGraphics(
      ids.length > 0 ? await graphicsIn(layer, ids) : layer.graphics.toArray(),
    );
  }
  if (ids.length === 0 && !layer.queryExtent) {
    return boxesOfExtent(layer.fullExtent);
  }
  const objectIds = ids.length > 0 ? objectIdsIn(layer, ids) : null;
  if (objectIds?.length === 0 || store?.rows.size === 0) {
    return [];
  }
  if (!isKnown) {
    return queryBoxes(layer, { where, objectIds });
  }
  const shown = await layer.queryObjectIds(queryOf(layer, { where, objectIds }));
  const shownIDs = new Set(shown.map((objectId) => idOfObject(layer, objectId)));
  return rows.flatMap(({ id, shapes }) => (shownIDs.has(id) ? shapes.flatMap(boxesOf) : []));
}

/**
 * Returns the layers to fit. Of a group, those are the visible ones that have features, if any do.
 * @param {Layer} layer
 */
function layersToFit(layer) {
  const leaves = leavesOf(layer);
  const withFeatures = leaves.filter((leaf) => leaf.graphics ?? leaf.queryExtent);
  const visible = withFeatures.filter((leaf) => leaf.visible);
  return [visible, withFeatures, leaves].find((list) => list.length > 0) ?? [];
}

/**
 * @param {Entry} entry
 * @param {string[]} ids
 * @param {() => boolean} isWanted
 */
export async function fit({ controller, layer }, ids, isWanted) {
  const layers = layersToFit(/** @type {Layer} */ (layer));
  const stores = layers.map((each) => entryByLayer.get(each)?.store);
  const missing = ids.filter((id) => stores.every((store) => store && !store.rows.has(id)));
  const boxes = (await Promise.all(layers.map((each) => boxesIn(each, ids, isWanted)))).flat();
  if (boxes.length > 0) {
    const [xmin, ymin, xmax, ymax] = enclose(boxes);
    const target = await newGeometry({ type: "extent", xmin, ymin, xmax, ymax });
    controller.attempt("layer", String(layer?.id), () => fly(controller, target, isWanted));
  }
  if (boxes.length === 0 && ids.length > 0 && isWanted()) {
    throw noFeature(ids);
  }
  if (missing.length > 0) {
    throw noFeature(missing);
  }
}
