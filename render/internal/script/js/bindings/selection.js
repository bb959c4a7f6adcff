// Keeps a field, the map and any feature table agreed on a layer's highlighted features.

import { controllerOf, viewElementOf } from "../elements/controller.js";
import { mapServedBy } from "../elements/properties.js";
import { layerIn } from "../layers/entry.js";
import { idOf } from "../layers/lookup.js";
import { entryOf } from "../layers/tree.js";
import { highlight } from "../selection/highlights.js";
import { hitAt } from "./pointer.js";
import { StateField } from "./state.js";
import { chosenIn, noteUse, showInTables } from "./tables.js";

/** @type {Set<(entry: Entry) => void>} */
const followers = new Set();

/**
 * Shows in tables and fields what is highlighted on the map. The fields do not fire.
 * @param {Entry} entry
 */
export function shareHighlights(entry) {
  showInTables(entry);
  followers.forEach((follow) => follow(entry));
}

/** @type {Watch} */
export async function watchSelection(watcher, [{ layer = "", field: fieldID }]) {
  const { controller, signal } = watcher;
  const map = await mapServedBy(controller.element);
  const view = /** @type {Component} */ (viewElementOf(controller.element));
  const field = new StateField(watcher, fieldID);
  const entryNow = () => entryOf(controllerOf(view), layerIn(view.map, layer));
  /** @param {string[]} ids */
  const choose = (ids) => {
    highlight(entryNow(), ids);
    field.change(JSON.stringify(ids));
  };

  let last = Promise.resolve();
  /** @param {Event} event */
  const toggle = (event) => {
    const click = /** @type {CustomEvent<{button: number}>} */ (event).detail;
    if (click.button !== 0 || controllerOf(view).wasPressedInEdit) {
      return;
    }
    const found = controller.attempt("binding", fieldID, () => hitAt(view, layer, click));
    last = last.then(async () => {
      const hit = await found;
      const id = hit && idOf(hit.graphic, hit.layer);
      if (id !== undefined && !signal.aborted) {
        const ids = entryNow().highlighted;
        const toggled = ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id];
        await controller.attempt("binding", fieldID, () => choose(toggled));
      }
    });
  };
  /** @param {Event} event */
  const followTable = ({ target }) => {
    const ids =
      view.map?.findLayerById(layer) && chosenIn(/** @type {Table} */ (target), entryNow());
    if (ids) {
      controller.attempt("binding", fieldID, () => choose(ids));
    }
  };
  /** @param {Entry} entry */
  const followHighlight = (entry) => {
    if (entry.controller.element === view && entry.settings.id === layer) {
      field.hold(JSON.stringify(entry.highlighted));
    }
  };

  if (!signal.aborted) {
    field.hold(JSON.stringify(map.findLayerById(layer) ? entryNow().highlighted : []));
    view.addEventListener("arcgisViewClick", toggle, { signal });
    document.addEventListener("arcgisSelectionChange", followTable, { signal, capture: true });
    document.addEventListener("pointerdown", noteUse, { signal, capture: true });
    document.addEventListener("keydown", noteUse, { signal, capture: true });
    followers.add(followHighlight);
    signal.addEventListener("abort", () => followers.delete(followHighlight));
  }
}
