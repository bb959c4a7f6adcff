// Puts one element's work in order. Steps run one at a time, as they came. A step that must wait
// for its layer stands aside, and then holds up only the later steps of that layer.

import { mergeEdits } from "../features/edits.js";

export class Schedule {
  /** @type {Step[]} */
  #waiting = [];

  /**
   * The layers whose step stands aside.
   * @type {Set<string | undefined>}
   */
  #held = new Set();

  /**
   * What goes ahead of all that waits.
   * @type {(() => void)[]}
   */
  #urgent = [];

  #isBusy = false;

  /**
   * A step must handle its own failure.
   * @param {Step} step
   */
  add(step) {
    const earlier = this.#lastBefore(step);
    if (earlier?.edits && step.edits) {
      mergeEdits(earlier.edits, step.edits);
    } else if (!(earlier?.isRefresh && step.isRefresh)) {
      this.#waiting.push(step);
      this.#next();
    }
  }

  /**
   * Runs a task ahead of the steps that wait, once no step is running.
   * @template T
   * @param {() => T} task
   */
  async interrupt(task) {
    await this.#takeTurn();
    try {
      return await task();
    } finally {
      this.#endTurn();
    }
  }

  /**
   * Returns the last waiting step that may affect the same layer.
   * @param {Step} step
   */
  #lastBefore({ layer }) {
    return this.#waiting.findLast((step) => step.layer === layer || step.changesLayers);
  }

  /** @returns {Promise<void>} */
  #takeTurn() {
    return new Promise((resolve) => {
      this.#urgent.push(resolve);
      this.#next();
    });
  }

  #endTurn() {
    this.#isBusy = false;
    this.#next();
  }

  #next() {
    if (this.#isBusy) {
      return;
    }
    const resume = this.#urgent.shift();
    if (resume) {
      this.#isBusy = true;
      resume();
      return;
    }
    const index = this.#waiting.findIndex(({ layer }) => !layer || !this.#held.has(layer));
    if (index >= 0) {
      this.#isBusy = true;
      this.#run(this.#waiting.splice(index, 1)[0]);
    }
  }

  /** @param {Step} step */
  async #run(step) {
    /** @type {StandAside} */
    const standAside = async (promise) => {
      this.#held.add(step.layer);
      this.#endTurn();
      try {
        return await promise;
      } finally {
        await this.#takeTurn();
        this.#held.delete(step.layer);
      }
    };
    try {
      await step.run(standAside);
    } finally {
      this.#endTurn();
    }
  }
}
