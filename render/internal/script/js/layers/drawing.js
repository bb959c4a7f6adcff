// Keeps the SDK's layers up with a store. The SDK holds every edit until it has drawn it, so it
// gets the next only then. Meanwhile only ids wait, however fast their features change.

import { pause } from "../common/waiting.js";
import { Faults } from "../features/faults.js";
import { isAlive, redrawing } from "./entry.js";
import { editFeatures } from "./features.js";
import { editGraphics } from "./graphics.js";

// A view that moves is always updating, and its features must not stand still for that.
const MOVING_WAIT_MS = 500;
// A map that is not displayed draws nothing. A table may still show its layer, so it takes this many edits.
const MOST_UNDRAWN = 2000;

export class Drawing {
  /** @type {Set<string>} */
  #waiting = new Set();

  #isRunning = false;

  /** How many times features have changed, and how many of those the SDK has. */
  changeCount = 0;
  #applied = 0;

  #undrawn = 0;

  /**
   * @param {Entry} entry
   * @param {Plan} plan
   * @param {Part[]} parts
   */
  constructor(entry, plan, parts) {
    this.entry = entry;
    this.plan = plan;
    this.parts = parts;
  }

  get #isCurrent() {
    return this.entry.drawing === this && isAlive(this.entry.layer);
  }

  /**
   * Notes that features have changed in the store.
   * @param {Iterable<string>} ids
   */
  update(ids) {
    for (const id of ids) {
      this.#waiting.add(id);
    }
    if (this.#waiting.size > 0) {
      this.changeCount += 1;
      this.#run();
    }
  }

  /**
   * Resolves when the SDK has all the changes so far, or they no longer matter.
   * @param {() => boolean} isWanted
   */
  async applied(isWanted) {
    const asked = this.changeCount;
    while (this.#applied < asked && this.#isCurrent && isWanted()) {
      await pause();
    }
  }

  async #run() {
    if (this.#isRunning) {
      return;
    }
    this.#isRunning = true;
    // The changes that came in one response make one edit.
    await Promise.allSettled(this.parts.map(({ layer }) => layer.load()));
    while (this.#waiting.size > 0 && this.#isCurrent) {
      const ids = this.#waiting;
      const asked = this.changeCount;
      this.#waiting = new Set();
      const edited = Promise.resolve().then(() => this.#edit(ids));
      redrawing.send(this.entry, ids, edited);
      await edited;
      this.#applied = asked;
      await this.#drawn(ids.size);
    }
    this.#isRunning = false;
  }

  /** @param {Set<string>} ids */
  async #edit(ids) {
    const faults = new Faults();
    try {
      await Promise.all(
        this.parts.map((part) =>
          part.kind
            ? editFeatures(this.entry, part, ids, faults)
            : editGraphics(this.entry, part, ids),
        ),
      );
    } catch (error) {
      // A drawing that has taken this one's place was made from the whole store.
      if (this.#isCurrent) {
        this.entry.report(error);
      }
    }
    this.entry.reportOnce(faults.messages());
  }

  /** @param {number} count of the features that were just edited */
  async #drawn(count) {
    const isSuspended = () => this.entry.controller.element.view?.suspended;
    this.#undrawn = isSuspended() ? this.#undrawn + count : 0;
    const isFull = () => this.#undrawn >= MOST_UNDRAWN && isSuspended();
    const started = performance.now();
    const layers = this.parts.map(({ layer }) => layer);
    const isUpdating = () => {
      const { view } = this.entry.controller.element;
      if (view && !view.stationary && performance.now() - started > MOVING_WAIT_MS) {
        return false;
      }
      return view?.allLayerViews.some(({ layer, updating }) => updating && layers.includes(layer));
    };
    do {
      await pause();
    } while (this.#isCurrent && (document.hidden || isFull() || isUpdating()));
  }
}
