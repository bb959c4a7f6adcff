// Posts an element's failures. It works without the SDK, whose absence is one of them.

import { FAILURE_EVENT } from "../common/report.js";
import { pageParsed, pause } from "../common/waiting.js";
import { announce } from "../forms/forms.js";
import { fill } from "./fields.js";
import { FailureLimit } from "./limit.js";

// A library reads the field when it sends the request, which may be a moment after the event.
const BETWEEN_POSTS_MS = 250;

/**
 * By the field's id, so that an answer that renders the element again does not start the count anew.
 * @type {Map<string, FailureLimit>}
 */
const limits = new Map();

/** @type {Watch} */
export async function watchErrors(watcher, [{ field: id }]) {
  const { controller, signal } = watcher;
  const limit = limits.get(id) ?? new FailureLimit();
  limits.set(id, limit);
  // The page's libraries listen only once it has been read.
  let last = pageParsed().then(() => pause());
  /** @param {Event} event */
  const post = (event) => {
    const { kind, name, message } = /** @type {CustomEvent<Failure>} */ (event).detail;
    const isOwn = kind === "binding" && name === id;
    if (isOwn || !limit.allows(message, performance.now())) {
      return;
    }
    last = last.then(async () => {
      const text = JSON.stringify({ kind, name, message });
      const field = !signal.aborted && fill(watcher, id, text, { isState: false });
      if (field) {
        announce(field);
        await pause(BETWEEN_POSTS_MS);
      }
    });
  };
  controller.element.addEventListener(FAILURE_EVENT, post, { signal });
}
