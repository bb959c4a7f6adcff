// Makes an entry's layer follow its definition: in place where the SDK can, or else anew.

import { reportedElsewhere } from "../common/report.js";
import { FeatureStore } from "../features/store.js";
import { build, buildWaiting } from "./build.js";
import { fetchFeatures, fillStore, replaceFeatures } from "./data.js";
import { canRequery, needsNewLayer } from "./diff.js";
import { isAlive } from "./entry.js";
import { setInPlace } from "./inplace.js";
import { refresh } from "./refresh.js";
import { verify, verifyFields } from "./verify.js";
import { warmUp } from "./warmup.js";

/** @param {LayerDefinition} definition */
function isStored({ type, portalItem, source }) {
  return type === "graphics" || (type === "geojson" && !portalItem) || source !== undefined;
}

/**
 * @param {Entry} entry
 * @param {LayerDefinition} before
 * @param {Batch | undefined} batch
 */
async function rebuild(entry, before, batch) {
  const { definition, store: old } = entry;
  const isSameSource = isStored(before) && before.type === definition.type && !entry.isAdopted;
  const keepsFeatures = isSameSource && !batch && !definition.url && !before.url;
  entry.request?.aborter.abort();
  entry.store = isStored(definition) ? new FeatureStore(definition) : undefined;
  Object.assign(entry, { request: undefined, gate: undefined, isAdopted: false });
  if (entry.store && definition.url && !batch) {
    fetchFeatures(entry);
    warmUp(entry.controller.element);
    await buildWaiting(entry);
    return;
  }
  if (entry.store && batch) {
    fillStore(entry, batch);
    // Its fields are those of the new features alone.
    entry.drawing = undefined;
  } else if (keepsFeatures) {
    entry.store = old;
  }
  await build(entry);
}

/**
 * @param {Entry} entry
 * @param {LayerDefinition} before
 */
function requery(entry, before) {
  const { definition, controller } = entry;
  const layer = /** @type {Layer} */ (entry.layer);
  if (entry.store && !entry.isAdopted) {
    if (definition.url) {
      fetchFeatures(entry);
    }
    return;
  }
  if (canRequery(before, definition)) {
    // Setting a URL adds its query to the parameters.
    layer.customParameters = definition.customParameters ?? null;
    layer.url = definition.url;
  }
  if (layer.refresh) {
    controller.enqueue({
      layer: layer.id,
      run: (standAside) => refresh(entry, standAside).catch((error) => entry.report(error)),
    });
  }
}

/**
 * @param {Entry} entry whose definition has changed
 * @param {LayerDefinition} before its definition until now
 * @param {string[]} keys
 * @param {Batch} [batch] its new features
 */
export async function change(entry, before, keys, batch) {
  const { layer, definition } = entry;
  const hasFailed = entry.key !== undefined && (layer?.loadError || entry.gate?.hasFailed);
  const takesOver = batch && (!entry.store || entry.isAdopted);
  if (!isAlive(layer) || hasFailed || takesOver || needsNewLayer(keys, before, definition)) {
    // The new layer takes these from the old.
    for (const key of ["visible", "opacity"].filter((each) => keys.includes(each))) {
      Object.assign(layer ?? {}, { [key]: definition[key] ?? (key === "visible" ? true : 1) });
    }
    await rebuild(entry, before, batch);
    return;
  }
  const lastWhere = entry.featureLayers[0].definitionExpression ?? null;
  await setInPlace(
    entry,
    keys.filter((key) => key !== "url"),
  );
  if (keys.some((key) => /^(url|customParameters|apiKey)$/.test(key))) {
    requery(entry, before);
  }
  if (batch) {
    await replaceFeatures(entry, batch);
  }
  if (!entry.gate && keys.length > 0) {
    const checksClauses = keys.some((key) => /^(definitionExpression|labelingInfo)$/.test(key));
    const check = () => (checksClauses ? verify(entry, lastWhere) : verifyFields(entry));
    entry.featureLayers[0].load().then(check, reportedElsewhere);
  }
}
