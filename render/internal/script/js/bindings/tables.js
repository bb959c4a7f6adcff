// Keeps feature tables up with their layer's features and highlights. They know only object ids.

import { reportedElsewhere } from "../common/report.js";
import { isSame } from "../common/values.js";
import { pause } from "../common/waiting.js";
import { idOfObject, objectIdsIn } from "../layers/lookup.js";

const TABLE = "arcgis-feature-table";

/**
 * The layer that each table's ticks are known to be about.
 * @type {WeakMap<Element, Layer | undefined>}
 */
const tickedLayers = new WeakMap();

/** @param {Entry} entry */
function tablesOf(entry) {
  const tables = /** @type {Table[]} */ ([...document.querySelectorAll(TABLE)]);
  return tables.filter(({ layer }) => layer && entry.featureLayers.includes(layer));
}

/** @param {Entry} entry */
export function showInTables(entry) {
  for (const { layer, highlightIds } of tablesOf(entry)) {
    const wanted = objectIdsIn(/** @type {Layer} */ (layer), entry.highlighted);
    if (highlightIds && !isSame(highlightIds.toArray().toSorted(), wanted.toSorted())) {
      highlightIds.splice(0, highlightIds.length, ...wanted);
    }
  }
}

/**
 * A table reads its rows again when its layer refreshes, but not when features are edited.
 * @param {Entry} entry
 * @param {Set<string> | undefined} changed
 * @param {Promise<unknown>} done
 */
export async function refreshTables(entry, changed, done) {
  await done;
  for (const table of changed ? tablesOf(entry) : []) {
    if (!table.autoRefreshDisabled) {
      // A refresh that a later one overtakes rejects. The table shows its own failures.
      table.refresh().catch(reportedElsewhere);
    }
  }
}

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
 * @param {Entry} entry
 */
export function chosenIn(table, entry) {
  const { layer, highlightIds } = table;
  if (!layer || !tablesOf(entry).includes(table)) {
    return undefined;
  }
  const ticked = new Set(highlightIds?.toArray().flatMap((each) => idOfObject(layer, each) ?? []));
  const isKept = (/** @type {string} */ id) =>
    ticked.has(id) || objectIdsIn(layer, [id]).length === 0;
  const ids = [...new Set([...entry.highlighted.filter(isKept), ...ticked])];
  const before = tickedLayers.get(table) ?? layer;
  if (isSame(ids, entry.highlighted)) {
    tickedLayers.set(table, before);
    return undefined;
  }
  tickedLayers.set(table, layer);
  // A table drops its ticks when its layer is built again, which is nobody's choice.
  if (before !== layer && ticked.size === 0) {
    pause().then(() => showInTables(entry));
    return undefined;
  }
  return ids;
}
