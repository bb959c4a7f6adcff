// Makes a popup show a feature's values as text. The SDK would read them as markup.

import { isObject } from "../common/values.js";
import { classifyText } from "../features/dates.js";
import { finderOf } from "../features/fields.js";

/** @param {string} text */
function escaped(text) {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`).replaceAll("\n", "<br>");
}

/**
 * Reports whether a popup template says that a field holds markup.
 * @param {LayerDefinition["popupTemplate"]} template
 * @param {string} field
 */
export function isTrusted(template, field) {
  return finderOf((template?.markupFields ?? []).map((name) => ({ name })))(field) !== undefined;
}

/**
 * Returns the markup that shows a value as it was sent, or nothing if the SDK's own is right.
 * @param {unknown} value
 * @param {string | undefined} type of its field
 * @param {string} [locale]
 */
export function markupFor(value, type, locale) {
  if (typeof value === "boolean") {
    return String(value);
  }
  const text = isObject(value) ? JSON.stringify(value) : value;
  if (typeof text !== "string") {
    return undefined;
  }
  // Among times, a day is held as its midnight in UTC, which is the day before in the west.
  if (type === "date" && classifyText(text) === "day") {
    return new Date(text).toLocaleDateString(locale, { timeZone: "UTC" });
  }
  return /[&<>"']/.test(text) ? escaped(text) : undefined;
}

/**
 * The SDK puts a raw value in an href, and escapes only its single quotes.
 * @param {string} markup
 */
function withSingleQuotedLinks(markup) {
  return markup.replace(/href\s*=\s*"([^"]*\{[^"]*)"/gi, (_, address) => {
    return `href='${address.replaceAll("'", "&#39;")}'`;
  });
}

/**
 * Changes a popup template in place, so that no value can end the link that it stands in.
 * @param {Keyed} template
 */
export function guardLinks(template) {
  for (const [key, value] of Object.entries(template)) {
    if (isObject(value)) {
      guardLinks(value);
    } else if (
      typeof value === "string" &&
      /^(title|content|text|description|caption)$/.test(key)
    ) {
      template[key] = withSingleQuotedLinks(value);
    }
  }
}
