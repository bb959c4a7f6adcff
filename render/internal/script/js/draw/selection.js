// Finds the feature that the model has selected among those that its layer shows, and highlights it.

import { Seen } from "../common/loops.js";
import { noFeature } from "../model/layer.js";
import { Marks } from "../sdk/marks.js";
import { layerOf } from "../sdk/private.js";
import { graphicsOf } from "./lookup.js";

/** @type {WeakMap<Wish, Search>} */
const searches = new WeakMap();

/** Follows one wish's feature through its layer's changes. */
class Search {
  /** @type {Promise<Graphic[]> | undefined} */
  #graphics;

  #seen = new Seen();
  #isJudged = false;

  /**
   * @param {MapLoop} map
   * @param {Wish} wish
   * @param {Graphic} [known] what the layer shows of it now
   */
  constructor(map, wish, known) {
    this.map = map;
    this.wish = wish;
    this.id = wish.id ?? "";
    if (known && this.#loop) {
      this.#hasChanged(this.#loop);
      this.#graphics = Promise.resolve([known]);
      this.#isJudged = true;
    }
  }

  get #loop() {
    const owner = this.wish.layer?.ownerOf(this.id);
    return owner && this.map.layers.get(owner);
  }

  /** It is the same promise until they may have changed. */
  get graphics() {
    const loop = this.#loop;
    // What was found stays while the layer is being changed, or built again from features that are here.
    if (
      !loop ||
      loop.isBusy ||
      (!loop.isLoaded && !loop.hasFailed && loop.drawn?.state !== "waiting")
    ) {
      return this.#graphics;
    }
    const isJudged = !this.#isJudged && this.#isCaughtUp(loop);
    this.#isJudged ||= isJudged;
    if (this.#hasChanged(loop) || isJudged) {
      this.#graphics = loop.isLoaded ? this.#find(loop, isJudged) : undefined;
    }
    return this.#graphics;
  }

  /** @param {LayerLoop} loop */
  #hasChanged({ drawn, isLoaded, clause, refreshes }) {
    const pieces = (drawn?.parts ?? []).flatMap(({ objectIds, rows }) =>
      (objectIds.get(this.id) ?? []).flatMap((objectId) => [objectId, rows.get(objectId)]),
    );
    const template = drawn?.choices.get("popupTemplate");
    return this.#seen.isNew(drawn, isLoaded, clause.where, template, refreshes.count, ...pieces);
  }

  /**
   * Reports whether the layer shows all that it will of the feature.
   * @param {LayerLoop} loop
   */
  #isCaughtUp({ isLoaded, clause, refreshes }) {
    const hasData = (/** @type {LayerModel} */ { features }) =>
      features
        ? features.requests.length === 0 && !features.undrawn.has(this.id)
        : refreshes.isDone;
    return isLoaded && clause.isSettled && Boolean(this.wish.layer?.leaves.every(hasData));
  }

  /**
   * @param {LayerLoop} loop
   * @param {boolean} isJudged whether it is a fault if the layer does not show the feature
   */
  async #find(loop, isJudged) {
    const { id, wish } = this;
    const { element, model } = this.map;
    const { drawn } = loop;
    const layers = drawn?.definition.type === "group" ? [] : (drawn?.featureLayers ?? []);
    try {
      await this.map.ready();
      if (drawn?.tiles) {
        const clicked = wish.content && (await this.map.clicks.graphicOf(drawn.tiles, id));
        if (wish.content && !clicked && isJudged) {
          throw new Error(
            `a popup on tiles opens where its feature was clicked, and "${id}" was not`,
          );
        }
        return [clicked ?? []].flat();
      }
      const graphics = await graphicsOf(layers, id, {
        outSpatialReference: element.view.spatialReference,
      });
      if (graphics.length === 0 && isJudged && !wish.isStale?.()) {
        throw noFeature([id]);
      }
      return graphics;
    } catch (error) {
      if (loop.drawn === drawn && loop.layer && [model.selection, model.popup].includes(wish)) {
        wish.layer?.reportChange(error);
      }
      return [];
    }
  }
}

/**
 * Returns the graphics of a wish's feature, the topmost first, as one promise until they may have changed.
 * @param {MapLoop} map
 * @param {Wish} wish
 * @param {Graphic} [known] what the layer shows of it now
 */
export function graphicsFor(map, wish, known) {
  const search = searches.get(wish) ?? new Search(map, wish, known);
  searches.set(wish, search);
  return search.graphics;
}

/** @param {MapLoop} map */
export function followSelection(map) {
  const { model, loops, element } = map;
  const marks = new Marks(loops);
  const seen = new Seen();
  const fail = (/** @type {unknown} */ error) => model.selection.layer?.reportChange(error);
  const compare = () => {
    const wish = model.selection;
    const found = graphicsFor(map, wish);
    const show = async () => {
      const graphics = await loops.unless(
        () => model.selection !== wish,
        found ?? Promise.resolve([]),
      );
      const markOf = (/** @type {Graphic} */ graphic) => ({
        layer: /** @type {Layer} */ (layerOf(graphic)),
        features: graphic,
      });
      marks.show(element.view, graphics.map(markOf)).catch(fail);
    };
    return seen.isNew(found, map.resets) ? show : undefined;
  };
  loops.run(compare, fail);
}
