// Matches a list of definitions with the layers that a map has, by id.

import { attempt, mapOf } from "../elements/jobs.js";
import { takeItems } from "../features/features.js";
import { change } from "./diff.js";
import { discard, entries, isAlive, nameOf } from "./layers.js";

// Returns the entry of any layer, such as a web map's own.
/** @type {(layer: Layer) => Entry} */
export function entryOf(layer) {
  const entry = entries.get(layer) ?? {
    layer,
    settings: { type: layer.type, id: layer.id, url: layer.parsedUrl?.path },
    members: [],
  };
  entries.set(layer, entry);
  return entry;
}

/** @type {(map: MapOfLayers | undefined, id: string) => Layer} */
export function layerIn(map, id) {
  const layer = map?.findLayerById(id);
  if (!layer) {
    throw new Error(`the map has no layer with the id "${id}"`);
  }
  return layer;
}

// A definition that is as it was last rendered leaves its layer alone, whatever updates did since.
/** @type {(job: Job, definition: LayerDefinition | null, pass: Pass) => Promise<Entry>} */
export async function put(job, definition, pass) {
  const settings = { ...definition };
  const members = settings.type === "group" ? (settings.layers ?? []) : null;
  if (members) {
    delete settings.layers;
  }
  const items = takeItems(settings);
  const [text, data] = [settings, items].map((part) => JSON.stringify(part));
  let key = settings.id ?? text + data;
  while (pass.seen.has(key)) {
    key += "+";
  }
  pass.seen.add(key);
  const foreign = !pass.entries.has(key) && pass.forcedOn?.findLayerById(key);
  const entry = foreign
    ? entryOf(foreign)
    : (pass.entries.get(key) ?? { key, settings: {}, members: [] });
  if (!foreign) {
    pass.entries.set(key, entry);
  }
  const forced = !!pass.forcedOn;
  const fresh = forced || entry.data !== data || !entry.rows;
  if (forced || entry.text !== text || entry.data !== data) {
    if (!forced) {
      Object.assign(entry, { text, data });
    }
    await attempt(job, "layer", nameOf(settings), () =>
      change(job, entry, settings, fresh ? items : undefined, forced),
    );
  }
  const { layer } = entry;
  if (members && isAlive(layer)) {
    await place(job, entry, members, pass, () => layer);
  }
  return entry;
}

/** @type {(job: Job, holder: {members: Entry[]}, definitions: LayerDefinition[], pass: Pass, getParent: () => Promise<MapOfLayers> | Layer) => Promise<void>} */
async function place(job, holder, definitions, pass, getParent) {
  const [members, { layers }] = await Promise.all([
    Promise.all(definitions.map((each) => put(job, each, pass))),
    getParent(),
  ]);
  const before = holder.members;
  holder.members = members;
  pass.stale.push(...before);
  const wanted = members.map(({ layer }) => layer).filter(isAlive);
  const added = wanted.filter((layer) => !layers?.includes(layer));
  // The user may have reordered the layers, which stands until the server's order changes.
  if (!layers || (!added.length && members.every((entry, i) => entry === before[i]))) {
    return;
  }
  layers.addMany(added);
  // Other layers keep their places, and ours fill the rest.
  const ours = new Set(wanted);
  layers
    .toArray()
    .map((layer) => (ours.has(layer) && wanted.shift()) || layer)
    .forEach((layer, i) => layers.reorder(layer, i));
}

// A layer that only moved to another group has been seen, and stays.
/** @type {(stale: Entry[], pass: Pick<Pass, "seen" | "entries">) => void} */
export function sweep(stale, pass) {
  for (const entry of stale) {
    if (!entry.key || pass.seen.has(entry.key)) {
      continue;
    }
    pass.entries.delete(entry.key);
    sweep(entry.members, pass);
    discard(entry);
  }
}

/** @type {(entries: Map<string, Entry>, forcedOn?: MapOfLayers) => Pass} */
export const newPass = (entries, forcedOn) => ({ entries, forcedOn, seen: new Set(), stale: [] });

/** @type {(job: Job, definitions: LayerDefinition[], propsSet: Promise<unknown>) => Promise<void>} */
export async function renderLayers(job, definitions, propsSet) {
  const pass = newPass(job.entries);
  await place(job, job, definitions, pass, () => propsSet.then(() => mapOf(job)));
  sweep(pass.stale, pass);
}

// Builds a layer that is part of a property's value, and belongs to whatever takes that.
/** @type {(job: Job, definition: LayerDefinition) => Promise<Layer | null>} */
export const nestedLayer = async (job, definition) =>
  (await put(job, definition, newPass(new Map()))).layer ?? null;
