// A layer's settings. Only the SDK can refuse some values, and the layer then has the last one
// that it accepts. So each key keeps its earlier values too, whether or not they were ever drawn.

import { isSame } from "../common/values.js";

const MOST_CHOICES = 100;

export class Settings {
  /**
   * The values of each key, oldest first. A list is replaced, and never changed.
   * @type {Map<string, Choice[]>}
   */
  choices = new Map();

  /**
   * The newest value of each key. It is another object after every change.
   * @type {LayerDefinition}
   */
  newest;

  /** @param {LayerDefinition} first */
  constructor(first) {
    this.newest = { ...first };
    for (const [key, value] of Object.entries(first)) {
      this.choices.set(key, [{ value }]);
    }
  }

  /**
   * @param {string} key
   * @param {Choice} choice whose value is undefined for the SDK's default, which is never refused
   */
  set(key, choice) {
    const earlier = choice.value === undefined ? [] : (this.choices.get(key) ?? [{}]);
    const choices = [...earlier.filter(({ value }) => !isSame(value, choice.value)), choice];
    choices.splice(1, choices.length - MOST_CHOICES);
    this.choices.set(key, choices);
    this.newest = { ...this.newest, [key]: choice.value };
    if (choice.value === undefined) {
      delete this.newest[key];
    }
  }
}
