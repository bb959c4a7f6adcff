// Matches a list of definitions with the layers that a map has, by id.

import { isSame } from "../common/values.js";
import { change } from "./change.js";
import { isSameBatch, split, within } from "./definition.js";
import { changedKeys } from "./diff.js";
import { Entry, entryByLayer, isAlive, layerIn, nameOf } from "./entry.js";

/**
 * @param {Map<string, Entry>} entries
 * @param {MapOfLayers} [putOn]
 * @returns {Pass}
 */
function newPass(entries, putOn) {
  return { entries, putOn, seen: new Set(), stale: [] };
}

/**
 * Returns what builds a layer that is part of a value, and finds one that a value names.
 * @param {Controller} controller
 * @param {MapOfLayers} [map]
 * @returns {LayerMaker}
 */
export function layerMaker(controller, map) {
  return {
    find: (id) => layerIn(map, id),
    async build(definition) {
      const origin = { text: JSON.stringify(definition), path: [] };
      return (await match(controller, definition, origin, newPass(new Map())))?.layer ?? null;
    },
  };
}

/**
 * Returns the entry of any layer, such as a web map's own.
 * @param {Controller} controller
 * @param {Layer} layer
 */
export function entryOf(controller, layer) {
  let entry = entryByLayer.get(layer);
  if (!entry) {
    entry = new Entry(controller, undefined, layerMaker(controller));
    const url = layer.parsedUrl?.path;
    entry.settings = { type: layer.type, id: layer.id, ...(url ? { url } : {}) };
    entry.layer = layer;
    entryByLayer.set(layer, entry);
  }
  return entry;
}

/**
 * @param {Controller} controller
 * @param {string} name
 * @param {Pass} pass
 */
function entryFor(controller, name, { seen, entries, putOn }) {
  let key = name;
  while (seen.has(key)) {
    key += "+";
  }
  seen.add(key);
  const foreign = !entries.has(key) && putOn?.findLayerById(key);
  if (foreign) {
    return entryOf(controller, foreign);
  }
  const entry = entries.get(key) ?? new Entry(controller, key, layerMaker(controller));
  entries.set(key, entry);
  return entry;
}

/**
 * A definition that is as it was last rendered leaves its layer alone, whatever updates did since.
 * @param {Entry} entry
 * @param {ReturnType<typeof split>} definition
 * @param {boolean} isPut
 */
async function follow(entry, { settings, batch }, isPut) {
  const { rendered } = entry;
  const hasSameFeatures = !isPut && rendered && isSameBatch(rendered.batch, batch);
  if (hasSameFeatures && isSame(rendered.settings, settings)) {
    return;
  }
  if (!isPut) {
    entry.rendered = { settings, batch };
  }
  const before = entry.definition;
  const keys = changedKeys(entry, settings, isPut);
  entry.settings = settings;
  keys.forEach((key) => delete entry.overrides[key]);
  const keepsFeatures = hasSameFeatures && entry.store && !before.url && !entry.isRemoved;
  await change(entry, before, keys, keepsFeatures ? undefined : batch);
}

/**
 * @param {Controller} controller
 * @param {LayerDefinition} definition
 * @param {Origin} origin
 * @param {Pass} pass
 */
async function match(controller, definition, origin, pass) {
  const name = nameOf(definition ?? {});
  const parts = await controller.attempt("layer", name, () => split(definition, origin));
  if (!parts) {
    return undefined;
  }
  const { settings, batch, members } = parts;
  const entry = entryFor(controller, settings.id ?? JSON.stringify([settings, batch?.items]), pass);
  await controller.attempt("layer", name, () => follow(entry, parts, pass.putOn !== undefined));
  if (members && isAlive(entry.layer)) {
    const entries = await matchAll(controller, members, within(origin, "layers"), pass);
    place(entry, entries, entry.layer, pass);
  }
  return entry;
}

/**
 * @param {Controller} controller
 * @param {LayerDefinition[]} definitions
 * @param {Origin} origin
 * @param {Pass} pass
 */
async function matchAll(controller, definitions, origin, pass) {
  const entries = await Promise.all(
    definitions.map((each, i) => match(controller, each, within(origin, i), pass)),
  );
  return entries.filter((entry) => entry !== undefined);
}

/**
 * @param {{members: Entry[]}} holder
 * @param {Entry[]} members
 * @param {{layers?: Collection<Layer>}} parent
 * @param {Pass} pass
 */
function place(holder, members, { layers }, pass) {
  const before = holder.members;
  holder.members = members;
  pass.stale.push(...before);
  const wanted = members.map(({ layer }) => layer).filter(isAlive);
  const added = wanted.filter((layer) => !layers?.includes(layer));
  // The user may have reordered the layers, which stands until the server's order changes.
  if (!layers || (added.length === 0 && members.every((entry, i) => entry === before[i]))) {
    return;
  }
  layers.addMany(added);
  // Other layers keep their places, and ours fill the rest.
  const ours = new Set(wanted);
  const order = layers.toArray().map((layer) => (ours.has(layer) && wanted.shift()) || layer);
  order.forEach((layer, i) => layers.reorder(layer, i));
}

/**
 * A layer that only moved to another group has been seen, and stays.
 * @param {Entry[]} stale
 * @param {Pass} pass
 */
function sweep(stale, pass) {
  for (const entry of stale) {
    if (entry.key !== undefined && !pass.seen.has(entry.key)) {
      pass.entries.delete(entry.key);
      sweep(entry.members, pass);
      entry.discard();
    }
  }
}

/**
 * @param {Controller} controller
 * @param {LayerDefinition[]} definitions
 * @param {Origin} origin
 * @param {Promise<MapOfLayers>} map
 */
export async function renderLayers(controller, definitions, origin, map) {
  const pass = newPass(controller.entries);
  const [entries, parent] = await Promise.all([
    matchAll(controller, definitions, origin, pass),
    map,
  ]);
  place(controller, entries, parent, pass);
  sweep(pass.stale, pass);
}

/**
 * @param {Controller} controller
 * @param {LayerDefinition} definition
 * @param {Origin} origin
 * @param {MapOfLayers} map
 */
export async function putLayer(controller, definition, origin, map) {
  const pass = newPass(controller.entries, map);
  const layer = (await match(controller, definition, origin, pass))?.layer;
  if (isAlive(layer) && !layer.parent) {
    map.layers.addMany([layer]);
  }
  sweep(pass.stale, pass);
}

/** @param {Entry} entry */
export function removeLayer(entry) {
  // The entry of a rendered layer stays, so that rendering the same again does not undo this.
  sweep(entry.rendered ? entry.members : [entry], newPass(entry.controller.entries));
  entry.discard();
}
