// What is known of a layer. It outlives a layer object that has to be built again.

import { Notice } from "../common/notice.js";
import { suggestion } from "../common/spelling.js";

// A feed with a new fault in every message must not fill the memory.
const MESSAGES_REMEMBERED = 1000;

/**
 * Sent just before what a layer shows changes: for these ids, or for any. The promise is of the change.
 * @type {Notice<[Entry, Set<string> | undefined, Promise<unknown>]>}
 */
export const redrawing = new Notice();

/**
 * Sent when an entry has a new layer object.
 * @type {Notice<[Entry]>}
 */
export const built = new Notice();

/** @type {WeakMap<Layer, Entry>} */
export const entryByLayer = new WeakMap();

/**
 * @param {Layer | undefined} layer
 * @returns {layer is Layer}
 */
export function isAlive(layer) {
  return layer?.destroyed === false;
}

/**
 * @param {MapOfLayers | undefined} map
 * @param {string} id
 */
export function layerIn(map, id) {
  const layer = map?.findLayerById(id);
  if (!layer) {
    const ids = map?.allLayers.toArray().map((each) => each.id) ?? [];
    throw new Error(`the map has no layer with the id "${id}"${suggestion(id, ids)}`);
  }
  return layer;
}

/** @param {LayerDefinition} definition */
export function nameOf({ title, id, url, urlTemplate, portalItem, type = "" }) {
  return title || id || url || urlTemplate || portalItem?.id || type;
}

export class Entry {
  /**
   * The last definition, less its members and features.
   * @type {LayerDefinition}
   */
  settings = {};

  /**
   * What updates have set, until a definition changes it.
   * @type {LayerDefinition}
   */
  overrides = {};

  /**
   * What the payload last said, which a Put does not change.
   * @type {{settings: LayerDefinition, batch: Batch | undefined} | undefined}
   */
  rendered;

  /** @type {Layer | undefined} */
  layer;

  /** @type {Entry[]} */
  members = [];

  /** @type {FeatureStore | undefined} */
  store;

  /** @type {Drawing | undefined} */
  drawing;

  /**
   * Holds back the loading of a layer whose features are on their way.
   * @type {Gate | undefined}
   */
  gate;

  /** @type {{done: Promise<unknown>, aborter: AbortController} | undefined} */
  request;

  /** @type {string[]} */
  highlighted = [];

  isRemoved = false;

  /** Whether its store was made for a layer that is not ours to build again. */
  isAdopted = false;

  /** @type {Set<string>} */
  #reported = new Set();

  /**
   * @param {Controller} controller
   * @param {string | undefined} key its id, or else its definition; none for a layer that we did not build
   * @param {LayerMaker} maker of the layers that are parts of its definition
   */
  constructor(controller, key, maker) {
    this.controller = controller;
    this.key = key;
    this.maker = maker;
  }

  /** @returns {LayerDefinition} */
  get definition() {
    return { ...this.settings, ...this.overrides };
  }

  /** The layers that hold its features: itself, or one for each kind of shape. */
  get featureLayers() {
    return this.drawing?.parts.map(({ layer }) => layer) ?? (this.layer ? [this.layer] : []);
  }

  /** @param {unknown} error */
  report(error) {
    this.controller.report("layer", nameOf(this.settings), error);
  }

  /**
   * Reports faults of its definition or data, which building it again would find again.
   * @param {Iterable<string>} messages
   */
  reportOnce(messages) {
    if (this.#reported.size > MESSAGES_REMEMBERED) {
      this.#reported.clear();
    }
    for (const message of messages) {
      if (!this.#reported.has(message)) {
        this.#reported.add(message);
        this.report(new Error(message));
      }
    }
  }

  discard() {
    redrawing.send(this, undefined, Promise.resolve());
    this.isRemoved = true;
    this.request?.aborter.abort();
    this.request = undefined;
    this.highlighted = [];
    this.overrides = {};
    if (isAlive(this.layer)) {
      this.layer.destroy();
    }
  }
}
