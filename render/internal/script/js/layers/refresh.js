// Fetches a layer's data again, and notices when a service stops answering.

import { reportedElsewhere } from "../common/report.js";
import { pause } from "../common/waiting.js";
import { loadIfOffered } from "../sdk/modules.js";
import { MODULES } from "../sdk/names.js";
import { build } from "./build.js";
import { awaitFeatures, fetchFeatures } from "./data.js";
import { isAlive } from "./entry.js";
import { isService } from "./verify.js";

// A user who pans without a pause costs a service one more small request in this time.
const PROBE_EVERY_MS = 5000;
// No event tells of a move that is not animated.
const LOOK_EVERY_MS = 500;

/**
 * Rejects if a layer's source does not answer. The SDK's own refresh would empty the layer in silence.
 * @param {Layer} layer
 */
async function probe(layer) {
  if (isService(layer)) {
    await layer.queryFeatureCount({ where: "1=0" }, { cacheBust: true });
  } else if (/^(csv|geojson)$/.test(layer.type) && layer.url) {
    const request = /** @type {SDKRequest | undefined} */ (await loadIfOffered(MODULES.request));
    // This also renews the browser's copy, which the SDK is about to read.
    const query = { ...layer.customParameters };
    await request?.(layer.url, { query, cacheBust: true, responseType: "array-buffer" });
  }
}

/** @param {Layer} layer */
async function refreshBySDK(layer) {
  await probe(layer);
  await new Promise((resolve) => {
    const handle = layer.on("refresh", () => resolve(handle.remove()));
    layer.addHandles({ remove: () => resolve(undefined) });
    layer.refresh?.();
  });
}

/**
 * Fetches into the store, and resolves to whether the layer then has other features.
 * @param {Entry} entry
 */
async function refetch(entry) {
  const { drawing } = entry;
  const before = drawing?.changeCount;
  if (entry.definition.url && !entry.request) {
    fetchFeatures(entry, { isRefresh: true });
  }
  await entry.request?.done;
  await drawing?.applied(() => true);
  return drawing?.changeCount !== before;
}

/**
 * @param {Entry} entry
 * @param {StandAside} standAside
 */
export async function refresh(entry, standAside) {
  if (entry.store && !entry.isAdopted) {
    // Inline features have no other source, and their upserts would be lost.
    if (entry.definition.url) {
      await awaitFeatures(entry, standAside);
      // The page's own code may listen, as it would for the SDK's refresh.
      refetch(entry).then((dataChanged) => {
        entry.featureLayers
          .filter(isAlive)
          .forEach((each) => each.emit("refresh", { dataChanged }));
      });
    }
    return;
  }
  const layer = /** @type {Layer} */ (entry.layer);
  if (!layer.loaded) {
    await standAside(layer.load().catch(reportedElsewhere));
  }
  if (layer.loadError && entry.key) {
    await build(entry);
  } else if (layer.refresh) {
    await standAside(refreshBySDK(layer));
  } else if (!layer.graphics) {
    throw new Error("the SDK cannot refresh a layer of this type");
  }
}

/**
 * Makes the SDK's refresh, by the page's code or by refreshInterval, fetch into the store.
 * @param {Entry} entry
 */
function takeOverRefresh(entry) {
  for (const layer of entry.featureLayers) {
    layer.hasDataChanged = () => refetch(entry);
  }
}

/**
 * The SDK only logs that a service has refused the features in view, as when a token expires.
 * It asks for features when the view moves or the layer refreshes, so we then ask too.
 * @param {Entry} entry
 */
async function watchService(entry) {
  const layer = /** @type {Layer} */ (entry.layer);
  const { element } = entry.controller;
  let probedAt = "";
  let failedWith = "";
  while (isAlive(layer)) {
    await pause(LOOK_EVERY_MS);
    const { view } = element;
    if (!isAlive(layer) || !layer.loaded || !layer.visible || !view?.ready || !view.stationary) {
      continue;
    }
    const place = JSON.stringify([view.extent, layer.refreshTimestamp]);
    if (place === probedAt) {
      continue;
    }
    probedAt = place;
    // A failure is reported once, until the service answers or the layer has other credentials.
    const credentials = () => JSON.stringify([layer.apiKey, layer.customParameters]);
    const used = credentials();
    try {
      await probe(layer);
      failedWith = "";
    } catch (error) {
      if (failedWith !== used && isAlive(layer) && credentials() === used) {
        entry.report(error);
      }
      failedWith = used;
    }
    await pause(PROBE_EVERY_MS - LOOK_EVERY_MS);
  }
}

/** @param {Entry} entry */
export function watchSource(entry) {
  if (entry.store) {
    takeOverRefresh(entry);
  } else if (entry.settings.type === "feature") {
    watchService(entry);
  }
}
