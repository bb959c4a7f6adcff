// Parts a layer's definition into its settings, its features and its members.

import { isSame } from "../common/values.js";
import { exactly, geoJSONBatch, graphicsBatch } from "../features/batch.js";

/** @type {Map<unknown, string>} */
const FEATURE_KEYS = new Map([
  ["geojson", "data"],
  ["feature", "source"],
  ["graphics", "graphics"],
]);

/**
 * @param {Origin} origin
 * @param {Path} steps
 * @returns {Origin}
 */
export function within({ text, path }, ...steps) {
  return { text, path: [...path, ...steps] };
}

/**
 * @param {LayerDefinition | null} definition
 * @param {Origin} origin
 * @returns {{settings: LayerDefinition, batch?: Batch, members?: LayerDefinition[]}}
 */
export function split(definition, origin) {
  const { faults, ...settings } = /** @type {LayerDefinition} */ (definition ?? {});
  if (settings.type === "group") {
    const { layers, ...own } = settings;
    return { settings: own, members: /** @type {LayerDefinition[]} */ (layers ?? []) };
  }
  const key = FEATURE_KEYS.get(settings.type) ?? "";
  const given = settings[key];
  if (given == null) {
    return { settings, batch: key === "graphics" ? graphicsBatch([], origin) : undefined };
  }
  delete settings[key];
  // An empty source tells a feature layer from that of a service.
  if (key === "source") {
    settings.source = [];
  }
  const at = within(origin, key);
  const read = key === "data" ? geoJSONBatch : graphicsBatch;
  return { settings, batch: { ...read(exactly(given, at), at), faults } };
}

/**
 * @param {Batch | undefined} a
 * @param {Batch | undefined} b
 */
export function isSameBatch(a, b) {
  return isSame(a?.items, b?.items) && isSame(a?.source.crs, b?.source.crs);
}
