// One layer of the SDK's with its parts, and what of the model it has been given.

import { pick } from "../common/values.js";
import { propsOfEach } from "../styles/props.js";

// The SDK holds some kilobytes for each feature that it edits. A new layer costs far less.
const MOST_EDITS = 10000;

export class Drawn {
  /**
   * None if it could not be made.
   * @type {Layer | undefined}
   */
  layer;

  /** @type {Part[]} */
  parts = [];

  /**
   * What the layer has been given, and then each part of a group.
   * @type {Keyed[]}
   */
  props = [];

  /** @type {"waiting" | "loading" | "loaded" | "failed"} */
  state = "loading";

  /**
   * Holds back the loading of a layer that is waiting for its features.
   * @type {Gate | undefined}
   */
  gate;

  /** @type {Tiles | undefined} */
  tiles;

  /** How many features have been edited since it was last displayed. */
  heldEdits = 0;

  /** Whether the SDK holds so many of those that the next change is to build the layer again. */
  isFull = false;

  /** @param {LayerLoop} loop */
  constructor({ model, map, settings }, isBorrowed = false) {
    this.isBorrowed = isBorrowed;
    this.definition = settings.definition;
    this.choices = settings.choices;
    this.tries = model.tries;
    this.generation = map.generation;
    /** The features that the script supplies. */
    this.features = isBorrowed || model.features?.isAdopted ? undefined : model.features;
    this.plan = this.features?.plan;
    this.version = this.features?.version;
    this.featuresState = this.features?.state;
  }

  /**
   * Stands for a layer that a web map or the page has made. It has yet to get whatever the model has set.
   * @param {LayerLoop} loop
   * @param {Layer} layer
   */
  static borrowing(loop, layer) {
    const drawn = new Drawn(loop, true);
    const definition = pick(loop.model.defined, (key) => /^(type|id|url|portalItem)$/.test(key));
    const choices = new Map([...drawn.choices].filter(([key]) => key in definition));
    const props = propsOfEach(definition, undefined, []);
    return Object.assign(drawn, { layer, choices, definition, props });
  }

  /** The layers that hold its features: itself, or one for each kind of shape. */
  get featureLayers() {
    return this.parts.length > 0 ? this.parts.map(({ layer }) => layer) : [this.layer ?? []].flat();
  }

  /** @param {Features | undefined} features */
  isBehind(features) {
    const isSame = features?.version === this.version && features?.state === this.featuresState;
    return !features?.isAdopted && !(features === this.features && isSame);
  }

  /**
   * A loaded layer takes no new field or kind of shape.
   * @param {Features | undefined} features
   */
  cannotShow(features) {
    if (!features || features.isAdopted) {
      return this.features !== undefined;
    }
    if (features !== this.features || this.state === "waiting") {
      return features !== this.features || features.state !== "awaited";
    }
    const isOutgrown = features.plan.outline !== this.plan?.outline;
    const isCheaperNew = features.undrawn.size > (this.isFull ? 0 : MOST_EDITS);
    return !this.layer?.graphics && (isOutgrown || isCheaperNew);
  }
}
