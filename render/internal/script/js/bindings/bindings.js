// Copies the values of events and properties into form fields.

import { readHit, readSketch, watchExtent } from "./readings.js";
import { report } from "../common/report.js";
import { isObject } from "../common/values.js";
import { attempt } from "../elements/jobs.js";
import { announce } from "../page/forms.js";
import { checkKey, checkProperty } from "../sdk/guards.js";
import { load } from "../sdk/modules.js";

// For the properties that reactiveUtils cannot see, such as Calcite's.
const WATCH_POLL_MS = 200;

export const reactiveUtils = () =>
  /** @type {Promise<ReactiveUtils>} */ (load("esri/core/reactiveUtils"));

/** @type {(value: unknown, path: string) => unknown} */
function follow(value, path) {
  for (const key of path.split(".")) {
    checkKey(key);
    value = /** @type {Keyed | undefined} */ (value)?.[key];
    if (value instanceof Node || value === window) {
      throw new Error(`"${path}" leads into the page`);
    }
  }
  return value;
}

/** @type {(el: Component, binding: Binding, whole?: unknown) => string} */
function read(el, { detail, property }, whole) {
  if (property) {
    checkProperty(el, property.split(".")[0]);
  }
  const value = property ? follow(el, property) : detail ? follow(whole, detail) : whole;
  if (value instanceof Date) {
    return value.toISOString();
  }
  return value == null ? "" : isObject(value) ? JSON.stringify(value) : String(value);
}

// Every field is filled before any fires, so that a form never posts half a click.
/** @type {(el: Component, bindings: Binding[], details?: unknown[]) => Set<Element>} */
export function fill(el, bindings, details) {
  /** @type {Set<Element>} */
  const fields = new Set();
  for (const [i, binding] of bindings.entries()) {
    try {
      const field = document.getElementById(binding.field);
      if (!field || !("value" in field)) {
        throw new Error("no form field has that id");
      }
      field.value = read(el, binding, details?.[i]);
      fields.add(field);
    } catch (error) {
      report(el, "binding", binding.field, error);
    }
  }
  return fields;
}

// Listens for the one event that the bindings share.
/** @type {(job: Job, bindings: Binding[], signal: AbortSignal) => void} */
function listen(job, bindings, signal) {
  const { el } = job;
  let last = Promise.resolve();
  el.addEventListener(
    String(bindings[0].event),
    (event) => {
      // Events bubble, and a widget inside a map has some of the same names.
      if (event.target !== el) {
        return;
      }
      const detail = event instanceof CustomEvent ? event.detail : undefined;
      const due = bindings.filter(
        ({ reads }) => reads !== "sketch" || detail?.state === "complete",
      );
      /** @type {(details: unknown[]) => void} */
      const finish = (details) => fill(el, due, details).forEach(announce);
      if (!due.some(({ reads }) => reads)) {
        return finish(due.map(() => detail));
      }
      const details = Promise.all(
        due.map(({ reads, layer = "", field }) =>
          reads
            ? attempt(job, "binding", field, () =>
                reads === "hit" ? readHit(job, layer, detail) : readSketch(job, detail),
              )
            : detail,
        ),
      );
      // A slow answer to one click must not overwrite the answer to the next.
      last = last.then(() => details).then((all) => void (signal.aborted || finish(all)));
    },
    { signal },
  );
}

/** @type {(job: Job, bindings: Binding[], signal: AbortSignal) => Promise<void>} */
async function watch({ el }, bindings, signal) {
  const [utils] = await Promise.all([
    el.localName.startsWith("arcgis-") ? reactiveUtils() : null,
    el.componentOnReady?.(),
  ]);
  if (signal.aborted) {
    return;
  }
  // A value that cannot be read is null here. That is a change, so fill reports it, once.
  const texts = () =>
    bindings.map((binding) => {
      try {
        return read(el, binding);
      } catch {
        return null;
      }
    });
  let last = texts();
  fill(el, bindings);
  const update = () => {
    if (!el.isConnected) {
      return;
    }
    const now = texts();
    const changed = bindings.filter((_, i) => now[i] !== last[i]);
    last = now;
    fill(el, changed).forEach(announce);
  };
  const handle = utils?.watch(texts, update);
  const timer = setInterval(update, WATCH_POLL_MS);
  signal.addEventListener("abort", () => {
    handle?.remove();
    clearInterval(timer);
  });
}

// Bindings that have not changed go on as they are. Started again, an extent
// would fire, and a server that answers by rendering the map would never rest.
/** @type {(job: Job, bindings: Binding[], propsSet: Promise<unknown>) => void} */
export function rebind(job, bindings, propsSet) {
  /** @type {(binding: Binding) => unknown} */
  const kind = ({ event, reads }) => event ?? reads;
  const before = job.watchers;
  job.watchers = new Map();
  for (const each of new Set(bindings.map(kind))) {
    const group = bindings.filter((binding) => kind(binding) === each);
    const key = JSON.stringify(group);
    const watcher = before.get(key) ?? new AbortController();
    job.watchers.set(key, watcher);
    if (before.delete(key)) {
      continue;
    }
    if (group[0].event) {
      listen(job, group, watcher.signal);
    } else {
      attempt(job, "binding", group[0].field, () =>
        propsSet.then(() => (each ? watchExtent : watch)(job, group, watcher.signal)),
      );
    }
  }
  before.forEach((watcher) => watcher.abort());
}
