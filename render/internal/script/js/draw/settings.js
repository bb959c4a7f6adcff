// Gives a layer, in place, the last value of each setting that the SDK accepts.

import { OUTRUN, Seen } from "../common/loops.js";
import { messageOf, reportedElsewhere } from "../common/report.js";
import { isSame, pick } from "../common/values.js";
import { changedKeys, sourceOf } from "../model/definition.js";
import { NO_FEATURES, Refusal, assign, construct } from "../sdk/layers.js";
import { propsOf, propsOfEach } from "../styles/props.js";

// Where a definition leaves these out, loading fills them in.
const LOADED = /^(renderer|title|copyright|labelingInfo|minScale|maxScale)$/;

export class AcceptedSettings {
  /** @type {WeakSet<Choice>} */
  #refused = new WeakSet();

  #refusals = 0;

  /**
   * What a borrowed layer had before it was changed.
   * @type {Keyed}
   */
  #originals = {};

  /** @type {Map<string, Choice>} */
  #choices = new Map();

  /** @type {LayerDefinition} */
  #definition = {};

  #seen = { model: new Seen(), drawn: new Seen() };

  /** @param {LayerLoop} loop */
  constructor(loop) {
    this.loop = loop;
  }

  /** For each key, the newest value that is not refused, or else the first. */
  get choices() {
    const { newest, choices } = this.loop.model.settings;
    if (this.#seen.model.isNew(newest, this.#refusals)) {
      const accepted = (/** @type {Choice[]} */ list) =>
        list.findLast((choice) => !this.#refused.has(choice)) ?? list[0];
      this.#choices = new Map([...choices].map(([key, list]) => [key, accepted(list)]));
      const given = [...this.#choices].filter(([, { value }]) => value !== undefined);
      this.#definition = Object.fromEntries(given.map(([key, { value }]) => [key, value]));
    }
    return this.#choices;
  }

  get definition() {
    return this.choices && this.#definition;
  }

  get areSet() {
    return this.loop.drawn?.choices === this.choices;
  }

  /**
   * Reports a value that the SDK has refused, and whether there is an earlier one to try.
   * @param {Refusal} refusal
   * @param {Map<string, Choice>} tried
   */
  refuse({ key, cause }, tried) {
    const choice = /** @type {Choice} */ (tried.get(key));
    if (!this.#refused.has(choice)) {
      this.#refused.add(choice);
      this.#refusals += 1;
      this.reportRefused(choice, cause);
    }
    return !this.#refused.has(/** @type {Choice} */ (this.choices.get(key)));
  }

  /**
   * @param {Choice} choice
   * @param {unknown} error
   */
  reportRefused({ isChange }, error) {
    const { model } = this.loop;
    if (isChange) {
      model.reportChange(error);
    } else {
      model.reportOnce([messageOf(error)]);
    }
  }

  /**
   * Gives a new layer what the user may have changed in a layer list, unless the server has spoken since.
   * @param {Drawn} old
   * @param {Drawn} drawn
   */
  keepUsers(old, { layer, choices }) {
    for (const key of ["visible", "opacity"]) {
      if (layer && old.layer && old.choices.get(key) === choices.get(key)) {
        layer[key] = old.layer[key];
      }
    }
  }

  /** @returns {Step | undefined} */
  compare() {
    const { drawn } = this.loop;
    const plan = drawn?.features?.plan;
    const isNew = this.#seen.drawn.isNew(drawn, this.choices, plan) || !this.areSet;
    return drawn && isNew ? () => this.#setAll(drawn, plan) : undefined;
  }

  /**
   * @param {Drawn} drawn
   * @param {Plan | undefined} plan
   */
  async #setAll(drawn, plan) {
    const { choices, definition, loop } = this;
    const layer = /** @type {Layer} */ (drawn.layer);
    const parts = drawn.features ? drawn.parts : [];
    const layers = parts.length > 1 ? [layer, ...drawn.featureLayers] : [layer];
    const kinds = parts.map(({ kind }) => kind);
    try {
      for (const [i, props] of propsOfEach(definition, plan, kinds).entries()) {
        // A value that is given again takes back what the user or the page has set.
        const isDue = (/** @type {string} */ key) =>
          choices.get(key) !== drawn.choices.get(key) || !isSame(props[key], drawn.props[i][key]);
        const isTaken = (/** @type {string} */ key) => !this.#refused.has(choices.get(key) ?? {});
        const keys = Object.keys({ ...drawn.props[i], ...props })
          .filter(isDue)
          .filter(isTaken);
        await this.#set(layers[i], props, keys, drawn.props[i]);
      }
    } catch (error) {
      if (error instanceof Refusal) {
        this.refuse(error, choices);
        return;
      }
      if (error === OUTRUN) {
        return;
      }
      loop.model.report(error);
    }
    const changed = changedKeys(drawn.definition, definition);
    Object.assign(drawn, { choices, definition });
    if (layer.graphics && changed.includes("renderer")) {
      loop.model.features?.touch();
    }
    if (
      !drawn.features &&
      changed.some((key) => /^(url|tiles|customParameters|apiKey)$/.test(key))
    ) {
      loop.refreshes.requery(layer, definition);
    }
  }

  /**
   * @param {Layer} layer
   * @param {Keyed} props
   * @param {string[]} keys
   * @param {Keyed} given what the layer has had, which is kept up
   */
  async #set(layer, props, keys, given) {
    for (const key of keys.filter((each) => each !== "url" && each in props)) {
      this.noteOriginal(layer, key);
      await assign(layer, { [key]: props[key] }, this.loop.builder);
      given[key] = props[key];
    }
    const dropped = keys.filter((key) => !(key in props));
    if (dropped.length > 0) {
      Object.assign(layer, await this.defaultsOf(layer, dropped));
      dropped.forEach((key) => delete given[key]);
    }
  }

  /**
   * @param {Layer} layer
   * @param {string} key that is about to be set
   */
  noteOriginal(layer, key) {
    if (this.loop.drawn?.isBorrowed && !(key in this.#originals)) {
      this.#originals[key] = layer[key];
    }
  }

  /**
   * Returns what a borrowed layer has or had of its own.
   * @param {string} key
   */
  originalOf(key) {
    const { drawn } = this.loop;
    return drawn?.isBorrowed && !(key in this.#originals)
      ? drawn.layer?.[key]
      : this.#originals[key];
  }

  /**
   * Only the SDK knows what a layer has in place of values that are no longer given.
   * @param {Layer} layer
   * @param {string[]} keys
   */
  async defaultsOf(layer, keys) {
    const { definition, choices, loop } = this;
    const { drawn, builder } = loop;
    if (drawn?.isBorrowed) {
      return pick(this.#originals, (key) => keys.includes(key));
    }
    const props = layer.type === definition.type ? sourceOf(propsOf(definition, drawn?.plan)) : {};
    if (drawn?.plan && layer.geometryType) {
      const empty = layer.type === "geojson" ? { url: NO_FEATURES } : { source: [] };
      Object.assign(props, empty, { geometryType: layer.geometryType, objectIdField: "id" });
    }
    const twin = await construct(layer.type, {}, builder, props);
    try {
      if (!drawn?.gate && (props.portalItem || keys.some((key) => LOADED.test(key)))) {
        await loop.loops.unless(
          () => this.choices !== choices,
          twin.load().catch(reportedElsewhere),
        );
      }
      return Object.fromEntries(keys.map((key) => [key, twin[key]]));
    } finally {
      twin.destroy();
    }
  }
}
