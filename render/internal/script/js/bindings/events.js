// The bindings that copy a value each time an element fires an event.

import { announce } from "../forms/forms.js";
import { fill } from "./fields.js";
import { offerKeyboard } from "./keyboard.js";
import { readPath } from "./paths.js";
import { readClick, readHit } from "./pointer.js";
import { readEdited, readSketch } from "./sketch.js";

/** @type {Record<EventReading, EventReader>} */
const READERS = { hit: readHit, click: readClick, sketch: readSketch, edited: readEdited };

/**
 * Listens for the one event that the bindings share.
 * @type {Watch}
 */
export async function listen(watcher, bindings) {
  const { controller, signal } = watcher;
  const { element } = controller;
  /**
   * Every field is filled before any fires, so that a form never posts half a click.
   * @param {(string | undefined)[]} texts
   */
  const post = (texts) => {
    const fields = bindings.flatMap(({ field }, i) => {
      const text = signal.aborted ? undefined : texts[i];
      return text === undefined ? [] : (fill(watcher, field, text, { isState: false }) ?? []);
    });
    new Set(fields).forEach(announce);
  };
  /**
   * @param {Binding} binding
   * @param {unknown} detail
   */
  const readNow = (binding, detail) => {
    try {
      return readPath(element, binding, detail);
    } catch (error) {
      controller.report("binding", binding.field, error);
      return undefined;
    }
  };
  let last = Promise.resolve();
  /** @param {Event} event */
  const listener = (event) => {
    // Events bubble, and a widget inside a map has some of the same names.
    if (event.target !== element) {
      return;
    }
    const detail = event instanceof CustomEvent ? event.detail : undefined;
    if (bindings.every(({ reads }) => !reads)) {
      post(bindings.map((binding) => readNow(binding, detail)));
      return;
    }
    const texts = bindings.map((binding) => {
      const reader = binding.reads && READERS[/** @type {EventReading} */ (binding.reads)];
      return reader
        ? controller.attempt("binding", binding.field, () => reader(element, binding, detail))
        : readNow(binding, detail);
    });
    // A slow answer to one click must not overwrite the answer to the next.
    last = last.then(() => Promise.all(texts)).then(post);
  };
  element.addEventListener(String(bindings[0].event), listener, { signal });
  if (controller.isView && bindings[0].event === "arcgisViewClick") {
    offerKeyboard(controller, bindings, signal);
  }
}
