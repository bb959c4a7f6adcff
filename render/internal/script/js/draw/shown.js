// Lists the features that a view shows, for a user who cannot point at one.

import { layerViewOf } from "../sdk/views.js";
import { locationOf } from "../sdk/popup.js";
import { symbolFor } from "../styles/renderers.js";
import { idOf, loopByLayer } from "./lookup.js";

/**
 * A query finds the features that a renderer gives no symbol, too.
 * @param {Layer} layer
 * @param {Graphic} graphic
 */
function hasSymbol(layer, { attributes = {} }) {
  const renderer = /** @type {Renderer | undefined} */ (layer.renderer);
  const isByOneField = renderer?.field && !renderer.field2 && !renderer.valueExpression;
  return !isByOneField || symbolFor(renderer, attributes) !== null;
}

/**
 * @param {View} view
 * @param {Layer} layer
 */
async function graphicsIn(view, layer) {
  const layerView = layerViewOf(view, layer);
  if (!layerView || layerView.suspended) {
    return [];
  }
  if (layer.graphics) {
    return layer.graphics.toArray().filter(({ visible }) => visible);
  }
  const query = { geometry: view.extent, returnGeometry: true, outFields: ["*"] };
  const found = await layerView.queryFeatures?.(
    Object.assign(layerView.createQuery?.() ?? {}, query),
  );
  return found?.features.filter((graphic) => hasSymbol(layer, graphic)) ?? [];
}

/**
 * Returns where on the screen a graphic is, or the nearest place to that.
 * @param {View} view
 * @param {Graphic} graphic
 */
export function screenPointOf(view, graphic) {
  const location = locationOf(graphic);
  const { x, y } = (location && view.toScreen(location)) ?? { x: NaN, y: NaN };
  const within = {
    x: Math.min(Math.max(x, 0), view.width),
    y: Math.min(Math.max(y, 0), view.height),
  };
  return { ...within, isInView: within.x === x && within.y === y };
}

/**
 * Resolves to each feature once, the nearest to the middle of the view first.
 * @param {View} view
 * @param {Layer[]} layers
 */
export async function shownFeatures(view, layers) {
  const lists = await Promise.all(layers.map((layer) => graphicsIn(view, layer)));
  /** @type {Map<string, Hit & {key: string, distance: number}>} */
  const byKey = new Map();
  layers.forEach((layer, i) => {
    for (const graphic of lists[i]) {
      const { x, y, isInView } = screenPointOf(view, graphic);
      const key = JSON.stringify([
        loopByLayer.get(layer)?.model.defined.id ?? layer.id,
        idOf(graphic, layer) ?? byKey.size,
      ]);
      // No query has chosen among graphics.
      if (isInView || (!layer.graphics && !Number.isNaN(x))) {
        byKey.set(key, {
          graphic,
          layer,
          key,
          distance: Math.hypot(x - view.width / 2, y - view.height / 2),
        });
      }
    }
  });
  return [...byKey.values()].sort((a, b) => a.distance - b.distance || a.key.localeCompare(b.key));
}
