// Keeps a field, the map and any feature table agreed on a layer's highlighted features.

import { Seen, wakeAll } from "../common/loops.js";
import { idOf } from "../draw/lookup.js";
import { offerKeyboard } from "./keyboard.js";
import { hitAt } from "./pointer.js";
import { StateField } from "./state.js";
import { chosenIn, noteUse } from "./tables.js";

/** @type {Watch} */
export async function watchSelection(watcher, bindings) {
  const [{ layer: layerID = "", field: fieldID }] = bindings;
  const { controller, signal } = watcher;
  const served = await controller.properties.servedView();
  const { element: view, model, drawing, loops } = served;
  const field = new StateField(watcher, fieldID);
  const text = () => JSON.stringify(model.find(layerID)?.highlighted ?? []);
  /**
   * @param {LayerModel} layer
   * @param {string[]} ids
   */
  const choose = (layer, ids) => {
    layer.highlight(ids);
    field.change(text());
    wakeAll();
  };

  let last = Promise.resolve();
  /** @param {Event} event */
  const toggle = (event) => {
    const click = /** @type {CustomEvent<{button: number}>} */ (event).detail;
    if (click.button !== 0 || drawing.edit.wasPressedInEdit) {
      return;
    }
    const found = controller.attempt("binding", fieldID, () => hitAt(view, layerID, click));
    last = last.then(async () => {
      const hit = await found;
      const id = hit && idOf(hit.graphic, hit.layer);
      const layer = model.find(layerID);
      // The layer may have gone since the click.
      if (id !== undefined && layer && !signal.aborted) {
        const ids = layer.highlighted;
        choose(layer, ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id]);
      }
    });
  };
  /** @param {Event} event */
  const followTable = ({ target }) => {
    const layer = model.find(layerID);
    const ids = layer && chosenIn(/** @type {Table} */ (target), drawing.map.loopOf(layer));
    if (ids) {
      choose(layer, ids);
    }
  };

  if (!signal.aborted) {
    view.addEventListener("arcgisViewClick", toggle, { signal });
    offerKeyboard(served, bindings, signal);
    document.addEventListener("arcgisSelectionChange", followTable, { signal, capture: true });
    document.addEventListener("pointerdown", noteUse, { signal, capture: true });
    document.addEventListener("keydown", noteUse, { signal, capture: true });
    const seen = new Seen();
    // What the server highlights does not fire the field.
    await loops.run(
      () => (seen.isNew(text()) ? () => field.hold(text()) : undefined),
      (error) => controller.report("binding", fieldID, error),
      () => signal.aborted,
    );
  }
}
