// Goes between the ids that the server knows and the graphics that the SDK draws.

import { featureText } from "../features/sent.js";
import { toEsri } from "../features/geometry.js";
import { hasHeight, isGeoJSONShape } from "../features/shapes.js";
import { newGeometry, toGeoJSON } from "../sdk/geometries.js";
import { revive } from "../sdk/revive.js";
import { entryByLayer } from "./entry.js";
import { partByLayer } from "./part.js";

/** @param {Graphic} graphic */
export function layerOf(graphic) {
  return graphic.sourceLayer ?? graphic.layer;
}

/** @param {Layer | undefined} layer */
export function partOf(layer) {
  return layer && partByLayer.get(layer);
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
 * Returns a query for those of the features that a layer shows.
 * @param {Layer} layer
 * @param {Keyed} properties
 */
export function queryOf(layer, properties) {
  return Object.assign(layer.createQuery(), { outFields: ["*"], ...properties });
}

/**
 * @param {Layer} layer
 * @param {string[]} ids
 * @param {object} [outSpatialReference]
 */
export async function graphicsIn(layer, ids, outSpatialReference) {
  await layer.load();
  const objectIds = objectIdsIn(layer, ids);
  if (layer.graphics) {
    const wanted = new Set(ids);
    return layer.graphics.toArray().filter((graphic) => wanted.has(idOf(graphic, layer) ?? ""));
  }
  if (objectIds.length === 0) {
    return [];
  }
  return (await layer.queryFeatures(queryOf(layer, { objectIds, outSpatialReference }))).features;
}

/**
 * Returns the pieces of a feature that its layer shows, the topmost first.
 * @param {Entry} entry
 * @param {string} id
 */
export async function graphicsOf(entry, id) {
  const { spatialReference } = entry.controller.element.view;
  const lists = entry.featureLayers.map((layer) => graphicsIn(layer, [id], spatialReference));
  return (await Promise.all(lists)).flat().reverse();
}

/**
 * Returns the geometry of a row of graphics, as GeoJSON.
 * @param {Entry} entry
 * @param {Row} row
 */
async function geometryOf(entry, { shapes: [shape] }) {
  if (!shape || isGeoJSONShape(shape)) {
    return shape ?? null;
  }
  const holder = { geometry: toEsri(shape, false) };
  await revive(holder, entry.maker);
  return toGeoJSON(await newGeometry(holder.geometry), { keepZ: hasHeight(shape) });
}

/**
 * Returns a graphic as the text of a GeoJSON Feature, or nothing if it has been deleted.
 * @param {Graphic} graphic
 * @param {Layer} layer
 */
export async function featureOf(graphic, layer) {
  const entry = entryByLayer.get(layer);
  const part = partOf(layer);
  const drawn = part?.rowOf(graphic.attributes);
  if (entry && drawn && !drawn.isForeign) {
    // The store may be ahead of the screen.
    const rows = entry.store?.rows.get(drawn.id) ?? [];
    const row = rows.includes(drawn) ? drawn : rows[0];
    return row && featureText(row, row.source.isGeoJSON ? undefined : await geometryOf(entry, row));
  }
  // What is drawn lacks some attributes, and has positions rounded to the pixel.
  const objectId = graphic.attributes?.[layer.objectIdField];
  let whole = graphic;
  if (objectId != null && layer.capabilities?.operations?.supportsQuery) {
    const query = queryOf(layer, { objectIds: [objectId], outSpatialReference: { wkid: 4326 } });
    whole = (await layer.queryFeatures(query)).features[0] ?? graphic;
  }
  const isOurs = part !== undefined && !entry?.isAdopted;
  const hidden = { __OBJECTID: undefined, ...(isOurs ? { [part.objectIdField]: undefined } : {}) };
  return JSON.stringify({
    type: "Feature",
    id: isOurs ? undefined : objectId,
    geometry: await toGeoJSON(whole.geometry),
    properties: { ...whole.attributes, ...hidden },
  });
}

/**
 * Returns the layers that draw a layer's features: itself, its parts, or those of its members.
 * @param {Layer} layer
 * @returns {Layer[]}
 */
export function leavesOf(layer) {
  return layer.layers?.toArray().flatMap(leavesOf) ?? [layer];
}

/**
 * Returns the entry of a feature's layer, which for a group is that of the member that has it.
 * @param {Entry} entry
 * @param {string} id
 * @returns {Entry}
 */
export function ownerOf(entry, id) {
  const owners = entry.members.map((member) => ownerOf(member, id));
  return owners.findLast(({ store }) => store?.rows.has(id)) ?? entry;
}

/**
 * @param {Entry} entry
 * @param {string[]} ids
 */
export function missingIDs({ store }, ids) {
  return store ? ids.filter((id) => !store.rows.has(id)) : [];
}

/** @param {string[]} ids */
export function noFeature(ids) {
  return new Error(`it shows no feature with the id "${ids.join('" or "')}"`);
}
