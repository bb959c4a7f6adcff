import { isAbort } from "../common/report.js";

/** Highlights on the screen, which are replaced as one. */
export class Marks {
  /** @type {Handle[]} */
  #handles = [];

  /** @type {Mark[]} */
  #wanted = [];

  /** @param {Loops} loops */
  constructor(loops) {
    this.loops = loops;
  }

  /**
   * The old ones go only when the new ones are there, so that nothing blinks.
   * @param {View} view
   * @param {Mark[]} marks
   */
  async show(view, marks) {
    this.#wanted = marks;
    try {
      const isOnView = (/** @type {Mark} */ { layer }) =>
        view.ready && view.map?.allLayers.includes(layer);
      await this.loops.until(() => this.#wanted !== marks || marks.every(isOnView));
      const layerViews = await Promise.all(marks.map(({ layer }) => view.whenLayerView(layer)));
      if (this.#wanted === marks) {
        const old = this.#handles;
        this.#handles = layerViews.map((layerView, i) => layerView.highlight(marks[i].features));
        old.forEach((handle) => handle.remove());
      }
    } catch (error) {
      // A layer that was replaced meanwhile has a successor, which gets marks of its own.
      if (
        this.#wanted === marks &&
        !isAbort(error) &&
        !marks.some(({ layer }) => layer.destroyed)
      ) {
        throw error;
      }
    }
  }
}
