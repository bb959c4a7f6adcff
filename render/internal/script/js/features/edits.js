// Upserts and deletes, in a form in which those that wait can be merged by id.

import { isObject } from "../common/values.js";
import { asID, findIDProperty } from "./ids.js";

/**
 * @param {Batch} batch
 * @returns {Edits}
 */
export function upsertsOf({ items, source }) {
  const idProperty = findIDProperty(items);
  /** @type {Edits} */
  const edits = new Map();
  items.forEach((item, index) => {
    // Without an id of its own, only the layer knows which feature this is.
    const key = (isObject(item) && asID(item.id)) || Symbol();
    const upsert = edits.get(key) ?? { source, idProperty, features: [] };
    upsert.features.push({ item, index });
    edits.set(key, upsert);
  });
  return edits;
}

/**
 * @param {string[]} ids
 * @returns {Edits}
 */
export function deletesOf(ids) {
  return new Map(ids.map((id) => [String(id), null]));
}

/**
 * Adds later edits to earlier ones. Of each id, only the last remains.
 * @param {Edits} earlier
 * @param {Edits} later
 */
export function mergeEdits(earlier, later) {
  for (const [key, edit] of later) {
    // It moves to the end, so that it still follows any upsert that has its id in a property.
    earlier.delete(key);
    earlier.set(key, edit);
  }
}
