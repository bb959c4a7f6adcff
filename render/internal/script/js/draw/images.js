// Notices a layer of images or tiles that can draw nothing. The SDK leaves it blank, and says nothing.

import { isAbort, messageOf, statusOf } from "../common/report.js";
import { pause } from "../common/waiting.js";
import { isAlive } from "../sdk/layers.js";
import { hearImageRequests } from "../sdk/private.js";
import { layerViewOf } from "../sdk/views.js";

const LOOK_EVERY_MS = 250;

/** @typedef {{failures: unknown[], hasDrawn: boolean, pending: number}} Round the requests for one view */

/**
 * Stores of files answer 403 or 404 for a tile that they lack, and some with no CORS header, which hides the status.
 * @param {unknown} error
 */
function isMissing(error) {
  return [undefined, 0, 403, 404].includes(statusOf(error));
}

/**
 * @param {Layer} layer
 * @param {unknown} error
 */
function describe(layer, error) {
  const address = /** @type {SDKError} */ (error ?? {}).details?.url?.split("?")[0];
  const isElsewhere =
    layer.type === "wms" && address && address !== new URL(layer.url ?? "", document.baseURI).href;
  const hint = isElsewhere
    ? "; its capabilities give that address, and mapUrl in Extra sets another"
    : "";
  const message = `it can draw nothing, since every request for it fails${address ? `, as ${address} did` : ""}: ${messageOf(error)}${hint}`;
  return new Error(message, { cause: error });
}

/**
 * Judges the requests for each view together, once they have all ended. A failure is reported once, until one succeeds.
 * @param {LayerLoop} loop
 * @param {Layer} layer
 */
export function watchImages({ map: { element }, model }, layer) {
  const isTiled = /tile|wmts/.test(layer.type);
  /** @type {Round | undefined} */
  let round;
  let hasEverDrawn = false;
  let isReported = false;

  /** @param {Round} judged */
  async function judge(judged) {
    do {
      await pause(LOOK_EVERY_MS);
    } while (isAlive(layer) && (judged.pending > 0 || layerViewOf(element.view, layer)?.updating));
    round = undefined;
    // A set of tiles need not cover the world, and one missing tile says nothing.
    const faults = judged.failures.filter(
      (error) => !(isTiled && hasEverDrawn && isMissing(error)),
    );
    if (!judged.hasDrawn && !isReported && faults.length > Number(isTiled) && isAlive(layer)) {
      isReported = true;
      model.report(describe(layer, faults[0]));
    }
  }

  hearImageRequests(layer, element.localName === "arcgis-scene", async (request) => {
    if (!round) {
      round = { failures: [], hasDrawn: false, pending: 0 };
      judge(round);
    }
    const own = round;
    own.pending += 1;
    try {
      await request;
      own.hasDrawn = true;
      hasEverDrawn = true;
      isReported = false;
    } catch (error) {
      if (!isAbort(error)) {
        own.failures.push(error);
      }
    }
    own.pending -= 1;
  });
}
