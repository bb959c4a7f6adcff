// Finds the id by which the server knows each feature. An id is kept as text, so 7 and "7" are one.

import { isObject } from "../common/values.js";

const USUAL_NAMES = ["id", "fid", "objectid"];

/** @type {Keyed} */
const NO_PROPERTIES = Object.freeze({});

/**
 * Returns the properties of a GeoJSON feature, or the attributes of a graphic.
 * @param {unknown} item
 * @returns {Keyed}
 */
export function propertiesOf(item) {
  const properties = isObject(item) && (item.properties ?? item.attributes);
  return isObject(properties) && !Array.isArray(properties) ? properties : NO_PROPERTIES;
}

/** @param {unknown} value */
function asID(value) {
  const isID = typeof value === "number" || (typeof value === "string" && value !== "");
  return isID ? String(value) : undefined;
}

/**
 * Returns the key that is the name in any letter case.
 * @param {Keyed} properties
 * @param {string} name
 */
function keyFor(properties, name) {
  if (Object.hasOwn(properties, name)) {
    return name;
  }
  return Object.keys(properties).find((key) => key.toLowerCase() === name.toLowerCase());
}

/**
 * @param {unknown} item
 * @param {string | undefined} name
 * @returns {Identity | undefined}
 */
function identityIn(item, name) {
  const properties = propertiesOf(item);
  const idProperty = name && keyFor(properties, name);
  const id = idProperty && asID(properties[idProperty]);
  return id ? { id, idProperty } : undefined;
}

/**
 * Returns the usual name of an id that all the features have and none repeats.
 * @param {unknown[]} items
 */
export function findIDProperty(items) {
  const features = items.filter(isObject);
  return USUAL_NAMES.find((name) => {
    const seen = new Set();
    const areDistinct = features.every((item) => {
      const id = identityIn(item, name)?.id;
      return id !== undefined && !seen.has(id) && seen.add(id);
    });
    return areDistinct && features.length > 0;
  });
}

/**
 * Returns a feature's own id, or else the first of these properties that it has.
 * @param {unknown} item
 * @param {(string | undefined)[]} names
 * @returns {Identity | undefined}
 */
export function identify(item, names) {
  const id = isObject(item) ? asID(item.id) : undefined;
  if (id !== undefined) {
    return { id };
  }
  for (const name of names) {
    const identity = identityIn(item, name);
    if (identity) {
      return identity;
    }
  }
  return undefined;
}

/**
 * Returns the property that a definition names as its object id.
 * @param {LayerDefinition} definition
 */
export function declaredIDField({ objectIdField, uniqueIdFields, fields }) {
  return (
    fields?.find(({ type }) => /oid$/i.test(type ?? ""))?.name ??
    objectIdField ??
    uniqueIdFields?.[0]
  );
}
