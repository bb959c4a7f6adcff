// Keeps the layers of an element's map as its model has them. It starts a loop for each layer, and
// gives the model the layers that are not ours, such as a web map's own.

import { Seen, wakeAll } from "../common/loops.js";
import { parse } from "../model/definition.js";
import { LayerModel } from "../model/layer.js";
import { Tree } from "../model/tree.js";
import { isAlive } from "../sdk/layers.js";
import { urlOf } from "../sdk/private.js";
import { mapOf } from "../sdk/views.js";
import { Clicks } from "./clicks.js";
import { LayerLoop } from "./layer.js";
import { loopByLayer } from "./lookup.js";
import { Order } from "./order.js";

export class MapLoop {
  /**
   * The map that new layers go into.
   * @type {MapOfLayers | undefined}
   */
  map;

  /** Counts the web maps that the element has shown. */
  generation = 0;

  /** @type {Map<LayerModel, LayerLoop>} */
  layers = new Map();

  /** Counts the times that the SDK has dropped highlights: a layer has moved, or the view has started again. */
  resets = 0;

  /** Is called before a layer's loop changes what a popup may be showing. */
  beforeRedraw = () => {};

  /**
   * The layers that changes have named, and that are not ours.
   * @type {Map<string, LayerModel>}
   */
  #borrowed = new Map();

  /** @type {string | undefined} */
  #itemId;

  #order = new Order();
  #seen = { members: new Seen() };
  #hasLooked = false;

  /** @param {Controller} host */
  constructor(host) {
    this.host = host;
    this.element = host.element;
    this.model = host.model;
    this.loops = host.loops;
    this.clicks = new Clicks(this);
    // The element may have another map by then.
    this.element.addEventListener("arcgisViewReadyChange", () => {
      this.resets += 1;
      wakeAll();
    });
    this.loops.run(
      () => this.#compare(),
      (error) => host.report("element", host.name, error),
    );
  }

  /** Whether it can say which layers there are besides ours. A property may be about to change that. */
  get isKnown() {
    return this.#hasLooked && this.map === this.element.map && !this.host.properties.arePending;
  }

  /** Whether every layer that can be made now is in its place. */
  get isArranged() {
    const isPlaced = this.#order.isDone(this.model.tree.members, this);
    return (
      this.isKnown &&
      (!this.map || isPlaced) &&
      [...this.layers.values()].every((loop) => loop.isArranged)
    );
  }

  /** Resolves when the view is ready. Its own when() does not wait for a second web map. */
  ready() {
    return this.loops.until(() => this.isKnown && this.element.view.ready);
  }

  /** @returns {Step | undefined} */
  #compare() {
    const { members } = this.model.tree;
    const { map } = this;
    members.list.forEach((layer) => this.loopOf(layer));
    if (!this.host.isDefined || !this.host.needsMap || this.host.properties.arePending) {
      return undefined;
    }
    if (!this.isKnown) {
      return () => this.#takeMap();
    }
    if (!map) {
      const isAsked = members.list.length > 0 && this.#seen.members.isNew(...members.list);
      return isAsked ? () => Promise.reject(new Error("it has no map")) : undefined;
    }
    return map.destroyed ? undefined : this.#order.compare(members, map.layers, this);
  }

  /** The layers move to another web map. One that the page's own code has put in place of ours gets only later ones. */
  async #takeMap() {
    const before = this.map;
    const asked = this.element.map;
    const isOutrun = () => asked !== undefined && this.element.map !== asked;
    const map = await this.loops.unless(
      isOutrun,
      mapOf(this.element, () => this.loops.isStopped),
    );
    const isOther = before && (before.destroyed || this.#itemId !== map?.portalItem?.id);
    this.map = map;
    this.#itemId = map?.portalItem?.id;
    this.#hasLooked = true;
    // The first map's failure is reported as that of the view's start.
    if (before && map?.loadError) {
      this.host.report("view", this.host.name, map.loadError);
    }
    if (isOther) {
      this.generation += 1;
      this.#order = new Order();
      this.#borrowAgain();
    }
  }

  /** What changes did to a web map's layer, they do to the next one's with its id. */
  #borrowAgain() {
    for (const [id, model] of this.#borrowed) {
      const layer = this.#allLayers().find((each) => each.id === id && !loopByLayer.has(each));
      this.layers.get(model)?.stop();
      if (layer) {
        this.layers.set(model, new LayerLoop(this, model, layer));
        if (model.features?.isAdopted) {
          model.features.ask({}, 0);
        }
      }
    }
  }

  /** @param {string} id */
  isHeld(id) {
    const model = this.model.tree.get(id);
    return model !== undefined && this.loopOf(model).isHeld;
  }

  #allLayers() {
    return this.map?.destroyed === false ? this.map.allLayers.toArray() : [];
  }

  /**
   * Returns the ids of the layers in the map that the model has not removed.
   * @returns {string[]}
   */
  ids() {
    return this.#allLayers().flatMap((layer) => (isGone(layer) ? [] : layer.id));
  }

  /**
   * Returns the model of a layer in the map, which is made if the layer is not ours.
   * @param {string} id
   */
  borrow(id) {
    if (this.isKnown && !this.map) {
      throw new Error("it has no map");
    }
    const layer = this.#allLayers().find((each) => each.id === id && !isGone(each));
    return layer && this.#modelOf(layer);
  }

  /**
   * @param {Layer} layer
   * @returns {LayerModel}
   */
  #modelOf(layer) {
    const model = loopByLayer.get(layer)?.model ?? this.#startBorrowing(layer);
    if (model.defined.type === "group") {
      const members = layer.layers?.toArray().filter((each) => !isGone(each)) ?? [];
      model.borrowedMembers = members.map((each) => this.#modelOf(each));
    }
    return model;
  }

  /** @param {Layer} layer */
  #startBorrowing(layer) {
    const { type, id, portalItem } = layer;
    const url = urlOf(layer);
    const source = url ? { url } : portalItem && { portalItem: { id: portalItem.id } };
    const model = new LayerModel({ type, id, ...source }, this.host.reportFault, true);
    this.#borrowed.set(id, model);
    this.layers.set(model, new LayerLoop(this, model, layer));
    return model;
  }

  /**
   * @param {LayerModel} model
   * @returns {LayerLoop}
   */
  loopOf(model) {
    const loop = this.layers.get(model) ?? new LayerLoop(this, model);
    this.layers.set(model, loop);
    return loop;
  }

  /**
   * Builds a layer that is a part of some value, such as a basemap. Changes reach it once it is in a map.
   * @param {LayerDefinition} definition
   */
  async build(definition) {
    const tree = new Tree(this.host.reportFault);
    tree.render([parse(JSON.stringify(definition))]);
    const loop = tree.members.list[0] && this.loopOf(tree.members.list[0]);
    await this.loops.until(() => !loop || (loop.isArranged && !loop.isHeld));
    return loop?.layer ?? null;
  }

  stop() {
    for (const { layer, model } of this.layers.values()) {
      model.features?.close();
      if (isAlive(layer) && !model.isBorrowed) {
        layer.destroy();
      }
    }
  }
}

/**
 * Reports whether the model has removed a layer, or the group that it is in.
 * @param {Layer | undefined} layer
 * @returns {boolean}
 */
function isGone(layer) {
  if (!layer) {
    return false;
  }
  return loopByLayer.get(layer)?.model.isRemoved ?? isGone(/** @type {Layer} */ (layer.parent));
}
