// Does for a layer of vector tiles what the SDK does only for other layers: ids, highlights and fresh data.

import { TileAnswers } from "../checks/answers.js";
import { notForTiles, unknownInTiles } from "../checks/tiles.js";
import { unknownColors } from "../checks/colors.js";
import { isAbort } from "../common/report.js";
import { pause } from "../common/waiting.js";
import { namesInTile, withLayer } from "../features/mvt.js";
import { pathOf } from "../model/definition.js";
import { construct, isAlive, refresh } from "../sdk/layers.js";
import { aroundTileRequests, isRedrawingTiles, setTileAddress } from "../sdk/private.js";
import { layerViewOf } from "../sdk/views.js";
import { litLayers, styleOf } from "../styles/paint.js";
import { featureTilesAddress } from "../styles/tiles.js";

// The SDK asks for every tile in view again for each highlight. A large screen shows about 40.
const TILES_KEPT = 64;

/** @type {WeakMap<Layer, Tiles>} */
export const tilesByLayer = new WeakMap();

/**
 * Is the view's own hit test, but safe for tiles. The SDK finds nothing in a tile while it
 * draws that again, or indexes it for another test. Such a test is repeated.
 * @param {View} view
 * @param {unknown} place
 * @param {Layer[]} include
 * @returns {ReturnType<View["hitTest"]>}
 */
export async function hitTest(view, place, include) {
  const all = include.flatMap((layer) => tilesByLayer.get(layer) ?? []);
  const activity = () => all.map(({ reuses, turns }) => [reuses, turns]).join();
  await Promise.all(all.map((tiles) => tiles.untilHittable()));
  const before = activity();
  const found = await view.hitTest(place, { include });
  if (all.length > 0 && view.type === "2d") {
    await pause(0);
    await Promise.all(all.map((tiles) => tiles.untilHittable()));
    return activity() === before ? found : hitTest(view, place, include);
  }
  return found;
}

export class Tiles {
  /** Counts the requests that a kept tile has answered, and the changes that have been made. */
  reuses = 0;
  turns = 0;

  /** Whether the layer must be built again, since this release cannot refresh it. */
  isStale = false;

  /** @type {Map<string, ArrayBuffer>} */
  #kept = new Map();

  /**
   * The attributes of each layer that a tile has had.
   * @type {Map<string, Set<string>>}
   */
  #seen = new Map();

  /** @type {string[]} */
  #lit = [];

  /** @type {Promise<unknown>} */
  #lastTurn = Promise.resolve();

  #answers = new TileAnswers();
  #canBeDrawn = true;
  #isJudging = false;
  #isLightDue = false;

  /**
   * Makes the SDK's layer.
   * @param {LayerLoop} loop
   * @param {Drawn} drawn
   */
  static async build(loop, { definition, props }) {
    const { renderer } = definition;
    loop.builder.warn([...notForTiles(renderer), ...unknownColors(renderer)]);
    const style = styleOf(definition, featureTilesAddress(definition, loop.refreshes.stamp));
    return new Tiles(
      loop,
      definition,
      await construct("vector-tile", props[0], loop.builder, { style }),
    );
  }

  /**
   * @param {LayerLoop} loop
   * @param {LayerDefinition} definition
   * @param {Layer} layer
   */
  constructor(loop, definition, layer) {
    this.loop = loop;
    this.definition = definition;
    this.layer = layer;
    this.idField = definition.idField ?? "id";
    tilesByLayer.set(layer, this);
    layer.on("layerview-create-error", () => {
      this.#canBeDrawn = false;
    });
  }

