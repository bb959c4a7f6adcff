// Reads the features that the user has ticked in a feature table.

import { isSame } from "../common/values.js";
import { pause } from "../common/waiting.js";
import { idOfObject, objectIdsIn } from "../draw/lookup.js";
import { TABLE, showInTables, tablesOf } from "../draw/tables.js";

/**
 * The layer that each table's ticks are known to be about.
 * @type {WeakMap<Element, Layer | undefined>}
 */
const tickedLayers = new WeakMap();

/**
 * What changes in a table after the user has touched it is the user's choice.
 * @param {Event} event
 */
export function noteUse({ target }) {
  if (target instanceof Element && target.localName === TABLE) {
    tickedLayers.set(target, /** @type {Table} */ (target).layer);
  }
}

/**
 * Returns the ids that are to be highlighted now that a table's ticks have changed, if they differ.
 * @param {Table} table
 * @param {LayerLoop} loop
 */
export function chosenIn(table, { drawn, model }) {
  const layers = drawn?.featureLayers ?? [];
  const { layer, highlightIds } = table;
  if (!layer || !tablesOf(layers).includes(table)) {
    return undefined;
  }
  const ticked = new Set(highlightIds?.toArray().flatMap((each) => idOfObject(layer, each) ?? []));
  const isKept = (/** @type {string} */ id) =>
    ticked.has(id) || objectIdsIn(layer, [id]).length === 0;
  const ids = [...new Set([...model.highlighted.filter(isKept), ...ticked])];
  const before = tickedLayers.get(table) ?? layer;
  if (isSame(ids, model.highlighted)) {
    tickedLayers.set(table, before);
    return undefined;
  }
  tickedLayers.set(table, layer);
  // A table drops its ticks when its layer is built again, which is nobody's choice.
  if (before !== layer && ticked.size === 0) {
    pause().then(() => showInTables(layers, model.highlighted));
    return undefined;
  }
  return ids;
}
