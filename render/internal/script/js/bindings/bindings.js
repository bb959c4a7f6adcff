// Starts and ends an element's bindings, which copy values into form fields.

import { nearest } from "../common/spelling.js";
import { layerIn } from "../draw/lookup.js";
import { watchErrors } from "./errors.js";
import { listen } from "./events.js";
import { watchHover } from "./pointer.js";
import { watchSelection } from "./selection.js";
import { watchExtent, watchProperties, watchVisible } from "./watched.js";

/** @type {Record<Exclude<Reading, EventReading>, Watch>} */
const WATCHES = {
  extent: watchExtent,
  hover: watchHover,
  selection: watchSelection,
  visible: watchVisible,
  errors: watchErrors,
};

/**
 * A layer that the map lacks may come later, by a Put. One that it has under nearly that id is a slip.
 * @param {Controller} controller
 * @param {string} id
 */
async function checkLayerID({ properties }, id) {
  const { map } = (await properties.servedView()).element;
  const ids = map?.allLayers.toArray().map((layer) => layer.id) ?? [];
  const guess = id.length > 3 ? nearest(id, ids) : undefined;
  // Ids that differ only in a number belong to a series.
  if (guess !== undefined && guess.replace(/\d/g, "") !== id.replace(/\d/g, "")) {
    layerIn(map, id);
  }
}

/**
 * @param {Watcher} watcher
 * @param {Binding[]} bindings
 */
async function start(watcher, bindings) {
  const { controller, signal } = watcher;
  const [{ event, reads }] = bindings;
  const watch = WATCHES[/** @type {keyof WATCHES} */ (reads)] ?? watchProperties;
  if (watch !== watchErrors) {
    // This also refuses built-in elements. Their payload has reported that.
    const { localName } = controller.element;
    const isDefined = await customElements.whenDefined(localName).catch(() => false);
    if (!isDefined) {
      return;
    }
  }
  if (!event && watch !== watchErrors) {
    // The first values are those that the payload sets.
    await Promise.all([controller.element.componentOnReady?.(), controller.caughtUp()]);
  }
  for (const { field, layer } of bindings.filter((binding) => binding.layer)) {
    controller.attempt("binding", field, () => checkLayerID(controller, String(layer)));
  }
  if (!signal.aborted) {
    await (event ? listen : watch)(watcher, bindings);
  }
}

/**
 * Bindings share a watcher where they must be filled together.
 * @param {Binding[]} bindings
 */
function groupsOf(bindings) {
  /** @type {Map<unknown, Binding[]>} */
  const groups = new Map();
  for (const binding of bindings) {
    const { event, reads } = binding;
    const key = event ?? (!reads || reads === "extent" ? reads : binding);
    groups.set(key, [...(groups.get(key) ?? []), binding]);
  }
  return [...groups.values()];
}

/**
 * Bindings that have not changed go on as they are. Started again, an extent
 * would fire, and a server that answers by rendering the map would never rest.
 * @param {Controller} controller
 */
export function rebind(controller) {
  const before = controller.watchers;
  controller.watchers = new Map();
  for (const group of groupsOf(controller.bindings)) {
    const key = JSON.stringify(group);
    const aborter = before.get(key) ?? controller.watchers.get(key) ?? new AbortController();
    const isRunning = before.delete(key) || controller.watchers.has(key);
    controller.watchers.set(key, aborter);
    if (!isRunning) {
      const watcher = { controller, signal: aborter.signal };
      controller.attempt("binding", group[0].field, () => start(watcher, group));
    }
  }
  before.forEach((aborter) => aborter.abort());
}

/** @param {Controller} controller */
export function unbind(controller) {
  controller.watchers.forEach((aborter) => aborter.abort());
  controller.watchers.clear();
}
