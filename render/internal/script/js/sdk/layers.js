// Makes, changes and queries the SDK's layers.

import { unknownColors } from "../checks/colors.js";
import { unknownKeys } from "../checks/keys.js";
import { reportedElsewhere } from "../common/report.js";
import { pause } from "../common/waiting.js";
import { load, loadIfOffered } from "./modules.js";
import { MODULES, layerModule } from "./names.js";
import { loadDrawer } from "./private.js";
import { revive } from "./revive.js";

export const NO_FEATURES = 'data:application/json,{"type":"FeatureCollection","features":[]}';

/** Says which of a layer's settings the SDK would not take. */
export class Refusal extends Error {
  /**
   * @param {string} key
   * @param {unknown} cause
   */
  constructor(key, cause) {
    super(key, { cause });
    this.key = key;
  }
}

/**
 * @param {Layer | undefined} layer
 * @returns {layer is Layer}
 */
export function isAlive(layer) {
  return layer?.destroyed === false;
}

/** @param {Layer} layer */
export function isService(layer) {
  return layer.type === "feature" && Boolean(layer.url);
}

/**
 * Reports whether a layer has fields, and answers a query with a clause.
 * @param {Layer} layer
 */
export function isQueryable({ type }) {
  return /^(feature|geojson|csv)$/.test(type);
}

/**
 * Returns the layers that draw a layer's features: itself, its parts, or those of its members.
 * @param {Layer} layer
 * @returns {Layer[]}
 */
export function leavesOf(layer) {
  return layer.layers?.toArray().flatMap(leavesOf) ?? [layer];
}

/** @param {string | undefined} type */
export async function classOf(type = "") {
  return /** @type {LayerClass} */ (await load(layerModule(type)));
}

/**
 * Returns a copy of props with the parts built that the SDK does not autocast.
 * @param {Keyed} props
 * @param {Builder} builder
 */
async function prepare(props, builder) {
  const members = Object.entries(structuredClone(props)).map(async ([key, value]) => {
    const holder = { [key]: value };
    await revive(holder, builder).catch((error) => Promise.reject(new Refusal(key, error)));
    return [key, holder[key]];
  });
  return /** @type {Keyed} */ (Object.fromEntries(await Promise.all(members)));
}

/**
 * @param {Layer} layer
 * @param {Keyed} prepared
 */
function setEach(layer, prepared) {
  for (const [key, value] of Object.entries(prepared)) {
    try {
      layer[key] = value;
    } catch (error) {
      throw new Refusal(key, error);
    }
  }
}

/**
 * Returns a message for each key or colour that means nothing to what the SDK built.
 * @param {unknown} given
 * @param {unknown} built
 */
export function slipsIn(given, built) {
  return [...unknownKeys(given, built), ...unknownColors(given)];
}

/**
 * @param {string | undefined} type
 * @param {Keyed} props the user's
 * @param {Builder} builder
 * @param {Keyed} [own] the script's, which are not checked
 */
export async function construct(type, props, builder, own) {
  const [Class, prepared] = await Promise.all([classOf(type), prepare(props, builder)]);
  let layer;
  try {
    layer = new Class({ ...prepared, ...own });
  } catch (error) {
    // The constructor does not say which key it refuses.
    setEach(new Class({}), prepared);
    throw error;
  }
  builder.warn(slipsIn(props, layer));
  return layer;
}

/**
 * @param {Layer} layer
 * @param {Keyed} props
 * @param {Builder} builder
 */
export async function assign(layer, props, builder) {
  const prepared = await prepare(props, builder);
  if (isAlive(layer)) {
    setEach(layer, prepared);
    builder.warn(slipsIn(props, layer));
  }
}

/**
 * Editing is switched off again, or an editor widget would offer the layer to the user.
 * @param {Layer} layer
 * @param {Keyed} edits
 */
async function edit(layer, edits) {
  const { editingEnabled } = layer;
  layer.editingEnabled = true;
  try {
    return await layer.applyEdits(edits);
  } finally {
    layer.editingEnabled = editingEnabled;
  }
}

/**
 * @param {Layer} layer
 * @param {Record<"addFeatures" | "updateFeatures" | "deleteFeatures", Keyed[]>} edits
 */
export async function applyEdits(layer, edits) {
  if (layer.getField(layer.objectIdField)?.type !== "string") {
    return edit(layer, edits);
  }
  // Where a web map's layer has object ids of text, the SDK makes new ones from the clock.
  const results = await edit(layer, { ...edits, addFeatures: [] });
  for (const feature of edits.addFeatures) {
    await pause(2);
    const { addFeatureResults } = await edit(layer, { addFeatures: [feature] });
    results.addFeatureResults.push(...addFeatureResults);
  }
  return results;
}

/**
 * Returns a query for those of the features that a layer shows.
 * @param {Layer} layer
 * @param {Keyed} properties
 */
export function queryOf(layer, properties) {
  return Object.assign(layer.createQuery(), { outFields: ["*"], ...properties });
}

/**
 * Rejects if a layer's source does not answer. The SDK's own refresh would empty the layer in silence.
 * @param {Layer} layer
 */
export async function probe(layer) {
  if (isService(layer)) {
    await layer.queryFeatureCount({ where: "1=0" }, { cacheBust: true });
  } else if (/^(csv|geojson)$/.test(layer.type) && layer.url) {
    const request = /** @type {SDKRequest | undefined} */ (await loadIfOffered(MODULES.request));
    // This also renews the browser's copy, which the SDK is about to read.
    const query = { ...layer.customParameters };
    await request?.(layer.url, { query, cacheBust: true, responseType: "array-buffer" });
  }
}

/**
 * Resolves when the SDK has refreshed a layer, or the layer is gone.
 * @param {Layer} layer
 */
export function refresh(layer) {
  return new Promise((resolve) => {
    const handle = layer.on("refresh", () => resolve(handle.remove()));
    layer.addHandles({ remove: () => resolve(undefined) });
    layer.refresh?.();
  });
}

let isWarm = false;

/**
 * Starts the SDK's worker for GeoJSON while a server is still working on the first data.
 * What fails here fails again for the real layer, which reports it.
 * @param {Component} element
 */
export function warmUp(element) {
  const loadEmptyLayer = async () => {
    const GeoJSONLayer = await classOf("geojson");
    const layer = new GeoJSONLayer({ url: NO_FEATURES, geometryType: "point" });
    const drawer = async () => {
      await element.componentOnReady?.();
      await loadDrawer(element.view, layer);
    };
    await Promise.all([layer.load(), drawer()]).finally(() => layer.destroy());
  };
  if (!isWarm) {
    isWarm = true;
    loadEmptyLayer().catch(reportedElsewhere);
  }
}
