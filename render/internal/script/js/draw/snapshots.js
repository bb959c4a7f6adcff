// Reads a layer as it was at an earlier point in the order. A flight or an edit is about that
// point, however many messages have come before it can be carried out.

import { isSame } from "../common/values.js";
import { needsNewLayer, sourceOf } from "../model/definition.js";
import { download } from "../sdk/download.js";
import { construct, isAlive } from "../sdk/layers.js";
import { PLAIN } from "../sdk/revive.js";

/**
 * Resolves to nothing for a layer whose features the SDK gets itself.
 * @param {MapLoop} map
 * @param {LayerThen} then
 */
export async function featuresThen({ loops }, { layer, features }) {
  for (const { request, edits } of features?.pending ?? []) {
    await loops.until(() => request.state === "over" || request.state === "dropped");
    if (layer.isLeftToSDK) {
      return undefined;
    }
    // A later message has made the request needless for the layer, but not for this.
    const again = () =>
      request.address.url ? download(request.address).catch(() => undefined) : undefined;
    const batch = request.state === "over" ? request.batch : await again();
    features?.known.take(batch, { isRefresh: request.isRefresh, edits });
  }
  return features?.known;
}

/**
 * Reads a layer whose features the SDK gets itself: the one on the map, or a copy if that is gone or has another source by now.
 * It resolves to nothing if the layer has failed, which has been reported.
 * @template T
 * @param {MapLoop} map
 * @param {LayerThen} then
 * @param {(layer: Layer) => Promise<T>} read
 */
export async function withLayerThen(map, { layer: model, definition }, read) {
  const isOther = () =>
    model.isRemoved ||
    needsNewLayer(definition, model.settings.newest) ||
    !isSame(sourceOf(definition), sourceOf(model.settings.newest));
  const loop = () => map.layers.get(model);
  await map.loops.until(() => isOther() || loop()?.refreshes.isDone || loop()?.hasFailed);
  const layer = loop()?.layer;
  if (layer && !isOther()) {
    const result = loop()?.hasFailed ? undefined : read(layer);
    await result?.catch(() => undefined);
    if (!isOther() && isAlive(layer)) {
      return result;
    }
  }
  const copy = await construct(definition.type, sourceOf(definition), PLAIN);
  return copy
    .load()
    .then(
      () => read(copy),
      () => undefined,
    )
    .finally(() => copy.destroy());
}

/**
 * Returns what a layer had for a key that the user or the page can change too.
 * @param {MapLoop} map
 * @param {LayerThen} then
 * @param {string} key
 */
export function valueThen(map, { layer: model, choices }, key) {
  const loop = map.layers.get(model);
  const choice = choices.get(key)?.at(-1);
  return loop?.layer && loop.drawn?.choices.get(key) === choice ? loop.layer[key] : choice?.value;
}
