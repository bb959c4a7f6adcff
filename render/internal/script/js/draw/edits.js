// Keeps a layer up with its model's features. The SDK holds every edit until it has drawn it, so it
// gets the next only then. Meanwhile only ids wait, however fast their features change.

import { Seen, wakeAll } from "../common/loops.js";
import { pause } from "../common/waiting.js";
import { Faults } from "../features/faults.js";
import { editFeatures } from "./features.js";
import { editGraphics } from "./graphics.js";
import { refreshTables, tablesOf } from "./tables.js";

// A view that moves is always updating, and its features must not stand still for that.
const MOVING_WAIT_MS = 500;
// A layer that is not displayed draws nothing, so its edits are spaced by the clock.
const SUSPENDED_WAIT_MS = 1000;
const MOST_HELD_EDITS = 2000;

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
    const changes = { seen: new Seen(), lastAt: started };
    drawn.heldEdits = isSuspended() ? drawn.heldEdits + count : 0;
    const isFull =
      drawn.heldEdits >= Math.max(MOST_HELD_EDITS, drawn.features?.store.rows.size ?? 0);
    const isBusy = () => {
      const now = performance.now();
      const waited = now - started;
      changes.lastAt = changes.seen.isNew(drawn.features?.version) ? now : changes.lastAt;
      if (isSuspended()) {
        // A new layer is slow to appear. So a full one waits for a pause in its feed, unless a table shows it.
        const awaitsPause = isFull && tablesOf(drawn.featureLayers).length === 0;
        return (awaitsPause ? now - changes.lastAt : waited) < SUSPENDED_WAIT_MS;
      }
      const isUpdating = layerViews().some(({ updating }) => updating);
      return isUpdating && (element.view.stationary || waited < MOVING_WAIT_MS);
    };
    const isCurrent = () => this.loop.drawn === drawn && this.loop.layer !== undefined;
    this.#drawing = drawn;
    do {
      await pause();
    } while (isCurrent() && (document.hidden || isBusy()));
    drawn.isFull = isFull && isSuspended();
    if (this.#drawing === drawn) {
      this.#drawing = undefined;
      wakeAll();
    }
  }
}
