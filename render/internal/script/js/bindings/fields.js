// Fills form fields, and fills them again when a morph or a swap has emptied them.

import { ATTRIBUTE } from "../vocabulary.js";

// No server sends this attribute, so a field that lacks it has been rendered again.
const FILLED = `${ATTRIBUTE}-filled`;

/**
 * By the field's id.
 * @type {Map<string, {field: Element, text: string, isState: boolean, signal: AbortSignal}>}
 */
const held = new Map();

/** @type {MutationObserver | undefined} */
let observer;

/**
 * @param {Element} field
 * @param {string} text
 */
function write(field, text) {
  Object.assign(field, { value: text });
  field.setAttribute(FILLED, "");
}

/**
 * What describes the map now goes into any field with the id. What an event gave stays
 * only as typed text does: through a morph that brings no value, and not through a swap.
 */
function refill() {
  for (const [id, last] of held) {
    const field = document.getElementById(id);
    if (last.signal.aborted) {
      held.delete(id);
    } else if (field && "value" in field && !(field === last.field && field.hasAttribute(FILLED))) {
      if (last.isState || (field === last.field && !field.value)) {
        write(field, last.text);
        last.field = field;
      } else {
        held.delete(id);
      }
    }
  }
}

/**
 * Returns the field, or nothing once its absence is reported.
 * @param {Watcher} watcher
 * @param {string} id
 * @param {string} text
 * @param {{isState: boolean}} kind whether the text describes the element now, or an event
 */
export function fill({ controller, signal }, id, text, { isState }) {
  const field = document.getElementById(id);
  if (!field || !("value" in field)) {
    controller.report("binding", id, new Error("no form field has that id"));
    return undefined;
  }
  write(field, text);
  held.set(id, { field, text, isState, signal });
  if (!observer) {
    observer = new MutationObserver(refill);
    observer.observe(document, { subtree: true, childList: true, attributeFilter: [FILLED] });
  }
  return field;
}
