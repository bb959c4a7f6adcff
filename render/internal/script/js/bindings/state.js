import { announce } from "../forms/forms.js";
import { fill } from "./fields.js";

/** A field that describes an element as it now is, and fires change only when that differs. */
export class StateField {
  /** @type {string | undefined} */
  #text;

  /**
   * @param {Watcher} watcher
   * @param {string} id
   */
  constructor(watcher, id) {
    this.watcher = watcher;
    this.id = id;
  }

  /**
   * Returns the field if its text has changed. It does not fire.
   * @param {string} text
   */
  hold(text) {
    if (text === this.#text || this.watcher.signal.aborted) {
      return undefined;
    }
    this.#text = text;
    return fill(this.watcher, this.id, text, { isState: true });
  }

  /** @param {string} text */
  change(text) {
    const field = this.hold(text);
    if (field) {
      announce(field);
    }
  }
}
