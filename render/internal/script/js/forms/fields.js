// Finds the fields of a form or of a part of the page, built-in and Calcite's alike.

import { CONTROL_SELECTOR, isControl, isDisabled, postedBy } from "./controls.js";

const FIELD_SELECTOR = `[name],${CONTROL_SELECTOR}`;

// Calcite 3 gives each control such an input, to stand for it in a form.
const STAND_IN = '[slot="hidden-form-input"]';

/** @param {Element} element */
export function isCalcite(element) {
  return element.localName.startsWith("calcite-");
}

/** @param {FormField} field */
export function nameOf(field) {
  const group = field.closest("calcite-radio-button-group");
  const inherited = field.localName === "calcite-radio-button" && group?.getAttribute("name");
  return field.name || field.getAttribute("name") || inherited || "";
}

/** @param {Element} field */
export function formOf(field) {
  const id = field.getAttribute("form");
  const form = id === null ? field.closest("form") : document.getElementById(id);
  return form instanceof HTMLFormElement ? form : null;
}

/**
 * Returns the field that an element is, or stands for.
 * @param {Element} element
 */
export function asField(element) {
  return /** @type {FormField} */ (element.matches(STAND_IN) ? element.parentElement : element);
}

/**
 * @param {ParentNode} root
 * @returns {FormField[]}
 */
export function fieldsIn(root) {
  const found = /** @type {NodeListOf<FormField>} */ (root.querySelectorAll(FIELD_SELECTOR));
  return [...found].filter((field) => !field.matches(STAND_IN));
}

/** @param {HTMLFormElement} form */
export function fieldsOf(form) {
  const root = /** @type {ParentNode} */ (form.getRootNode());
  return fieldsIn(root).filter((field) => formOf(field) === form);
}

/** @param {FormField} field */
export function isButton(field) {
  return (
    /^(calcite-button|calcite-action|button)$/.test(field.localName) ||
    (field.localName === "input" && /^(submit|button|reset|image)$/.test(field.type ?? ""))
  );
}

/** @param {FormField} field */
function postedByBuiltIn(field) {
  if (field instanceof HTMLSelectElement) {
    const options = [...field.selectedOptions].filter((option) => !option.matches(":disabled"));
    return options.map((option) => option.value);
  }
  const isOff = /^(checkbox|radio)$/.test(field.type ?? "") && !field.checked;
  return isOff ? [] : [String(field.value)];
}

/**
 * Returns what a field posts, or null where only the browser knows.
 * @param {FormField} field
 * @param {Element | null} submitter
 * @returns {string[] | null}
 */
export function valuesOf(field, submitter) {
  if (isButton(field)) {
    return field === submitter && !isDisabled(field) ? [field.getAttribute("value") ?? ""] : [];
  }
  if (field.type === "file") {
    return null;
  }
  if (isControl(field)) {
    return postedBy(field);
  }
  if (/^(input|select|textarea)$/.test(field.localName)) {
    return field.matches(":disabled") ? [] : postedByBuiltIn(field);
  }
  return field.localName.includes("-") && !isCalcite(field) ? null : [];
}

/**
 * Returns what the fields with one name post together, or null where that is not known.
 * @param {FormField[]} fields
 * @param {Element | null} submitter
 */
export function valuesOfAll(fields, submitter) {
  const lists = fields.map((field) => valuesOf(field, submitter));
  return lists.every((list) => list !== null) ? lists.flat() : null;
}
