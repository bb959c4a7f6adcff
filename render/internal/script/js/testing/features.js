// What the unit tests of features share.

import { responseBatch } from "../features/batch.js";
import { Faults } from "../features/faults.js";
import { FeatureStore } from "../features/store.js";

/** @param {string} text */
export function batchOfText(text) {
  return responseBatch(new TextEncoder().encode(text).buffer);
}

/** @param {unknown[]} features */
export function batchOf(features, more = {}) {
  return batchOfText(JSON.stringify({ type: "FeatureCollection", features, ...more }));
}

/**
 * @param {unknown} id
 * @param {Keyed | null} properties
 * @param {unknown} geometry
 */
export function feature(id, properties = {}, geometry = { type: "Point", coordinates: [1, 2] }) {
  return { type: "Feature", id, geometry, properties };
}

/**
 * @param {unknown[] | Batch} features
 * @param {LayerDefinition} definition
 */
export function storeOf(features, definition = {}) {
  const store = new FeatureStore(definition);
  const faults = new Faults();
  store.replace(Array.isArray(features) ? batchOf(features) : features, faults);
  return { store, faults: faults.messages() };
}
