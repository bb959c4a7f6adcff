// Notices when a feature service stops answering.

import { pause } from "../common/waiting.js";
import { isAlive, probe } from "../sdk/layers.js";
import { lastRefreshOf } from "../sdk/private.js";
import { layerViewOf } from "../sdk/views.js";

// A user who pans without a pause costs a service one more small request in this time.
const PROBE_EVERY_MS = 5000;
// No event tells of a move that is not animated.
const LOOK_EVERY_MS = 500;

let isProbing = true;

export function stopProbing() {
  isProbing = false;
}

/**
 * The SDK asks for nothing for a layer that is hidden, in a hidden group or out of its range of scales.
 * @param {View} view
 * @param {Layer} layer
 */
function isIdle(view, layer) {
  const layerView = layerViewOf(view, layer);
  return view.map?.allLayers.includes(layer) ? (layerView?.suspended ?? true) : !layer.visible;
}

/**
 * The SDK only logs that a service has refused the features in view, as when a token expires.
 * It asks for features when the view moves or the layer refreshes, so we then ask too.
 * @param {LayerLoop} loop
 * @param {Layer} layer
 */
export async function watchService(loop, layer) {
  const {
    map: { element },
    model,
    loops,
  } = loop;
  let probedAt = "";
  let failedWith = "";
  while (isProbing && isAlive(layer) && !loop.isStopped) {
    await pause(LOOK_EVERY_MS);
    await loops.until(() => element.isConnected);
    const { view } = element;
    if (!isAlive(layer) || !view?.ready || !view.stationary || isIdle(view, layer)) {
      continue;
    }
    const place = JSON.stringify([view.extent, lastRefreshOf(layer)]);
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
        model.report(error);
      }
      failedWith = used;
    }
    await pause(PROBE_EVERY_MS - LOOK_EVERY_MS);
  }
}
