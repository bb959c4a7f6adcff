// Decides what a new definition changes, and whether a layer can take that in place.

import { isSame } from "../common/values.js";

// The SDK reads these only while a layer loads.
const FIXED = new Set([
  "activeLayer",
  "delimiter",
  "fields",
  "geometryType",
  "hasM",
  "hasZ",
  "layerId",
  "portalItem",
  "serviceMode",
  "source",
  "spatialReference",
  "style",
  "subDomains",
  "tileInfo",
  "timeInfo",
  "type",
  "urlTemplate",
]);
const FIXED_FIELDS = /(Id|tude)Fields?$/;

// The user may have changed these since the definition last named them.
const VOLATILE = new Set(["visible", "opacity", "definitionExpression"]);

/**
 * Returns the keys to set. A definition that is rendered again leaves alone what it does not
 * change. One that is put also takes back all that it names.
 * @param {Pick<Entry, "settings" | "overrides">} entry
 * @param {LayerDefinition} settings
 * @param {boolean} isPut
 */
export function changedKeys({ settings: before, overrides }, settings, isPut) {
  return Object.keys({ ...before, ...settings }).filter(
    (key) =>
      !isSame(before[key], settings[key]) ||
      (isPut && key in settings && (VOLATILE.has(key) || key in overrides)),
  );
}

/** @param {string | undefined} url */
export function pathOf(url) {
  return url?.split("?")[0];
}

/**
 * Reports whether a layer sends the query of its URL with each request, and so can take another.
 * @param {LayerDefinition} before
 * @param {LayerDefinition} after
 */
export function canRequery(before, after) {
  return (
    (after.type === "geojson" || after.type === "csv") && pathOf(before.url) === pathOf(after.url)
  );
}

/**
 * @param {string[]} keys
 * @param {LayerDefinition} before
 * @param {LayerDefinition} after
 */
export function needsNewLayer(keys, before, after) {
  return keys.some((key) => {
    if (key === "url") {
      return !canRequery(before, after);
    }
    if (key === "sublayers") {
      return !after.sublayers;
    }
    return (FIXED.has(key) || FIXED_FIELDS.test(key)) && !isSame(before[key], after[key]);
  });
}
