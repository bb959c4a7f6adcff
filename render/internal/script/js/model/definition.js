// Reads a layer's definition: its settings, its features and its members.

import { checkKeys } from "../checks/guards.js";
import { messageOf } from "../common/report.js";
import { isObject, isSame, pick } from "../common/values.js";
import { geoJSONBatch, graphicsBatch, withFaults } from "../features/batch.js";
import { mayHaveLongIntegers, parseExactly } from "../features/json.js";
import { Plan } from "../features/plan.js";
import { Survey } from "../features/survey.js";
import { IN_STYLE, isTiled, propsOf } from "../styles/props.js";
import { LAYER_CLASSES } from "../vocabulary.js";

/** @type {Map<unknown, string>} */
const FEATURE_KEYS = new Map([
  ["geojson", "data"],
  ["feature", "source"],
  ["graphics", "graphics"],
]);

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

const SOURCE =
  /^(url|urlTemplate|portalItem|layerId|style|apiKey|customParameters|delimiter|\w+tudeField)$/;

/**
 * Parses a message. Features are taken from a second reading if JSON.parse may have rounded an integer.
 * @param {string} text
 * @returns {Parsed}
 */
export function parse(text) {
  const value = JSON.parse(text);
  return { text, path: [], value, exact: mayHaveLongIntegers(text) ? parseExactly(text) : value };
}

/**
 * @param {Parsed} parsed
 * @param {string | number} key
 * @returns {Parsed}
 */
export function within({ text, path, value, exact }, key) {
  const memberOf = (/** @type {unknown} */ owner) => (isObject(owner) ? owner[key] : undefined);
  return { text, path: [...path, key], value: memberOf(value), exact: memberOf(exact) };
}

/**
 * @param {Parsed} parsed
 * @param {string} key of a list, which may be missing
 */
export function itemsIn(parsed, key) {
  const list = within(parsed, key);
  return /** @type {unknown[]} */ (list.value ?? []).map((_, index) => within(list, index));
}

/** @param {LayerDefinition} definition */
export function nameOf({ title, id, url, urlTemplate, portalItem, type = "" }) {
  return title || id || url || urlTemplate || portalItem?.id || type;
}

/**
 * Reports whether the script holds a layer's features, and not the SDK.
 * @param {LayerDefinition} definition
 */
export function isStored({ type, portalItem, source }) {
  return type === "graphics" || (isFile(type) && !portalItem) || source !== undefined;
}

/** @param {string | undefined} type */
export function isFile(type) {
  return type === "geojson" || type === "csv";
}

/**
 * Returns the type of the SDK's layer that draws features which the script holds. Its own CSV layer takes no edits.
 * @param {LayerDefinition} definition
 */
export function drawnAs({ type }) {
  return type === "csv" ? "geojson" : type;
}

/**
 * Returns the keys from which the SDK can load another layer of the same data.
 * @param {LayerDefinition} definition
 */
export function sourceOf(definition) {
  return pick(definition, (key) => SOURCE.test(key));
}

/**
 * Refuses what is not data, and what the script could not fit to a layer, before it displaces a good value.
 * @param {LayerDefinition} settings
 */
export function checkSettings(settings) {
  checkKeys(settings);
  for (const [key, value] of Object.entries(settings)) {
    try {
      const plan = isStored(settings) ? new Plan(new Survey([]), { [key]: value }) : undefined;
      propsOf({ [key]: value }, plan, plan?.kinds[0]);
    } catch (cause) {
      throw new Error(`its ${key} has the wrong form: ${messageOf(cause)}`, { cause });
    }
  }
}

/**
 * @param {Parsed} parsed
 * @returns {Described}
 */
export function describe(parsed) {
  const { faults, ...settings } = /** @type {LayerDefinition} */ (parsed.value ?? {});
  if (!Object.hasOwn(LAYER_CLASSES, String(settings.type))) {
    throw new Error(`unknown layer type "${settings.type ?? ""}"`);
  }
  const members = settings.type === "group" ? itemsIn(parsed, "layers") : undefined;
  const key = members ? "layers" : (FEATURE_KEYS.get(settings.type) ?? "");
  delete settings[key];
  const given = within(parsed, key);
  // An empty source tells a feature layer from that of a service.
  if (key === "source" && given.value != null) {
    settings.source = [];
  }
  checkSettings(settings);
  if (members || (given.value == null && key !== "graphics")) {
    return { settings, members };
  }
  const read = key === "data" ? geoJSONBatch : graphicsBatch;
  return { settings, batch: withFaults(read(given.exact ?? [], given), faults ?? []) };
}

/**
 * @param {Batch | undefined} a
 * @param {Batch | undefined} b
 */
export function isSameBatch(a, b) {
  return isSame(a?.items, b?.items) && isSame(a?.source.crs, b?.source.crs);
}

/**
 * @param {Keyed} before
 * @param {Keyed} after
 */
export function changedKeys(before, after) {
  const keys = before === after ? [] : Object.keys({ ...before, ...after });
  return keys.filter((key) => !isSame(before[key], after[key]));
}

/** @param {string | undefined} url */
export function pathOf(url) {
  return url?.split("?")[0];
}

/**
 * @param {LayerDefinition} before
 * @param {LayerDefinition} after
 */
export function needsNewLayer(before, after) {
  return changedKeys(before, after).some((key) => {
    // These send the query of their address with each request, and so can take another.
    if ((key === "url" && isFile(after.type)) || (key === "tiles" && isTiled(after))) {
      return pathOf(before[key]) !== pathOf(after[key]);
    }
    if (IN_STYLE.test(key)) {
      return isTiled(before) || isTiled(after);
    }
    if (key === "sublayers") {
      return !after.sublayers;
    }
    return key === "url" || FIXED.has(key) || FIXED_FIELDS.test(key);
  });
}
