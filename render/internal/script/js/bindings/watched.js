// The bindings that watch an element: a property, the extent, and the visible layers.

import { pause } from "../common/waiting.js";
import { boundsText } from "../features/bounds.js";
import { loopByLayer } from "../draw/lookup.js";
import { announce } from "../forms/forms.js";
import { inDegrees } from "../sdk/geometries.js";
import { load } from "../sdk/modules.js";
import { MODULES } from "../sdk/names.js";
import { readPath } from "./paths.js";
import { StateField } from "./state.js";

// For the properties that reactiveUtils cannot see, such as Calcite's.
const POLL_MS = 200;
// It is these properties' whole point to change while a view starts.
const LOAD_STATES = /^(ready|updating|suspended|stationary)$/;

// The SDK gives such an id to a layer that has none, and another on the next visit.
const MADE_UP_ID = /^[\da-f]{10,}-layer-\d+$/;

/**
 * Calls a function whenever a value of the SDK's changes, until the binding ends.
 * @template T
 * @param {Watcher} watcher
 * @param {() => T} getValue
 * @param {(value: T) => unknown} changed
 */
async function watchValue({ signal }, getValue, changed, initial = false) {
  const utils = /** @type {ReactiveUtils} */ (await load(MODULES.reactiveUtils));
  if (!signal.aborted) {
    const handle = utils.watch(getValue, changed, { initial });
    signal.addEventListener("abort", () => handle.remove());
  }
}

/** @type {Watch} */
export async function watchProperties(watcher, bindings) {
  const { controller, signal } = watcher;
  const { element } = controller;
  const fields = bindings.map(({ field }) => new StateField(watcher, field));
  /** @type {Set<Binding>} */
  const failing = new Set();
  /** @param {Binding} binding */
  const read = (binding) => {
    try {
      const text = readPath(element, binding);
      failing.delete(binding);
      return text;
    } catch (error) {
      if (!failing.has(binding)) {
        failing.add(binding);
        controller.report("binding", binding.field, error);
      }
      return undefined;
    }
  };
  // What a view works out as it starts, such as its centre, is still its first value.
  let hasStarted = !controller.isView;
  let isFirst = true;
  const update = () => {
    if (!element.isConnected) {
      return;
    }
    // Every field is filled before any fires.
    const changed = bindings.flatMap((binding, i) => {
      const text = read(binding);
      const field = text === undefined ? undefined : fields[i].hold(text);
      return field && !isFirst && (hasStarted || LOAD_STATES.test(binding.property ?? ""))
        ? field
        : [];
    });
    isFirst = false;
    hasStarted ||= element.view.ready && element.view.stationary;
    changed.forEach(announce);
  };
  if (element.localName.startsWith("arcgis-")) {
    await watchValue(watcher, () => [bindings.map(read), element.ready], update);
  }
  while (!signal.aborted) {
    update();
    await pause(POLL_MS);
  }
}

/** @type {Watch} */
export async function watchExtent(watcher, bindings) {
  const { controller } = watcher;
  const { view } = controller.element;
  const fields = bindings.map(({ field }) => new StateField(watcher, field));
  /** @param {Geometry} extent */
  const post = async (extent) => {
    // What a view shows can reach past all that its projection has a meaning for.
    const { xmin = -180, ymin = -90, xmax = 180, ymax = 90 } = (await inDegrees(extent)) ?? {};
    const text = boundsText([xmin, ymin, xmax, ymax]);
    fields.flatMap((field) => field.hold(text) ?? []).forEach(announce);
  };
  await watchValue(
    watcher,
    () => view.ready && view.stationary && view.extent,
    (extent) => extent && controller.attempt("binding", bindings[0].field, () => post(extent)),
    true,
  );
}

/**
 * Returns the ids of the layers that are switched on, whether or not their group is.
 * @param {{layers?: Collection<Layer>}} parent
 * @returns {string[]}
 */
function visibleIDs({ layers }) {
  return (layers?.toArray() ?? []).flatMap((layer) => {
    const drawn = loopByLayer.get(layer)?.drawn;
    // Widgets add hidden layers of their own.
    const isHelper = (!drawn || drawn.isBorrowed) && layer.listMode === "hide";
    const isNamed = !isHelper && !MADE_UP_ID.test(layer.id);
    const members = drawn?.features ? [] : visibleIDs(layer);
    return isNamed && layer.visible ? [layer.id, ...members] : members;
  });
}

/** @type {Watch} */
export async function watchVisible(watcher, [{ field: id }]) {
  const { controller } = watcher;
  const field = new StateField(watcher, id);
  const text = () => JSON.stringify(visibleIDs(controller.element.map ?? {}));
  field.hold(text());
  // A change of the whole map passes through states that nobody asked for.
  const post = () => controller.caughtUp().then(() => field.change(text()));
  await watchValue(watcher, text, post, true);
}
