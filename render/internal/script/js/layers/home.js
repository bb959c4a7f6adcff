// Moves an element's layers, with all that updates did to them, when it shows another web map.

import { build, buildWaiting } from "./build.js";
import { nameOf } from "./entry.js";

/**
 * The SDK may have destroyed the layers with their map.
 * @param {Entry} entry
 * @param {{layers?: Collection<Layer>}} parent
 */
async function move(entry, parent) {
  const old = entry.layer;
  if (entry.isRemoved || !old) {
    return;
  }
  if (old.destroyed) {
    await (entry.request && entry.gate ? buildWaiting(entry) : build(entry));
    Object.assign(entry.layer ?? {}, { visible: old.visible, opacity: old.opacity });
  }
  const layer = /** @type {Layer} */ (entry.layer);
  if (!parent.layers?.includes(layer)) {
    parent.layers?.addMany([layer]);
  }
  await moveAll(entry.members, layer);
}

/**
 * @param {Entry[]} entries
 * @param {{layers?: Collection<Layer>}} parent
 */
async function moveAll(entries, parent) {
  for (const entry of entries) {
    await entry.controller.attempt("layer", nameOf(entry.settings), () => move(entry, parent));
  }
}

/**
 * Resolves to the element's map, once the layers are in it. It is for a step of the schedule.
 * A map that the page's own code has put in place of ours gets none.
 * @param {Controller} controller
 */
export async function homeMap(controller) {
  const map = await controller.map();
  const before = controller.home;
  const itemId = map.portalItem?.id;
  controller.home = { map, itemId };
  // The first map's failure is reported as that of the view's start.
  if (map.loadError && before && before.map !== map) {
    controller.report("view", controller.name, map.loadError);
  }
  if (before && before.map !== map && (before.itemId !== itemId || before.map.destroyed)) {
    const all = [...controller.entries.values()];
    const inGroups = new Set(all.flatMap(({ members }) => members));
    const put = all.filter((entry) => !entry.rendered && !inGroups.has(entry));
    await moveAll([...controller.members, ...put], map);
  }
  return map;
}

/** @param {Controller} controller */
export function followMap(controller) {
  if (controller.home && controller.home.map !== controller.element.map) {
    controller.enqueue({ changesLayers: true, run: () => homeMap(controller) });
  }
}
