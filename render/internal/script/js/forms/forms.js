// Makes Calcite's controls act in a form as built-in ones do. They fire change
// only under an element that has live.NativeChange.

import { pause } from "../common/waiting.js";
import { watchHtmx } from "./htmx.js";
import { watchResets } from "./reset.js";
import { watchSubmissions } from "./submit.js";
import { ATTRIBUTE, CHANGE_EVENTS } from "../vocabulary.js";

/**
 * Fires change on a field, as the browser does on a built-in one.
 * @param {Element} field
 */
export function announce(field) {
  field.dispatchEvent(new Event("change", { bubbles: true }));
}

/**
 * @param {string} tag
 * @param {Event} event
 */
async function relayChange(tag, { target: control }) {
  // Some controls hold others, whose events come out of their shadow roots.
  if (!(control instanceof Element) || control.localName !== tag) {
    return;
  }
  if (control.closest(`[${ATTRIBUTE}-change]`)) {
    // A control settles its value when it next renders.
    await pause();
    announce(control);
  }
}

export function watchForms() {
  for (const [tag, type] of Object.entries(CHANGE_EVENTS)) {
    document.addEventListener(type, (event) => relayChange(tag, event), true);
  }
  watchSubmissions();
  watchResets();
  watchHtmx();
}
