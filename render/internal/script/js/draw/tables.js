// Keeps feature tables up with their layer's features and highlights. They know only object ids.

import { reportedElsewhere } from "../common/report.js";
import { isSame } from "../common/values.js";
import { load } from "../sdk/modules.js";
import { MODULES } from "../sdk/names.js";
import { isTrusted } from "../styles/text.js";
import { loopByLayer, objectIdsIn, partOf } from "./lookup.js";

export const TABLE = "arcgis-feature-table";

/** @type {WeakSet<Table>} */
const formatted = new WeakSet();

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
 * A table reads a value as markup, as a popup does. This has it show text, unless the layer's popup trusts the field.
 * @param {Table} table
 */
export async function showCellsAsText(table) {
  /** @type {TableColumn["formatFunction"]} */
  const format = ({ feature, field, value }) => {
    const text = feature.attributes?.[field.name];
    const template = loopByLayer.get(/** @type {Layer} */ (table.layer))?.drawn?.definition
      .popupTemplate;
    const isMarkup = typeof text === "string" && /<|&#?\w+;/.test(text);
    return isMarkup && partOf(table.layer) && !isTrusted(template, field.name)
      ? Object.assign(document.createElement("span"), { textContent: text, title: text })
      : (value ?? "");
  };
  /** @param {Iterable<TableColumn> | undefined} columns */
  const formatAll = (columns) => {
    for (const column of columns ?? []) {
      formatAll(column.columns ?? undefined);
      if (column.field?.type === "string" && !column.field.domain) {
        column.formatFunction ??= format;
      }
    }
  };
  if (!formatted.has(table)) {
    formatted.add(table);
    await table.componentOnReady?.();
    const { watch } = /** @type {ReactiveUtils} */ (await load(MODULES.reactiveUtils));
    watch(() => table.columns?.toArray(), formatAll, { initial: true });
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
