// Reads the value that a binding's dotted path leads to, as a form field's text.

import { isObject } from "../common/values.js";
import { OBJECT_ID } from "../features/fields.js";
import { propertiesOf } from "../features/ids.js";
import { partOf } from "../draw/lookup.js";
import { layerOf } from "../sdk/private.js";
import { checkKey, checkProperty } from "../checks/guards.js";

/**
 * Returns a graphic's attributes as the server sent them, where the script has them.
 * @param {Graphic} graphic
 * @param {string | undefined} name the next step of the path
 */
function sentAttributes(graphic, name) {
  const part = partOf(layerOf(graphic));
  const row = part?.rowOf(graphic.attributes);
  if (!part || !row) {
    return graphic.attributes;
  }
  if (name === undefined) {
    return propertiesOf(row.item);
  }
  // The SDK's name for the object id of GeoJSON stands for the feature's id.
  const { value } = part.sentValue(graphic.attributes, name);
  return { [name]: value ?? (name === "__OBJECTID" ? row.id : undefined) };
}

/**
 * @param {unknown} start
 * @param {string} path
 */
function follow(start, path) {
  const keys = path.split(".");
  let value = /** @type {Keyed | undefined} */ (start);
  for (const [i, key] of keys.entries()) {
    checkKey(key);
    const isOfGraphic = key === "attributes" && value?.declaredClass === "esri.Graphic";
    /** @type {unknown} */
    const next = isOfGraphic
      ? sentAttributes(/** @type {Graphic} */ (value), keys[i + 1])
      : value?.[key];
    if (next instanceof Node || next === window) {
      throw new Error(`"${path}" leads into the page`);
    }
    value = /** @type {Keyed | undefined} */ (next);
  }
  return /** @type {unknown} */ (value);
}

/** @param {unknown} value */
function textOf(value) {
  if (value instanceof Date) {
    return value.toISOString();
  }
  if (isObject(value)) {
    return JSON.stringify(value, (key, member) => (key.startsWith(OBJECT_ID) ? undefined : member));
  }
  return String(value ?? "");
}

/**
 * @param {Component} element
 * @param {Binding} binding
 * @param {unknown} [eventDetail]
 */
export function readPath(element, { detail, property }, eventDetail) {
  if (property) {
    checkProperty(element, property.split(".")[0]);
    return textOf(follow(element, property));
  }
  return textOf(detail ? follow(eventDetail, detail) : eventDetail);
}
