// Reaches the values inside a property that is an object, which a definition names as "address.town".

import { isObject } from "../common/values.js";

export const PATH = /[\p{L}\w]+(?:\.[\p{L}\w]+)+/gu;

/**
 * A property whose own name has the dots comes first.
 * @param {Keyed} properties
 * @param {string} path
 */
export function valueAt(properties, path) {
  /** @type {(owner: unknown, key: string) => unknown} */
  const member = (owner, key) =>
    isObject(owner) && Object.hasOwn(owner, key) ? owner[key] : undefined;
  return member(properties, path) ?? path.split(".").reduce(member, properties);
}

/**
 * Returns a copy of properties that has the value at each path under that name.
 * @param {Keyed} properties
 * @param {string[]} paths
 * @returns {Keyed}
 */
export function withPaths(properties, paths) {
  return {
    ...properties,
    ...Object.fromEntries(paths.map((path) => [path, valueAt(properties, path) ?? null])),
  };
}

/**
 * Returns the paths that a layer's styles and popup may name.
 * @param {LayerDefinition} definition
 */
export function pathsIn({ renderer, labelingInfo, popupTemplate, timeInfo }) {
  return new Set(JSON.stringify([renderer, labelingInfo, popupTemplate, timeInfo]).match(PATH));
}
