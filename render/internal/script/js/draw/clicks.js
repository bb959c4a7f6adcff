// Remembers where the user clicked the features of tiles, which have no place of their own to put a popup.

import { reportedElsewhere } from "../common/report.js";
import { newGraphic } from "../sdk/geometries.js";
import { hitTest } from "./tiles.js";

// A slow server may answer a click after the user has made others.
const CLICKS_KEPT = 20;

export class Clicks {
  /**
   * Each click, newest first, with what it found in each layer.
   * @type {{geometry: Geometry, found: Map<LayerModel, ReturnType<typeof hitTest>>}[]}
   */
  #clicks = [];

  /** @param {MapLoop} map */
  constructor({ element, layers }) {
    element.addEventListener("arcgisViewClick", (event) => {
      const click = /** @type {CustomEvent<{mapPoint: Geometry}>} */ (event).detail;
      const found = new Map();
      for (const { model, drawn, isLoaded } of layers.values()) {
        if (isLoaded && drawn?.tiles && element.view.type === "2d") {
          found.set(model, hitTest(element.view, click, [drawn.tiles.layer]));
          // A failure concerns only a popup that asks.
          found.get(model).catch(reportedElsewhere);
        }
      }
      this.#clicks = [{ geometry: click.mapPoint, found }, ...this.#clicks].slice(0, CLICKS_KEPT);
    });
  }

  /**
   * Returns a graphic where a feature was last clicked, if it was.
   * @param {Tiles} tiles
   * @param {string} id
   */
  async graphicOf({ loop, idField }, id) {
    for (const { geometry, found } of this.#clicks) {
      for (const { graphic } of (await found.get(loop.model))?.results ?? []) {
        if (String(graphic.attributes?.[idField]) === id) {
          return newGraphic({ geometry, attributes: graphic.attributes });
        }
      }
    }
    return undefined;
  }
}
