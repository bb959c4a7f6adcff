// Gives a store's features to a GeoJSON layer or a feature layer: all at first, and then by edits.

import { messageOf } from "../common/report.js";
import { pause } from "../common/waiting.js";
import { toEsri } from "../features/geometry.js";
import { revive } from "../sdk/revive.js";

/**
 * @param {Piece} piece
 * @param {Part} part
 * @param {Keyed} attributes
 */
function graphicOf({ shape }, { plan }, attributes) {
  return { geometry: shape && toEsri(shape, plan.hasZ), attributes };
}

/**
 * Returns the properties that tell a new layer its features, their fields and their shape.
 * @param {Entry} entry
 * @param {Part} part
 * @param {Faults} faults
 */
export async function supply(entry, part, faults) {
  const { schema, hasZ } = part.plan;
  const { objectIdField } = schema;
  const isGeoJSON = entry.settings.type === "geojson";
  const features = [];
  for (const row of /** @type {FeatureStore} */ (entry.store)) {
    for (const piece of part.piecesOf(row)) {
      const attributes = schema.attributesOf(row, faults);
      attributes[objectIdField] = part.add(row);
      features.push(
        isGeoJSON
          ? { type: "Feature", geometry: piece.shape, properties: attributes }
          : graphicOf(piece, part, attributes),
      );
    }
  }
  const described = { fields: schema.fields(), objectIdField, geometryType: part.kind, hasZ };
  if (!isGeoJSON) {
    await revive({ features }, entry.maker);
    return { ...described, source: features };
  }
  const text = JSON.stringify({ type: "FeatureCollection", features });
  return { ...described, url: URL.createObjectURL(new Blob([text], { type: "application/json" })) };
}

/**
 * Editing is switched off again, or an editor widget would offer the layer to the user.
 * @param {Layer} layer
 * @param {Keyed} edits
 */
async function applyEdits(layer, edits) {
  const { editingEnabled } = layer;
  layer.editingEnabled = true;
  try {
    return await layer.applyEdits(edits);
  } finally {
    layer.editingEnabled = editingEnabled;
  }
}

/**
 * Where a web map's layer has object ids of text, the SDK makes new ones from the clock.
 * @param {Layer} layer
 * @param {Keyed[]} features
 */
async function addSingly(layer, features) {
  const results = [];
  for (const feature of features) {
    await pause(2);
    results.push(...(await applyEdits(layer, { addFeatures: [feature] })).addFeatureResults);
  }
  return results;
}

/**
 * @param {Entry} entry
 * @param {Part} part
 * @param {Iterable<string>} ids
 * @param {Faults} faults
 */
export async function editFeatures(entry, part, ids, faults) {
  const { layer, objectIdField, plan } = part;
  const { adds, updates, deletes } = part.diff(ids, /** @type {FeatureStore} */ (entry.store));
  if (adds.length + updates.length + deletes.length === 0) {
    return;
  }
  // The SDK would keep the attributes that a feature no longer has.
  const blank = Object.fromEntries(
    layer.fields.map(({ name, defaultValue }) => [name, defaultValue ?? null]),
  );
  /** @param {Piece & {objectId?: ObjectID}} piece */
  const featureOf = (piece) =>
    graphicOf(piece, part, {
      ...blank,
      ...plan.schema.attributesOf(piece.row, faults),
      [objectIdField]: piece.objectId,
    });
  const addFeatures = adds.map(featureOf);
  const updateFeatures = updates.map(featureOf);
  if ([...adds, ...updates].some(({ row }) => !row.source.isGeoJSON)) {
    await revive({ addFeatures, updateFeatures }, entry.maker);
  }
  const singly = layer.getField(objectIdField)?.type === "string";
  const results = await applyEdits(layer, {
    addFeatures: singly ? [] : addFeatures,
    updateFeatures,
    deleteFeatures: deletes.map((objectId) => ({ objectId })),
  });
  const added = singly ? await addSingly(layer, addFeatures) : results.addFeatureResults;
  added.forEach(({ objectId }, i) => objectId != null && part.add(adds[i].row, objectId));
  const pieces = [...adds, ...updates];
  [...added, ...results.updateFeatureResults].forEach(({ error }, i) => {
    if (error) {
      faults.add(pieces[i].row.id, messageOf(error));
    }
  });
}
