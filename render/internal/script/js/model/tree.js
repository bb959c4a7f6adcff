// Matches definitions with an element's layers, by id.

import { suggestion } from "../common/spelling.js";
import { isSame } from "../common/values.js";
import { changedKeys, describe, isSameBatch, nameOf } from "./definition.js";
import { LayerModel } from "./layer.js";
import { Members } from "./members.js";

// The user may have changed these since the definition last named them.
const VOLATILE = new Set(["visible", "opacity", "definitionExpression"]);

// These say together where the features come from.
const SOURCE = ["url", "portalItem", "source"];

/**
 * @param {string} id
 * @param {Iterable<string>} ids those that there are
 */
export function noLayer(id, ids) {
  return new Error(`the map has no layer with the id "${id}"${suggestion(id, ids)}`);
}

export class Tree {
  members = new Members();

  /**
   * By id, or else by their whole definition.
   * @type {Map<string, LayerModel>}
   */
  #layers = new Map();

  /**
   * What the last markup said of each layer, and which it had in each group. The map's key is "".
   * @type {Markup}
   */
  #markup = { layers: new Map(), groups: new Map() };

  /**
   * @param {Reporter} report
   * @param {(id: string) => LayerModel | undefined} borrow finds a layer that is not of this tree
   */
  constructor(report, borrow = () => undefined) {
    this.report = report;
    this.borrow = borrow;
  }

  /** @param {string} key */
  get(key) {
    const layer = this.#layers.get(key);
    return layer?.isRemoved ? undefined : layer;
  }

  get ids() {
    return [...this.#layers.values()].flatMap(
      ({ defined, isRemoved }) => (!isRemoved && defined.id) || [],
    );
  }

  /**
   * Applies what differs from the last markup, and leaves alone what updates did to the rest.
   * @param {Parsed[]} definitions
   */
  render(definitions) {
    const before = this.#markup;
    this.#markup = { layers: new Map(), groups: new Map() };
    this.#renderAll(definitions, "", this.members, before, new Set());
    for (const key of before.layers.keys()) {
      if (!this.#markup.layers.has(key)) {
        this.get(key)?.remove();
      }
    }
    this.#sweep();
  }

