// Remembers where the user clicked the features of tiles, which have no place of their own to put a popup.

import { newGraphic } from "../sdk/geometries.js";
import { hitTest } from "./tiles.js";

// A slow server may answer a click after the user has made others.
const CLICKS_KEPT = 20;

export class Clicks {
  /**
   * What each click found, newest first.
   * @type {Promise<{model: LayerModel, id: unknown, attributes?: Keyed, geometry: Geometry}[]>[]}
   */
  #found = [];

  /** @param {MapLoop} map */
  constructor(map) {
    const { element } = map;
    element.addEventListener("arcgisViewClick", (event) => {
      const click = /** @type {CustomEvent<{mapPoint: Geometry}>} */ (event).detail;
      /** @param {Tiles} tiles */
      const findIn = async (tiles) => {
        const { results } = await hitTest(element.view, click, [tiles.layer]);
        return results.map(({ graphic: { attributes } }) => ({
          model: tiles.loop.model,
          id: attributes?.[tiles.idField],
          attributes,
          geometry: click.mapPoint,
        }));
      };
      const all = [...map.layers.values()].flatMap(
        ({ drawn, isLoaded }) => (isLoaded && drawn?.tiles) || [],
      );
      if (all.length > 0 && element.view.type === "2d") {
        // A binding meets the same failure, and reports it.
        const found = Promise.all(all.map((tiles) => findIn(tiles).catch(() => [])));
        this.#found = [found.then((lists) => lists.flat()), ...this.#found].slice(0, CLICKS_KEPT);
      }
    });
  }

  /**
   * Returns a graphic where a feature was last clicked, if it was.
   * @param {LayerModel} model
   * @param {string} id
   */
  async graphicOf(model, id) {
    for (const found of this.#found) {
      const hit = (await found).find((each) => each.model === model && String(each.id) === id);
      if (hit) {
        return newGraphic({ geometry: hit.geometry, attributes: hit.attributes });
      }
    }
    return undefined;
  }
}
