import { Latest } from "../common/latest.js";

/** Highlights on the screen, which are replaced as one. */
export class Marks {
  /** @type {Handle[]} */
  #handles = [];

  #latest = new Latest();

  /**
   * The old ones go only when the new ones are there, so that nothing blinks.
   * @param {View} view
   * @param {Promise<[Layer, unknown][]>} targets each layer, with what its layer view is to highlight
   */
  async show(view, targets) {
    const isWanted = this.#latest.claim();
    const found = await targets;
    if (found.length > 0) {
      await view.when();
    }
    const layerViews = await Promise.all(found.map(([layer]) => view.whenLayerView(layer))).catch(
      (error) => {
        // The layer was replaced meanwhile, and its successor gets marks of its own.
        if (found.some(([layer]) => layer.destroyed)) {
          return [];
        }
        throw error;
      },
    );
    if (isWanted()) {
      const old = this.#handles;
      this.#handles = layerViews.map((layerView, i) => layerView.highlight(found[i][1]));
      old.forEach((handle) => handle.remove());
    }
  }
}
