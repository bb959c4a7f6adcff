// Makes a form's reset return Calcite's controls to what the server last sent.
// Calcite returns them to what they held when they loaded, which may be several morphs ago.

import { sentText } from "../morphs/attributes.js";
import { isCheckable, isControl, sentValue } from "./controls.js";
import { fieldsOf } from "./fields.js";

/** @param {FormField} control */
function resetControl(control) {
  if (isCheckable(control)) {
    control.checked = sentText(control, "checked") !== null;
    control.value = sentText(control, "value") ?? undefined;
    return;
  }
  const value = sentValue(control);
  if (value !== undefined && control.type !== "file") {
    control.value = value;
  }
}

/**
 * Calls a function once the listeners on an event's target, Calcite's among them, have run.
 * @param {Event} event one that is on its way down
 * @param {() => void} action
 */
function afterListeners(event, action) {
  event.target?.addEventListener(event.type, action, { once: true });
}

/** @param {Event} event */
function resetForm(event) {
  const form = event.target;
  if (!(form instanceof HTMLFormElement)) {
    return;
  }
  afterListeners(event, () => {
    if (!event.defaultPrevented) {
      fieldsOf(form).filter(isControl).forEach(resetControl);
    }
  });
}

/**
 * Calcite 5 resets a control a moment after the form.
 * @param {Event} event
 */
function resetAgain(event) {
  const control = /** @type {FormField} */ (event.target);
  if (isControl(control)) {
    afterListeners(event, () => resetControl(control));
  }
}

export function watchResets() {
  addEventListener("reset", resetForm, true);
  addEventListener("luminaFormResetCallback", resetAgain, true);
}
