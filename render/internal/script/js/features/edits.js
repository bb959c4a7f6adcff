// Adds, changes and removes the features of a layer whose data is in the browser.

import { messageOf } from "../common/report.js";
import { isSame } from "../common/values.js";
import { OID, firstShape, graphicsOf, rowsIn } from "./features.js";
import { hasHeight } from "./geometry.js";
import { build } from "../layers/layers.js";

/** @type {(layer: Layer, ids: string[]) => Graphic[]} */
export const graphicsIn = (layer, ids) =>
  layer.graphics?.toArray().filter(({ attributes }) => ids.includes(`${attributes?.[OID]}`)) ?? [];

// A layer that has loaded can take no other shape or field, so one that must is built again.
/** @type {(entry: Entry, layer: Layer, rows: Row[]) => boolean} */
function outgrows({ settings, rows: all }, layer, rows) {
  const shape = firstShape(all?.values() ?? []);
  if (
    shape &&
    !settings.geometryType &&
    !/rest|extent|mesh/.test(shape.type) &&
    shape.type !== layer.geometryType
  ) {
    return true;
  }
  if (shape && settings.hasZ === undefined && hasHeight(shape) && !layer.hasZ) {
    return true;
  }
  return (
    !settings.fields &&
    !settings.source &&
    rows.some(({ item: { properties } }) => {
      // The SDK makes no field for a value of another type.
      for (const name in properties) {
        if (/string|number/.test(typeof properties[name]) && !layer.getField(name)) {
          return true;
        }
      }
    })
  );
}

/** @type {(job: Job, entry: Entry, layer: Layer, rows: Rows, gone: string[]) => Promise<void>} */
export async function edit(job, entry, layer, rows, gone) {
  if (layer.graphics) {
    layer.graphics.removeMany(graphicsIn(layer, [...gone, ...rows.keys()]));
    return layer.graphics.addMany(
      await graphicsOf(
        job,
        [...rows.values()].map((row) => ({ ...row, oid: row.id })),
        OID,
        true,
      ),
    );
  }
  if (layer.type !== "geojson" && (layer.type !== "feature" || layer.url || layer.portalItem)) {
    throw new Error(
      "only a GeoJSON layer, a graphics layer or a feature layer with a source has features to change",
    );
  }
  await layer.load();
  const all = await rowsIn(entry, layer);
  /** @type {[Row[], Row[], Keyed[]]} */
  const [adds, updates, deleteFeatures] = [[], [], []];
  /** @type {(id: string) => void} */
  const drop = (id) => {
    const objectId = all.get(id)?.oid;
    if (objectId != null) {
      deleteFeatures.push({ objectId });
    }
    all.delete(id);
  };
  gone.forEach(drop);
  for (const [id, row] of rows) {
    // The SDK reads a missing geometry as an unchanged one.
    if (!row.item.geometry) {
      drop(id);
    }
    row.oid = all.get(id)?.oid;
    (row.oid == null ? adds : updates).push(row);
    all.set(id, row);
  }
  if (
    entry.blank
      ? (entry.inline = rows.size > 0)
      : entry.inline && outgrows(entry, layer, [...rows.values()])
  ) {
    return build(job, entry);
  }
  // It would also keep the attributes that a feature no longer has.
  const defaults = Object.fromEntries(
    layer.fields.map(({ name, defaultValue }) => [name, defaultValue ?? null]),
  );
  const field = layer.objectIdField;
  const [addFeatures, updateFeatures] = await Promise.all(
    [adds, updates].map((list) => graphicsOf(job, list, field, layer.hasZ, defaults)),
  );
  // Where object ids are text, the SDK makes them from the time in milliseconds, so features must come singly.
  const singly = layer.getField(field)?.type === "string";
  const results = await applyEdits(layer, {
    addFeatures: singly ? [] : addFeatures,
    updateFeatures,
    deleteFeatures,
  });
  for (const feature of singly ? addFeatures : []) {
    await new Promise((resolve) => setTimeout(resolve, 2));
    results.addFeatureResults.push(
      ...(await applyEdits(layer, { addFeatures: [feature] })).addFeatureResults,
    );
  }
  results.addFeatureResults.forEach(({ objectId }, i) => (adds[i].oid = objectId));
  const outcomes = [...results.addFeatureResults, ...results.updateFeatureResults];
  const failed = outcomes.findIndex(({ error }) => error);
  if (failed >= 0) {
    throw new Error(
      `feature "${[...adds, ...updates][failed].id}": ${messageOf(outcomes[failed].error)}`,
    );
  }
}

// Editing is switched off again, or an editor widget would offer the layer to the user.
/** @type {(layer: Layer, edits: Keyed) => Promise<EditResults>} */
function applyEdits(layer, edits) {
  const { editingEnabled } = layer;
  layer.editingEnabled = true;
  return layer.applyEdits(edits).finally(() => (layer.editingEnabled = editingEnabled));
}

/** @type {(job: Job, entry: Entry, layer: Layer, rows: Rows) => Promise<void>} */
export async function replaceRows(job, entry, layer, rows) {
  const before = await rowsIn(entry, layer);
  const changed = [...rows].filter(([id, { item }]) => !isSame(item, before.get(id)?.item));
  return edit(
    job,
    entry,
    layer,
    new Map(changed),
    [...before.keys()].filter((id) => !rows.has(id)),
  );
}
