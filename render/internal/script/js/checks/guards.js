// What a payload may not do. The server refuses the same, but markup can come from elsewhere.

import { isObject } from "../common/values.js";
import { DATA_KEYS as KEYS_OF_DATA } from "../vocabulary.js";

// Components redefine these built-in properties, and none of them can run code.
const HARMLESS = new Set(["autofocus", "draggable", "hidden", "spellcheck", "title"]);

/** Under these keys is the user's own data, in which no type means anything. */
export const DATA_KEYS = new Set(/** @type {readonly string[]} */ (KEYS_OF_DATA));

/**
 * The SDK follows a dotted key as a path, which could lead to an element or a prototype.
 * @param {string} key
 */
export function checkKey(key) {
  if (/^(__proto__|constructor|prototype)$|\./.test(key)) {
    throw new Error(`"${key}" cannot be the name of a property`);
  }
}

/**
 * Data may have a column named "roads.id" or "constructor". The SDK autocasts
 * some values under the same keys, though, as it does a basemap's style.
 * @param {string} key
 */
function checkDataKey(key) {
  if (key === "__proto__" || key.includes(".")) {
    key.split(".").forEach(checkKey);
  }
}

/** @param {unknown} value */
export function checkKeys(value, check = checkKey) {
  if (Array.isArray(value)) {
    value.forEach((item) => checkKeys(item, check));
  } else if (isObject(value)) {
    for (const key of Object.keys(value)) {
      check(key);
      checkKeys(value[key], DATA_KEYS.has(key) ? checkDataKey : check);
    }
  }
}

/**
 * @param {Element} element
 * @param {string} name
 */
export function checkProperty(element, name) {
  checkKey(name);
  const isBuiltIn = name in HTMLElement.prototype && !HARMLESS.has(name);
  if (isBuiltIn || /^on[a-z]+$|^srcdoc$/.test(name)) {
    throw new Error(`it is not a property of <${element.localName}> itself`);
  }
}

/**
 * @param {string} name
 * @param {unknown} value
 */
export function checkURL(name, value) {
  if (!/^(src|action)$|(href|url)$/i.test(name)) {
    return;
  }
  // A browser skips control characters and spaces when it reads a scheme.
  if (/^javascript:/i.test(String(value).replace(/[^!-\uffff]/g, ""))) {
    throw new Error("a javascript: URL is not data");
  }
}
