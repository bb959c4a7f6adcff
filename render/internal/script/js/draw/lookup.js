// Goes between the ids that the server knows and the graphics that the SDK draws.

import { featureText } from "../features/sent.js";
import { toEsri } from "../features/geometry.js";
import { hasHeight, isGeoJSONShape } from "../features/shapes.js";
import { noLayer } from "../model/tree.js";
import { newGeometry, toGeoJSON } from "../sdk/geometries.js";
import { queryOf } from "../sdk/layers.js";
import { layerOf } from "../sdk/private.js";
import { PLAIN, revive } from "../sdk/revive.js";
import { partByLayer } from "./part.js";
import { tilesByLayer } from "./tiles.js";

/** @type {WeakMap<Layer, LayerLoop>} */
export const loopByLayer = new WeakMap();

/**
 * @param {MapOfLayers | undefined} map
 * @param {string} id
 */
export function layerIn(map, id) {
  const layer = map?.findLayerById(id);
  if (!layer) {
    throw noLayer(id, map?.allLayers.toArray().map((each) => each.id) ?? []);
  }
  return layer;
}

/** @param {Layer | undefined} layer */
export function partOf(layer) {
  return layer && partByLayer.get(layer);
}

/** @param {Layer | undefined} layer */
function tilesOf(layer) {
  return layer && tilesByLayer.get(layer);
}

/**
 * Returns the id by which the server knows an object id of a layer.
 * @param {Layer} layer
 * @param {unknown} objectId
 */
export function idOfObject(layer, objectId) {
  const part = partOf(layer);
  // An object id of ours must never reach the server, where it would name another feature.
  if (part) {
    return part.rows.get(/** @type {ObjectID} */ (objectId))?.id;
  }
  return objectId == null ? undefined : String(objectId);
}

/** @param {Graphic} graphic */
export function idOf(graphic, layer = layerOf(graphic)) {
  const tiles = tilesOf(layer);
  if (tiles) {
    return tiles.idOf(graphic);
  }
  const field = partOf(layer)?.objectIdField ?? layer?.objectIdField;
  return layer && field ? idOfObject(layer, graphic.attributes?.[field]) : undefined;
}

/**
 * @param {Layer} layer
 * @param {string[]} ids
 * @returns {ObjectID[]}
 */
export function objectIdsIn(layer, ids) {
  const part = partOf(layer);
  if (part || layer.graphics) {
    return ids.flatMap((id) => part?.objectIds.get(id) ?? []);
  }
  if (!layer.objectIdField) {
    throw new Error("a layer of this type has no features");
  }
  if (layer.getField(layer.objectIdField)?.type === "string") {
    return ids;
  }
  return ids.filter((id) => /^-?\d+$/.test(id)).map(Number);
}

/**
 * @param {Layer} layer of graphics
 * @param {string[]} ids
 */
export function graphicsWith(layer, ids) {
  const wanted = new Set(ids);
  return (
    layer.graphics?.toArray().filter((graphic) => wanted.has(idOf(graphic, layer) ?? "")) ?? []
  );
}

/**
 * Returns the pieces of a feature that loaded layers show, the topmost first.
 * @param {Layer[]} layers
 * @param {string} id
 * @param {Keyed} query
 */
export async function graphicsOf(layers, id, query) {
  const lists = layers.map(async (layer) => {
    const objectIds = objectIdsIn(layer, [id]);
    if (layer.graphics || objectIds.length === 0) {
      return graphicsWith(layer, [id]);
    }
    return (await layer.queryFeatures(queryOf(layer, { objectIds, ...query }))).features;
  });
  return (await Promise.all(lists)).flat().reverse();
}

/**
 * Returns a shape as a geometry of the SDK's.
 * @param {Shape} shape
 */
export async function geometryOf(shape) {
  const holder = { geometry: toEsri(shape, hasHeight(shape)) };
  await revive(holder, PLAIN);
  return newGeometry(holder.geometry);
}

/**
 * Returns a row as the text of a GeoJSON Feature.
 * @param {Row} row
 */
export async function sentFeature(row) {
  const [shape] = row.shapes;
  if (row.source.isGeoJSON || !shape || isGeoJSONShape(shape)) {
    return featureText(row, row.source.isGeoJSON ? undefined : (shape ?? null));
  }
  return featureText(row, await toGeoJSON(await geometryOf(shape), { keepZ: hasHeight(shape) }));
}

/**
 * Returns a graphic that the SDK has read as the text of a GeoJSON Feature.
 * @param {Graphic} graphic
 * @param {Layer} layer
 */
export async function queriedFeature({ attributes, geometry }, layer) {
  // An object id of ours must never reach the server.
  const own = loopByLayer.get(layer)?.drawn?.features && partOf(layer)?.objectIdField;
  return JSON.stringify({
    type: "Feature",
    id: own ? undefined : attributes?.[layer.objectIdField],
    geometry: await toGeoJSON(geometry),
    properties: { ...attributes, __OBJECTID: undefined, ...(own && { [own]: undefined }) },
  });
}

/**
 * Returns a graphic as the text of a GeoJSON Feature, or nothing if it has been deleted.
 * @param {Graphic} graphic
 * @param {Layer} layer
 */
export async function featureOf(graphic, layer) {
  if (tilesOf(layer)) {
    const properties = graphic.attributes;
    return JSON.stringify({
      type: "Feature",
      id: idOf(graphic, layer),
      geometry: null,
      properties,
    });
  }
  const drawn = partOf(layer)?.rowOf(graphic.attributes);
  if (drawn) {
    // The model may be ahead of the screen.
    const rows = loopByLayer.get(layer)?.model.features?.store.rows.get(drawn.id) ?? [];
    const row = rows.includes(drawn) ? drawn : rows[0];
    return row && sentFeature(row);
  }
  // What is drawn lacks some attributes, and has positions rounded to the pixel.
  const objectId = graphic.attributes?.[layer.objectIdField];
  if (objectId == null || !layer.capabilities?.operations?.supportsQuery) {
    return queriedFeature(graphic, layer);
  }
  const query = queryOf(layer, { objectIds: [objectId], outSpatialReference: { wkid: 4326 } });
  return queriedFeature((await layer.queryFeatures(query)).features[0] ?? graphic, layer);
}
