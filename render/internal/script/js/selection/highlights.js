// Keeps a layer's highlighted features lit, whatever happens to them or to the layer.

import { Notice } from "../common/notice.js";
import { isAlive } from "../layers/entry.js";
import { graphicsIn, missingIDs, noFeature, objectIdsIn } from "../layers/lookup.js";
import { Marks } from "./marks.js";

/**
 * Sent when the SDK has the features that are now a layer's highlighted ones.
 * @type {Notice<[Entry]>}
 */
export const highlighted = new Notice();

/** @type {WeakMap<Entry, Marks>} */
const marksByEntry = new WeakMap();

/**
 * @param {Entry} entry
 * @returns {Promise<[Layer, unknown][]>}
 */
async function targetsOf(entry) {
  const ids = entry.highlighted;
  await entry.drawing?.applied(() => entry.highlighted === ids);
  /** @type {[Layer, unknown][]} */
  const targets = [];
  for (const layer of ids.length > 0 ? entry.featureLayers.filter(isAlive) : []) {
    await layer.load();
    const features = layer.graphics ? await graphicsIn(layer, ids) : objectIdsIn(layer, ids);
    if (features.length > 0) {
      targets.push([layer, features]);
    }
  }
  return targets;
}

/** @param {Entry} entry */
function show(entry) {
  const { controller } = entry;
  const marks = marksByEntry.get(entry) ?? new Marks();
  marksByEntry.set(entry, marks);
  controller.attempt("layer", String(entry.settings.id), async () => {
    const targets = targetsOf(entry);
    await Promise.all([
      marks.show(controller.element.view, targets),
      targets.then(() => highlighted.send(entry)),
    ]);
  });
}

/**
 * @param {Entry} entry
 * @param {string[]} ids
 */
export function highlight(entry, ids) {
  const missing = missingIDs(entry, ids);
  entry.highlighted = [...new Set(ids)].filter((id) => !missing.includes(id));
  show(entry);
  if (missing.length > 0) {
    throw noFeature(missing);
  }
}

/**
 * @param {Entry} entry
 * @param {Set<string> | undefined} changed
 * @param {Promise<unknown>} done
 */
export async function followHighlights(entry, changed, done) {
  if (!entry.highlighted.some((id) => changed?.has(id) ?? true)) {
    return;
  }
  await done;
  // A layer that waits for its features has not lost them.
  if (!entry.gate) {
    const gone = new Set(missingIDs(entry, entry.highlighted));
    entry.highlighted = entry.highlighted.filter((id) => !gone.has(id));
    show(entry);
  }
}
