// Lets a module hear of what another does, without the other importing it.

/** @template {unknown[]} Arguments */
export class Notice {
  /** @type {((...values: Arguments) => unknown)[]} */
  #listeners = [];

  /** @param {(...values: Arguments) => unknown} listener */
  listen(listener) {
    this.#listeners.push(listener);
  }

  /** @param {Arguments} values */
  send(...values) {
    for (const listener of this.#listeners) {
      listener(...values);
    }
  }
}
