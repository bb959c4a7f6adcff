// Makes Calcite's controls fire change, under an element that has live.NativeChange.

import { pause } from "../common/waiting.js";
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
 * @param {EventTarget | null} control
 */
async function relayChange(tag, control) {
  // Some controls hold others, whose events come out of their shadow roots.
  if (!(control instanceof Element) || control.localName !== tag) {
    return;
  }
  if (control.closest(`[${ATTRIBUTE}-change]`)) {
    // A control gives the form its value when it next renders.
    await pause();
    announce(control);
  }
}

export function watchForms() {
  for (const [tag, event] of Object.entries(CHANGE_EVENTS)) {
    document.addEventListener(event, ({ target }) => relayChange(tag, target), true);
  }
}
