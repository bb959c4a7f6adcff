// Says what a Calcite control posts, which is what the built-in one of its kind would.

import { sentText } from "../morphs/attributes.js";
import { ATTRIBUTE, CHANGE_EVENTS } from "../vocabulary.js";

// These fire change events, and take no part in a form.
const PANELS = ["calcite-color-picker", "calcite-date-picker"];

const CONTROLS = Object.keys(CHANGE_EVENTS).filter((tag) => !PANELS.includes(tag));

export const CONTROL_SELECTOR = CONTROLS.join();

/**
 * For a control that holds its choices: their tag, and the attribute that marks the chosen.
 * @type {Record<string, [string, string] | undefined>}
 */
export const CHOICES = {
  "calcite-combobox": ["calcite-combobox-item", "selected"],
  "calcite-segmented-control": ["calcite-segmented-control-item", "checked"],
  "calcite-select": ["calcite-option", "selected"],
};

/** @param {Element} element */
export function isControl(element) {
  return CONTROLS.includes(element.localName);
}

/** @param {Element} control */
export function isCheckable(control) {
  return /-(checkbox|switch|radio-button)$/.test(control.localName);
}

/**
 * @param {FormField} element
 * @param {"checked" | "disabled" | "selected"} name
 */
function isOn(element, name) {
  return element[name] ?? element.hasAttribute(name);
}

/** @param {FormField} field */
export function isDisabled(field) {
  if (isOn(field, "disabled") || field.closest("calcite-radio-button-group[disabled]")) {
    return true;
  }
  const fieldset = field.closest("fieldset:disabled");
  return fieldset !== null && !fieldset.querySelector(":scope > legend")?.contains(field);
}

/** @param {FormField} choice */
export function valueOfChoice(choice) {
  return String(choice.value ?? choice.getAttribute("value") ?? choice.textContent?.trim());
}

/**
 * @param {FormField} control
 * @returns {FormField[]}
 */
export function choicesOf(control) {
  const [tag] = CHOICES[control.localName] ?? [];
  return tag ? [.../** @type {NodeListOf<FormField>} */ (control.querySelectorAll(tag))] : [];
}

/** @param {FormField} control */
function sentChoice(control) {
  const [, mark = ""] = CHOICES[control.localName] ?? [];
  const choices = choicesOf(control);
  const chosen = choices.filter((choice) => sentText(choice, mark) !== null).map(valueOfChoice);
  if (control.localName === "calcite-combobox") {
    return chosen.length > 1 ? chosen : (chosen[0] ?? "");
  }
  const isSelect = control.localName === "calcite-select";
  const first = choices.find((choice) => isSelect && !isOn(choice, "disabled"));
  return chosen.at(-1) ?? (first ? valueOfChoice(first) : null);
}

/** @param {FormField} slider */
function sentSliderValue(slider) {
  const [low, high, min, value] = ["min-value", "max-value", "min", "value"].map((name) =>
    sentText(slider, name),
  );
  if (low !== null && high !== null) {
    return [Number(low), Number(high)];
  }
  return Number(value ?? Math.max(0, Number(min)));
}

/**
 * Returns the value that the server last gave a control, or undefined where the control chooses.
 * @param {FormField} control
 * @returns {unknown}
 */
export function sentValue(control) {
  const payload = JSON.parse(control.getAttribute(ATTRIBUTE) ?? "{}");
  const value = payload.props?.value ?? sentText(control, "value");
  if (Array.isArray(value)) {
    return value;
  }
  if (CHOICES[control.localName]) {
    return value ?? sentChoice(control);
  }
  switch (control.localName) {
    case "calcite-slider":
      return sentSliderValue(control);
    case "calcite-rating":
      return Number(value);
    case "calcite-input-time-zone":
      return value ?? undefined;
    default:
      return value ?? "";
  }
}

/**
 * A control has no value of its own until it has loaded.
 * @param {FormField} control
 */
function currentValue(control) {
  if (control.hasAttribute("calcite-hydrated") || control.hasAttribute("hydrated")) {
    return control.value;
  }
  return control.value || sentValue(control);
}

/**
 * An empty value is no answer, unless there is a choice that has it.
 * @param {FormField} control
 * @param {string[]} values
 */
function chosenOnly(control, values) {
  const choices = choicesOf(control);
  if (control.localName === "calcite-select") {
    const options = choices.filter((option) => values.includes(valueOfChoice(option)));
    return options.some((option) => !isOn(option, "disabled")) ? values : [];
  }
  // One that takes a single answer is like a text field, and one that takes many like a list.
  if (control.getAttribute("selection-mode")?.startsWith("single")) {
    return values;
  }
  const chosen = choices.filter((choice) => isOn(choice, "selected") || isOn(choice, "checked"));
  return values.filter((value) => value !== "" || chosen.map(valueOfChoice).includes(""));
}

/**
 * @param {FormField} control
 * @returns {string[]}
 */
export function postedBy(control) {
  if (isDisabled(control)) {
    return [];
  }
  if (isCheckable(control)) {
    const value = control.value ?? control.getAttribute("value") ?? "on";
    return isOn(control, "checked") ? [String(value)] : [];
  }
  const values = [currentValue(control)].flat().map((value) => String(value ?? ""));
  if (control.localName === "calcite-rating" && values[0] === "0") {
    return [""];
  }
  return CHOICES[control.localName] ? chosenOnly(control, values) : values;
}
