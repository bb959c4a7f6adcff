// Lights a layer's highlighted features, as far as they are drawn.

import { Seen } from "../common/loops.js";
import { Marks } from "../sdk/marks.js";
import { graphicsWith, objectIdsIn } from "./lookup.js";
import { showInTables } from "./tables.js";

export class Highlights {
  #marks;
  #seen = { state: new Seen(), marks: new Seen() };

  /** @param {LayerLoop} loop */
  constructor(loop) {
    this.loop = loop;
    this.#marks = new Marks(loop.loops);
    this.#seen.marks.isNew();
  }

  /** @returns {Step | undefined} */
  compare() {
    const { drawn, model, map, isLoaded } = this.loop;
    if (drawn?.tiles) {
      return isLoaded ? this.#compareTiles(drawn.tiles) : undefined;
    }
    const isNew =
      drawn &&
      isLoaded &&
      this.#seen.state.isNew(
        model.highlights,
        drawn,
        drawn.parts,
        drawn.version,
        map.resets,
        this.loop.refreshes.count,
      );
    return isNew ? () => this.#show(drawn.featureLayers, model.highlights) : undefined;
  }

  /**
   * The SDK cannot highlight a feature of tiles that is selected, or in the popup, so that is lit with the rest.
   * @param {Tiles} tiles
   * @returns {Step | undefined}
   */
  #compareTiles(tiles) {
    const { model, map } = this.loop;
    const chosen = [map.model.selection, map.model.popup].flatMap(({ layer, id = "" }) =>
      layer === model ? id : [],
    );
    const ids = [...new Set([...model.highlights, ...chosen])];
    const lit = ids.length > 0 ? [tiles, ...ids] : [];
    return this.#seen.marks.isNewList(lit) ? () => tiles.light(ids) : undefined;
  }

  /**
   * @param {Layer[]} layers
   * @param {string[]} ids
   */
  #show(layers, ids) {
    const { map, model } = this.loop;
    const marks = (ids.length > 0 ? layers : [])
      .map((layer) => ({
        layer,
        features: layer.graphics ? graphicsWith(layer, ids) : objectIdsIn(layer, ids),
      }))
      .filter(({ features }) => features.length > 0);
    const lit = marks.flatMap(({ layer, features }) => [layer, map.resets, ...features]);
    if (this.#seen.marks.isNewList(lit)) {
      this.#marks.show(map.element.view, marks).catch((error) => model.reportChange(error));
      showInTables(layers, ids);
    }
  }
}
