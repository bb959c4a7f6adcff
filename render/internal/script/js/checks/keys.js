// Finds the keys of a definition that mean nothing to the object that the SDK built from it.

import { suggestion } from "../common/spelling.js";
import { isObject } from "../common/values.js";
import { DATA_KEYS } from "./guards.js";

// The SDK keeps one of these as it was given, or drops it.
const CHOICES = /^(blendMode|listMode|labelPlacement|deconflictionStrategy|cap|join)$/;

/** @param {object} built */
function declaredKeys(built) {
  const keys = [];
  for (let owner = Object.getPrototypeOf(built); owner; owner = Object.getPrototypeOf(owner)) {
    keys.push(...Object.getOwnPropertyNames(owner).filter((key) => !key.startsWith("_")));
  }
  return keys;
}

/**
 * Says why an object of the SDK's cannot take a key.
 * @param {Keyed} built
 * @param {string} key
 */
function whyUnknown(built, key) {
  if (key in Object.getPrototypeOf(built)) {
    return undefined;
  }
  const owner = String(built.declaredClass).split(".").at(-1);
  return `a ${owner} has no property "${key}"${suggestion(key, declaredKeys(built))}`;
}

/**
 * Yields a message for each.
 * @param {unknown} given
 * @param {unknown} built
 * @returns {Generator<string>}
 */
export function* unknownKeys(given, built) {
  if (!isObject(given) || !isObject(built)) {
    return;
  }
  if (Array.isArray(given)) {
    const items = Array.from(/** @type {ArrayLike<unknown>} */ (/** @type {unknown} */ (built)));
    // Where the SDK has dropped an item, the others cannot be matched.
    for (let i = 0; items.length === given.length && i < items.length; i++) {
      yield* unknownKeys(given[i], items[i]);
    }
    return;
  }
  // Where the types differ, the script has built the part from another form.
  if (!built.declaredClass || (given.type && built.type && given.type !== built.type)) {
    return;
  }
  for (const [key, value] of Object.entries(given)) {
    const message = key !== "type" && whyUnknown(built, key);
    if (message) {
      yield message;
    } else if (CHOICES.test(key) && typeof value === "string" && built[key] !== value) {
      yield `${key} cannot be "${value}"`;
    } else if (!DATA_KEYS.has(key) && isObject(value)) {
      yield* unknownKeys(value, built[key]);
    }
  }
}
