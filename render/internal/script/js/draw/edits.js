// Keeps a layer up with its model's features. The SDK holds every edit until it has drawn it, so it
// gets the next only then. Meanwhile only ids wait, however fast their features change.

import { wakeAll } from "../common/loops.js";
import { pause } from "../common/waiting.js";
import { Faults } from "../features/faults.js";
import { editFeatures } from "./features.js";
import { editGraphics } from "./graphics.js";
import { refreshTables } from "./tables.js";

// A view that moves is always updating, and its features must not stand still for that.
const MOVING_WAIT_MS = 500;
// A layer that is not displayed draws nothing, but a table may still show it.
const SUSPENDED_WAIT_MS = 1000;

export class Edits {
  /**
   * The layer whose last edit the SDK has yet to draw.
   * @type {Drawn | undefined}
   */
  #drawing;

  /** @param {LayerLoop} loop */
  constructor(loop) {
    this.loop = loop;
  }

  /** @returns {Step | undefined} */
  compare() {
    const { drawn, model, isLoaded } = this.loop;
    const { features } = model;
    if (!drawn?.parts.length || !features?.undrawn.size || !isLoaded || this.#drawing === drawn) {
      return undefined;
    }
    // An adopted layer that is being read again will have other object ids.
    const isBeingRead = features.isAdopted && features.requests.length > 0;
    return isBeingRead ? undefined : () => this.#edit(drawn, features);
  }

  /**
   * @param {Drawn} drawn
   * @param {Features} features
   */
  async #edit(drawn, features) {
    const { loop } = this;
    const { undrawn: ids, version, store } = features;
    const faults = new Faults();
    loop.map.beforeRedraw();
    features.undrawn = new Set();
    try {
      await Promise.all(
        drawn.parts.map((part) => {
          const diff = part.diff(ids, store);
          return part.kind
            ? editFeatures(part, diff, loop.builder, faults)
            : editGraphics(loop, part, diff);
        }),
      );
    } catch (error) {
      // A layer that the SDK has destroyed is built again from the whole store.
      if (loop.layer) {
        throw error;
      }
    } finally {
      drawn.version = version;
      this.#awaitDrawing(drawn, ids.size);
    }
    loop.model.reportOnce(faults.messages());
    refreshTables(drawn.featureLayers);
  }

  /**
   * @param {Drawn} drawn
   * @param {number} count of the features that were just edited
   */
  async #awaitDrawing(drawn, count) {
    const { element } = this.loop.map;
    const layerViews = () =>
      element.view?.allLayerViews
        .toArray()
        .filter(({ layer }) => drawn.featureLayers.includes(layer)) ?? [];
    const isSuspended = () =>
      element.view?.suspended || layerViews().some(({ suspended }) => suspended);
    const started = performance.now();
    const isBusy = () => {
      const waited = performance.now() - started;
      if (isSuspended()) {
        return waited < SUSPENDED_WAIT_MS;
      }
      const isUpdating = layerViews().some(({ updating }) => updating);
      return isUpdating && (element.view.stationary || waited < MOVING_WAIT_MS);
    };
    const isCurrent = () => this.loop.drawn === drawn && this.loop.layer !== undefined;
    this.#drawing = drawn;
    do {
      await pause();
    } while (isCurrent() && (document.hidden || isBusy()));
    drawn.heldEdits = isSuspended() ? drawn.heldEdits + count : 0;
    if (this.#drawing === drawn) {
      this.#drawing = undefined;
      wakeAll();
    }
  }
}
