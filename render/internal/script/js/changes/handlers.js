// What each kind of change does. A handler may wait for modules, but stands aside for anything slower.

import { suggestion } from "../common/spelling.js";
import { setProperty } from "../elements/properties.js";
import { awaitFeatures, editStore } from "../layers/data.js";
import { layerIn } from "../layers/entry.js";
import { homeMap } from "../layers/home.js";
import { refresh } from "../layers/refresh.js";
import { entryOf, layerMaker, putLayer, removeLayer } from "../layers/tree.js";
import { newGeometry } from "../sdk/geometries.js";
import { revive } from "../sdk/revive.js";
import { beginEdit } from "../selection/editing.js";
import { highlight } from "../selection/highlights.js";
import { select } from "../selection/select.js";
import { fly } from "./camera.js";
import { fit } from "./fit.js";
import { filter, setLayer } from "./settings.js";

/** @param {Context} context */
async function entryNamed({ controller, name }) {
  return entryOf(controller, layerIn(await homeMap(controller), name));
}

/**
 * @param {Entry} entry
 * @param {StandAside} standAside
 */
async function awaitAllFeatures(entry, standAside) {
  await awaitFeatures(entry, standAside);
  for (const member of entry.members) {
    await awaitAllFeatures(member, standAside);
  }
}

/** @param {Context} context */
async function entryWithFeatures(context) {
  const entry = await entryNamed(context);
  await awaitAllFeatures(entry, context.standAside);
  return entry;
}

/**
 * Starts work that needs a view that is ready, for which later changes do not wait.
 * @param {Context} context
 * @param {() => Promise<unknown>} task
 */
function inBackground({ controller, kind, name }, task) {
  controller.attempt(kind, name, task);
}

/**
 * @param {Entry} entry
 * @param {StandAside} standAside
 */
async function refreshAll(entry, standAside) {
  if (entry.settings.type !== "group") {
    await refresh(entry, standAside);
  }
  for (const member of entry.members.filter(({ layer }) => layer?.refresh ?? layer?.layers)) {
    await refreshAll(member, standAside);
  }
}

/** @param {Context} context */
async function applyEdits(context) {
  const edits = /** @type {Edits} */ (context.edits);
  await editStore(await entryNamed(context), edits, context.standAside);
}

/**
 * @param {Context} context
 * @param {string} id
 */
async function selectFeature(context, id) {
  const { controller, content, ticket } = context;
  try {
    const entry = await (id ? entryWithFeatures(context) : entryNamed(context));
    const isWanted = controller.selections.claim(ticket);
    inBackground(context, () => select(entry, id, content, isWanted));
  } catch (error) {
    content?.remove();
    throw error;
  }
}

/** @type {Handlers} */
export const HANDLERS = {
  async set({ controller, name }, value) {
    const { element } = controller;
    if (!(name in element)) {
      const hint = suggestion(name, Object.getOwnPropertyNames(Object.getPrototypeOf(element)));
      throw new Error(`<${element.localName}> has no such property${hint}`);
    }
    await setProperty(controller, name, value);
  },

  async put({ controller, origin }, definition) {
    await putLayer(controller, definition, origin, await homeMap(controller));
  },

  async remove(context) {
    removeLayer(await entryNamed(context));
  },

  async show(context, visible) {
    const { layer } = await entryNamed(context);
    Object.assign(layer ?? {}, { visible });
  },

  async refresh(context) {
    await refreshAll(await entryNamed(context), context.standAside);
  },

  async filter(context, clause) {
    await filter(await entryNamed(context), clause, context.standAside);
  },

  async setLayer(context, setting) {
    await setLayer(await entryNamed(context), setting, context.standAside);
  },

  upsert: applyEdits,
  delete: applyEdits,
  select: selectFeature,
  popup: selectFeature,

  async highlight(context, ids) {
    highlight(await entryWithFeatures(context), ids);
  },

  async edit(context, id) {
    const entry = await entryWithFeatures(context);
    inBackground(context, () => beginEdit(entry, id));
  },

  async fit(context, ids) {
    const entry = await entryWithFeatures(context);
    const isWanted = context.controller.flights.claim(context.ticket);
    inBackground(context, () => fit(entry, ids, isWanted));
  },

  async goTo(context, place) {
    const { controller, ticket } = context;
    await controller.map();
    await revive(place, layerMaker(controller));
    const target = await newGeometry(place.geometry);
    const isWanted = controller.flights.claim(ticket);
    inBackground(context, () => fly(controller, target, isWanted, place.scale));
  },
};
