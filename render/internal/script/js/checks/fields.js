// Finds the fields that a definition names and its layer lacks.

import { suggestion } from "../common/spelling.js";
import { isObject } from "../common/values.js";
import { finderOf } from "../features/fields.js";

// A cluster is left out, since its fields are its own.
const PARTS = ["renderer", "labelingInfo", "popupTemplate", "timeInfo", "orderBy", "outFields"];
const ONE_FIELD = /^(field[23]?|fieldName|(normalization|start|end|trackId)Field)$/;
const NO_FIELD = /^\*?$|^(expression|relationships)\//;
const FIELD_LISTS = /^(outFields|markupFields)$/;
const ARCADE = /^(expression|valueExpression)$/;
const IN_ARCADE = /\$feature(?:\.([\p{L}\w]+)|\[["']([^"']+)["']\])/gu;
const TEXTS = /^(title|content|text)$/;
const IN_TEXT = /\{([\p{L}\w][\p{L}\w .-]*)\}/gu;

/**
 * @param {string} key
 * @param {string} text
 */
function namesInText(key, text) {
  if (ONE_FIELD.test(key) || FIELD_LISTS.test(key)) {
    return [text];
  }
  if (ARCADE.test(key)) {
    // An expression that asks whether it has a field can do without.
    const matches = /HasKey|HasValue/i.test(text) ? [] : [...text.matchAll(IN_ARCADE)];
    return matches.map((match) => match[1] ?? match[2]);
  }
  return TEXTS.test(key) ? [...text.matchAll(IN_TEXT)].map((match) => match[1]) : [];
}

/**
 * @param {string} key
 * @param {unknown} value
 * @returns {string[]}
 */
function namesIn(key, value) {
  if (typeof value === "string") {
    return namesInText(key, value);
  }
  if (Array.isArray(value)) {
    return value.flatMap((item) => namesIn(key, item));
  }
  // These name the fields of other things, or have braces of their own.
  const isOwn = isObject(value) && value.type !== "relationship" && !/symbol|authoring/i.test(key);
  return isOwn ? Object.entries(value).flatMap((member) => namesIn(...member)) : [];
}

/**
 * Returns a message for each.
 * @param {Keyed} definition
 * @param {{name: string}[]} fields
 * @param {boolean} mayBeSparse whether the fields are only those that the features so far have
 */
export function unknownFields(definition, fields, mayBeSparse) {
  const known = fields.map(({ name }) => name);
  const find = finderOf(fields);
  return PARTS.flatMap((part) =>
    [...new Set(namesIn(part, definition[part]))].flatMap((name) => {
      if (NO_FIELD.test(name) || find(name)) {
        return [];
      }
      const hint = suggestion(name, known);
      // Go's omitempty leaves a property out, and a popup then rightly shows nothing for it.
      const isOptional = mayBeSparse && /^(popupTemplate|outFields)$/.test(part) && !hint;
      return isOptional ? [] : `its ${part} names the field "${name}", which it lacks${hint}`;
    }),
  );
}
