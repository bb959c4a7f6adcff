// Makes a form's data hold what built-in controls would have put there, and the button that sent it.

import { CONTROL_SELECTOR, isControl, isDisabled } from "./controls.js";
import { groupBy, setAll } from "./entries.js";
import { fieldsOf, formOf, isButton, isCalcite, nameOf, valuesOfAll } from "./fields.js";

const SUBMIT_BUTTON = ":is(calcite-button,calcite-action)[type=submit]:not([href])";
const BUILT_IN_SUBMIT_BUTTON = "button:not([type]),:is(button,input)[type=submit]";

/**
 * Calcite's buttons submit a form without naming themselves, so the gesture tells which one did.
 * The target is kept apart, because the event's own changes inside a shadow root.
 * @type {{event: Event, target: EventTarget | null} | null}
 */
let gesture = null;

/**
 * The submission whose data the browser is about to gather.
 * @type {SubmitEvent | null}
 */
let submission = null;

/** @type {WeakMap<Event, Element>} */
const submitters = new WeakMap();

/**
 * Returns the button that caused a submit event.
 * @param {Event | null | undefined} event
 */
export function submitterOf(event) {
  return event instanceof SubmitEvent ? (event.submitter ?? submitters.get(event) ?? null) : null;
}

/** @param {Event} event */
function noteGesture(event) {
  if (event instanceof KeyboardEvent && event.key !== "Enter") {
    return;
  }
  gesture = { event, target: event.target };
  setTimeout(() => {
    if (gesture?.event === event) {
      gesture = null;
    }
  });
}

/** @param {HTMLFormElement} form */
function pressedButton(form) {
  const { event, target } = gesture ?? {};
  // A built-in field submits after its keypress has been dispatched.
  const isUnderWay = event?.eventPhase !== Event.NONE || event.type === "keypress";
  if (!isUnderWay || !(target instanceof Element)) {
    return null;
  }
  const button = target.closest(SUBMIT_BUTTON);
  if (button || event?.type === "click") {
    return button && formOf(button) === form ? button : null;
  }
  // Enter in a field presses the form's first submit button.
  const buttons = document.querySelectorAll(`${SUBMIT_BUTTON},${BUILT_IN_SUBMIT_BUTTON}`);
  const first = /** @type {FormField[]} */ ([...buttons]).find((each) => formOf(each) === form);
  return first && isCalcite(first) && !isDisabled(first) ? first : null;
}

/**
 * htmx keeps a built-in button that makes a request of its own from submitting the form too.
 * @param {Element} button
 */
function makesItsOwnRequest(button) {
  const names = button.getAttributeNames().map((name) => name.replace(/^data-/, ""));
  const trigger = button.getAttribute("hx-trigger") ?? button.getAttribute("data-hx-trigger");
  return (
    names.some((name) => /^hx-(get|post|put|patch|delete)$/.test(name)) &&
    /\bclick\b/.test(trigger ?? "click")
  );
}

/** @param {SubmitEvent} event */
function noteSubmission(event) {
  const form = event.target;
  const button = form instanceof HTMLFormElement && !event.submitter && pressedButton(form);
  if (button && gesture?.event.type === "click" && "htmx" in window && makesItsOwnRequest(button)) {
    event.preventDefault();
    event.stopImmediatePropagation();
    return;
  }
  if (button) {
    submitters.set(event, button);
  }
  gesture = null;
  submission = event;
}

/**
 * Returns the Calcite button whose submission a form's data is for.
 * @param {HTMLFormElement} form
 */
function takeSubmitter(form) {
  const event = submission;
  if (event?.target !== form) {
    return null;
  }
  if (event.eventPhase === Event.NONE) {
    submission = null;
    if (event.defaultPrevented) {
      return null;
    }
  }
  return submitters.get(event) ?? null;
}

/** @param {FormDataEvent} event */
function correctFormData({ target: form, formData }) {
  if (!(form instanceof HTMLFormElement)) {
    return;
  }
  const submitter = takeSubmitter(form);
  if (!submitter && !document.querySelector(CONTROL_SELECTOR)) {
    return;
  }
  for (const [name, fields] of groupBy(fieldsOf(form), nameOf)) {
    const isOurs = fields.some((field) => isControl(field) || field === submitter);
    // The event does not say whether a built-in button was pressed.
    const isUnknown = !submitter && fields.some((field) => isButton(field) && !isCalcite(field));
    const values = name && isOurs && !isUnknown && valuesOfAll(fields, submitter);
    if (values) {
      setAll(formData, name, values);
    }
  }
}

export function watchSubmissions() {
  for (const type of ["click", "keydown", "keypress"]) {
    addEventListener(type, noteGesture, true);
  }
  addEventListener("submit", noteSubmission, true);
  addEventListener("formdata", correctFormData, true);
}
