// Answers the model's requests for a layer's features, one at a time: from its URL, or from a layer that the SDK filled.

import { wakeAll } from "../common/loops.js";
import { isSame } from "../common/values.js";
import { responseBatch } from "../features/batch.js";
import { Plan } from "../features/plan.js";
import { Survey } from "../features/survey.js";
import { download } from "../sdk/download.js";
import { isAlive } from "../sdk/layers.js";
import { announceRefresh } from "../sdk/private.js";
import { queriedFeature } from "./lookup.js";
import { Part } from "./part.js";

/**
 * The requests that the SDK's own refresh has made, and so announces itself.
 * @type {WeakSet<DataRequest>}
 */
const askedBySDK = new WeakSet();

/**
 * Reads a layer that the script did not fill, such as a web map's, so that updates can change it.
 * Its own features are known by their object ids, and its fields and shape stay as they are.
 * @param {LayerLoop} loop
 * @param {DataRequest} request
 * @returns {Promise<Batch | undefined>}
 */
async function adopt(loop, request) {
  const isReady = () => loop.refreshes.hasHad(request.refreshes ?? 0) && !loop.isBusy;
  await loop.loops.until(() => !loop.isBeingRead || isReady());
  const { drawn, layer, refreshes } = loop;
  // Its failure has been reported.
  if (!drawn || !layer || !loop.isBeingRead || (request.isRefresh && refreshes.hasFailed)) {
    return undefined;
  }
  const query = { where: "1=1", outFields: ["*"], returnGeometry: true, returnZ: true };
  const graphics = layer.graphics ? [] : (await layer.queryFeatures(query)).features;
  const features = await Promise.all(graphics.map((graphic) => queriedFeature(graphic, layer)));
  const text = `{"type":"FeatureCollection","features":[${features.join()}]}`;
  const batch = responseBatch(new TextEncoder().encode(text).buffer);
  const { type, geometryType, hasZ } = layer;
  const fields = layer.fields?.map((field) => ({ name: field.name, type: field.type }));
  const definition = { type, fields, geometryType, hasZ };
  const plan = new Plan(new Survey([]), definition);
  const part = new Part(plan, layer.graphics ? undefined : plan.kinds[0]);
  part.layer = layer;
  /** @type {Keyed[]} */ (batch.items).forEach((item, index) => {
    const row = { id: String(item.id), item, shapes: [], index, source: batch.source };
    part.add(row, /** @type {ObjectID} */ (item.id));
  });
  drawn.parts = [part];
  return { ...batch, definition };
}

/**
 * @param {LayerLoop} loop
 * @param {DataRequest} request
 * @param {AbortSignal} signal
 */
function fetchURL({ layer, drawn }, { address, isRefresh }, signal) {
  // The page's own code may have set parameters on the layer.
  const isCurrent = isRefresh && layer && isSame(drawn?.definition.customParameters, address.query);
  const query = (isCurrent && layer.customParameters) || address.query;
  return download({ ...address, query }, { signal, cacheBust: isRefresh });
}

/**
 * Resolves to whether a request has changed the features, once those are drawn.
 * @param {LayerLoop} loop
 * @param {Features} features
 * @param {DataRequest} request
 */
async function hasChanged(loop, features, request) {
  const before = features.version;
  await loop.loops.until(() => !features.requests.includes(request));
  const { version } = features;
  await loop.loops.until(
    () => loop.drawn?.features !== features || Number(loop.drawn.version) >= version,
  );
  return version !== before;
}

/**
 * @param {LayerLoop} loop
 * @param {Features} features
 * @param {DataRequest} request
 */
async function answer(loop, features, request) {
  const aborter = new AbortController();
  const work = features.isAdopted ? adopt(loop, request) : fetchURL(loop, request, aborter.signal);
  request.state = "started";
  if (request.isRefresh && !features.isAdopted && !askedBySDK.has(request)) {
    hasChanged(loop, features, request).then((isChanged) =>
      loop.drawn?.featureLayers
        .filter(isAlive)
        .forEach((layer) => announceRefresh(layer, isChanged)),
    );
  }
  const outcome = work.then(
    (batch) => ({ batch, error: undefined }),
    (error) => ({ batch: undefined, error }),
  );
  const isDropped = () => request.state === "dropped";
  const { batch, error } = await loop.loops
    .unless(isDropped, outcome)
    .finally(() => aborter.abort());
  if (error) {
    loop.model.report(error);
  }
  loop.model.reportOnce(features.answer(batch));
}

/**
 * @param {LayerLoop} loop
 * @returns {Step | undefined}
 */
export function fetchRequests(loop) {
  const { adopted } = loop.model;
  const features = adopted?.requests.length ? adopted : loop.model.features;
  const request = features?.requests[0];
  const isDue = features && request?.state === "waiting" && loop.map.host.isDefined;
  return isDue && (features.isAdopted || loop.isReaderKnown)
    ? () => answer(loop, features, request)
    : undefined;
}

/**
 * Is the SDK's refresh of a layer whose features the script holds. Inline ones have no other source.
 * @param {LayerLoop} loop
 */
export async function refetch(loop) {
  const { features } = loop.model;
  if (!features?.address) {
    return false;
  }
  if (features.requests.length === 0) {
    features.refresh();
    askedBySDK.add(features.requests[0]);
    wakeAll();
  }
  return hasChanged(loop, features, features.requests[0]);
}
