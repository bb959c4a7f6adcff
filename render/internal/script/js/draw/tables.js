// Keeps feature tables up with their layer's features and highlights. They know only object ids.

import { reportedElsewhere } from "../common/report.js";
import { isSame } from "../common/values.js";
import { objectIdsIn } from "./lookup.js";

export const TABLE = "arcgis-feature-table";

/** @param {Layer[]} layers */
export function tablesOf(layers) {
  const tables = /** @type {Table[]} */ ([...document.querySelectorAll(TABLE)]);
  return tables.filter(({ layer }) => layer && layers.includes(layer));
}

/**
 * @param {Layer[]} layers
 * @param {string[]} ids
 */
export function showInTables(layers, ids) {
  for (const { layer, highlightIds } of tablesOf(layers)) {
    const wanted = objectIdsIn(/** @type {Layer} */ (layer), ids);
    if (highlightIds && !isSame(highlightIds.toArray().toSorted(), wanted.toSorted())) {
      highlightIds.splice(0, highlightIds.length, ...wanted);
    }
  }
}

/**
 * A table reads its rows again when its layer refreshes, but not when features are edited.
 * @param {Layer[]} layers
 */
export function refreshTables(layers) {
  for (const table of tablesOf(layers).filter((each) => !each.autoRefreshDisabled)) {
    // A refresh that a later one overtakes rejects. The table shows its own failures.
    table.refresh().catch(reportedElsewhere);
  }
}