  /**
   * @param {Parsed[]} definitions
   * @param {string} groupKey
   * @param {Members} members
   * @param {Markup} before
   * @param {Set<string>} seen
   */
  #renderAll(definitions, groupKey, members, before, seen) {
    const all = this.#describeAll(definitions, seen);
    const keys = all.map(({ key }) => key);
    this.#markup.groups.set(groupKey, keys);
    const layers = all.flatMap((described) => {
      this.#markup.layers.set(described.key, described);
      const isNewHere = !before.groups.get(groupKey)?.includes(described.key);
      if (!this.get(described.key)) {
        // A group that comes back has all its members again.
        before.groups.delete(described.key);
      }
      return this.#renderOne(described, before.layers.get(described.key), isNewHere) ?? [];
    });
    if (!isSame(keys, before.groups.get(groupKey)) || layers.some(({ siblings }) => !siblings)) {
      this.#place(layers, members);
    }
    for (const { key, members: inner } of all) {
      const group = this.get(key);
      if (inner && group?.defined.type === "group") {
        this.#renderAll(inner, key, group.members, before, seen);
      }
    }
  }

  /**
   * Returns nothing for a layer that was removed, and of which the markup says nothing new.
   * @param {Described & {key: string}} described
   * @param {Described | undefined} last
   * @param {boolean} isNewHere
   */
  #renderOne(described, last, isNewHere) {
    const { key, settings, batch } = described;
    const layer = this.get(key);
    const keys = changedKeys(last?.settings ?? {}, settings);
    const hasNewFeatures = !last || !isSameBatch(last.batch, batch);
    if (keys.length === 0 && !hasNewFeatures && (layer || !isNewHere)) {
      return layer;
    }
    if (!layer) {
      return this.#create(described);
    }
    const whole = changedKeys(layer.defined, settings);
    if (!hasNewFeatures && !keys.some((each) => each === "type" || SOURCE.includes(each))) {
      // A Put may have given it another source, which these features are not of.
      const isSameSource = !whole.some((each) => each === "type" || SOURCE.includes(each));
      layer.define({ settings, batch: isSameSource ? batch : undefined }, keys, false);
    } else if (last && layer.defined.type === settings.type) {
      layer.define(described, [...keys, ...whole.filter((each) => SOURCE.includes(each))]);
    } else {
      layer.define(described, whole);
    }
    return layer;
  }

  /**
   * Adds a layer on top, or changes the one with its id. It sets again all that it names.
   * @param {Parsed} definition
   */
  put(definition) {
    const seen = new Set();
    const [described] = this.#describeAll([definition], seen);
    const isNew = described && !this.get(described.key) && !this.borrow(described.key);
    /** @type {LayerModel[]} */
    const displaced = [];
    const layer = described && this.#putOne(described, seen, displaced);
    if (layer && !layer.siblings && (isNew || displaced.includes(layer))) {
      this.members.add(layer);
    }
    displaced.filter(({ siblings }) => !siblings).forEach((each) => each.remove());
    this.#sweep();
  }

  /**
   * @param {Described & {key: string}} described
   * @param {Set<string>} seen
   * @param {LayerModel[]} displaced
   * @returns {LayerModel}
   */
  #putOne(described, seen, displaced) {
    const { key, settings, members } = described;
    const old = this.get(key) ?? this.borrow(key);
    const isTakenBack = (/** @type {string} */ each) =>
      VOLATILE.has(each) || !isSame(settings[each], old?.settings.newest[each]);
    const named = Object.keys(settings).filter(isTakenBack);
    old?.define(described, [...new Set([...changedKeys(old.defined, settings), ...named])]);
    const layer = old ?? this.#create(described);
    const before = layer.members.list;
    const inner = this.#describeAll(members ?? [], seen);
    const now = inner.map((each) => this.#putOne(each, seen, displaced));
    if (now.length !== before.length || now.some((each, i) => each !== before[i])) {
      this.#place(now, layer.members);
      for (const each of layer.members.list.filter((member) => !now.includes(member))) {
        layer.members.delete(each);
        displaced.push(each);
      }
    }
    return layer;
  }

  /**
   * Gives each definition that can be read its key.
   * @param {Parsed[]} definitions
   * @param {Set<string>} seen
   */
  #describeAll(definitions, seen) {
    return definitions.flatMap((definition) => {
      try {
        const described = describe(definition);
        const { settings, batch } = described;
        let key = settings.id ?? JSON.stringify([settings, batch?.items]);
        while (seen.has(key)) {
          key += "+";
        }
        seen.add(key);
        return { ...described, key };
      } catch (error) {
        this.report(
          "layer",
          nameOf(/** @type {LayerDefinition} */ (definition.value ?? {})),
          error,
        );
        return [];
      }
    });
  }

  /** @param {Described & {key: string}} described */
  #create(described) {
    const layer = new LayerModel(described.settings, this.report);
    layer.define(described, []);
    this.#layers.set(described.key, layer);
    return layer;
  }

  /**
   * @param {LayerModel[]} layers
   * @param {Members} members
   */
  #place(layers, members) {
    for (const layer of layers) {
      // A group that is to hold the group around it comes out of that first.
      if (members.group && members.isWithin(layer)) {
        this.members.add(members.group);
      }
      members.add(layer);
    }
    members.order(layers);
  }

  /** Removes the members of what is no longer a group, and forgets the layers that are gone. */
  #sweep() {
    for (const [key, layer] of this.#layers) {
      if (layer.defined.type !== "group") {
        layer.members.list.forEach((member) => member.remove());
      }
      if (layer.isRemoved) {
        this.#layers.delete(key);
      }
    }
  }
}