  /** Is called once the layer has loaded. */
  start() {
    this.layer.on("refresh", () => {
      this.#kept = new Map();
    });
    aroundTileRequests(this.layer, async (ask, [level, row, column]) => {
      const key = [level, column, row].join("/");
      const kept = this.#kept;
      this.reuses += kept.has(key) ? 1 : 0;
      const tile = kept.get(key) ?? (await this.#fetch(key, ask));
      kept.delete(key);
      if (tile) {
        kept.set(key, tile);
      }
      [...kept.keys()].slice(0, -TILES_KEPT).forEach((oldest) => kept.delete(oldest));
      // In a tile that has failed or no longer has the layer, the SDK would keep what it had drawn.
      return withLayer(tile ?? new ArrayBuffer(0), this.definition.sourceLayer ?? "");
    });
  }

  /**
   * Resolves to nothing for a tile that is worth asking for again.
   * @param {string} key
   * @param {() => Promise<unknown>} ask
   */
  async #fetch(key, ask) {
    try {
      const tile = /** @type {ArrayBuffer} */ ((await ask()) ?? new ArrayBuffer(0));
      for (const [name, attributes] of namesInTile(tile)) {
        this.#seen.set(name, new Set([...(this.#seen.get(name) ?? []), ...attributes]));
      }
      this.#answers.noteTile();
      return tile;
    } catch (error) {
      if (isAbort(error)) {
        throw error;
      }
      return this.#answers.noteError(key, error) ? new ArrayBuffer(0) : undefined;
    } finally {
      this.#judge();
    }
  }

  /** Judges the tiles of a view together, so that it does not matter which comes first. */
  async #judge() {
    if (this.#isJudging) {
      return;
    }
    this.#isJudging = true;
    await pause();
    await this.#untilAtRest();
    this.#isJudging = false;
    if (!isAlive(this.layer)) {
      return;
    }
    const { model, map } = this.loop;
    const fault = this.#answers.newFault();
    if (fault) {
      model.report(new Error(fault));
    }
    const others = [...map.layers.keys()]
      .map(({ settings }) => settings.newest)
      .filter(({ tiles }) => pathOf(tiles) === pathOf(model.settings.newest.tiles))
      .map(({ sourceLayer }) => sourceLayer);
    const idField = this.#lit.length > 0 ? this.idField : this.definition.idField;
    model.reportOnce(unknownInTiles({ ...this.definition, idField }, this.#seen, others));
  }

  /** @param {(layerView: LayerView) => boolean} isBusy */
  async #until(isBusy) {
    const { element } = this.loop.map;
    const isWaiting = () => {
      const layerView = element.view?.ready && layerViewOf(element.view, this.layer);
      return !layerView || isRedrawingTiles(element.view, layerView) || isBusy(layerView);
    };
    while (isAlive(this.layer) && this.#canBeDrawn && isWaiting()) {
      await pause();
    }
  }

  #untilAtRest() {
    return this.#until(({ updating }) => updating);
  }

  /** Resolves when the view can say which features are at a place. */
  async untilHittable() {
    if (this.loop.map.element.localName === "arcgis-scene") {
      this.loop.model.reportOnce([
        "a scene cannot tell which feature of tiles is under the pointer",
      ]);
    } else {
      await this.#until(() => false);
    }
  }

  /**
   * A change makes the SDK drop the tiles that are on their way, and a change that is under way.
   * @param {() => unknown} change
   */
  #inTurn(change) {
    const turn = this.#lastTurn.then(async () => {
      await this.#untilAtRest();
      this.turns += 1;
      await (isAlive(this.layer) && change());
      await pause();
    });
    this.#lastTurn = turn.catch((error) => this.loop.model.reportChange(error));
    return this.#lastTurn;
  }

  /** @param {string[]} ids the only features to highlight */
  light(ids) {
    this.#lit = ids;
    if (!this.#isLightDue) {
      this.#isLightDue = true;
      this.#inTurn(() => {
        this.#isLightDue = false;
        litLayers(this.definition, this.#lit).forEach((each) => this.layer.setStyleLayer(each));
        this.#judge();
      });
    }
  }

  /** Fetches the tiles again, from the layer's newest address. */
  reload() {
    return this.#inTurn(async () => {
      const { map, settings, refreshes } = this.loop;
      this.isStale = !this.layer.refresh || map.element.view.type !== "2d";
      if (!this.isStale) {
        setTileAddress(this.layer, featureTilesAddress(settings.definition, refreshes.stamp));
        await refresh(this.layer);
      }
    });
  }

  /**
   * Returns the id by which the server knows a feature that the view has found.
   * @param {Graphic} graphic
   */
  idOf({ attributes }) {
    const id = attributes?.[this.idField];
    const isRounded = Number.isInteger(id) && !Number.isSafeInteger(id);
    if (id == null || isRounded) {
      const why = isRounded
        ? "is too large a number to be exact; cast it to text"
        : "is missing; IDField names that attribute";
      this.loop.model.reportOnce([`a feature's id, "${this.idField}", ${why}`]);
      return undefined;
    }
    return String(id);
  }
}
