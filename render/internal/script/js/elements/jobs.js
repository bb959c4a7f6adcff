// Keeps what is known of each element, and does the work for it in order.

import { rebind } from "../bindings/bindings.js";
import { report, reportedElsewhere } from "../common/report.js";
import { isSame } from "../common/values.js";
import { pause } from "../common/waiting.js";
import { setProperty } from "./properties.js";
import { discard } from "../layers/layers.js";
import { renderLayers } from "../layers/tree.js";

/** @type {Map<Element, Job>} */
export const jobs = new Map();

/** @type {(el: Element) => Job} */
export function jobOf(el) {
  const controller = new AbortController();
  /** @type {Job} */
  const job = jobs.get(el) ?? {
    el: /** @type {Component} */ (el),
    signal: controller.signal,
    queue: Promise.resolve(),
    camera: Promise.resolve(),
    props: {},
    links: new Map(),
    entries: new Map(),
    members: [],
    watchers: new Map(),
    stop() {
      jobs.delete(el);
      controller.abort();
      job.watchers.forEach((watcher) => watcher.abort());
      job.entries.forEach(discard);
    },
  };
  jobs.set(el, job);
  return job;
}

// Resolves to the task's result, or to nothing once its failure is reported.
/** @type {<T>(job: Job, kind: string, name: string, task: () => T) => Promise<Awaited<T> | undefined>} */
export async function attempt(job, kind, name, task) {
  try {
    if (!job.signal.aborted) {
      return await task();
    }
  } catch (error) {
    if (!job.signal.aborted) {
      report(job.el, kind, name, error);
    }
  }
}

/** @type {(job: Job, task: () => unknown) => void} */
export function enqueue(job, task) {
  const { id, localName } = job.el;
  job.queue = job.queue.then(() =>
    attempt(job, "element", id || localName, async () => {
      // This also refuses built-in elements, whose properties can load and run code.
      await customElements.whenDefined(localName);
      if (!job.signal.aborted) {
        await task();
      }
    }),
  );
}

// Applies what differs from the element's last payload.
/** @type {(job: Job, text: string | null) => void} */
export function render(job, text) {
  if (text === job.text) {
    return;
  }
  job.text = text;
  enqueue(job, async () => {
    /** @type {Payload} */
    const { props = {}, layers = [], bind = [] } = JSON.parse(text ?? "{}");
    const before = job.props;
    job.props = props;
    const propsSet = Promise.all(
      Object.keys(props).map(
        (name) => isSame(props[name], before[name]) || setProperty(job, name, props[name]),
      ),
    );
    rebind(job, bind, propsSet);
    await Promise.all([
      propsSet,
      layers.length + job.members.length && renderLayers(job, layers, propsSet),
    ]);
  });
}

/** @type {(job: Job) => Promise<MapOfLayers>} */
export async function mapOf({ el, signal }) {
  await el.componentOnReady?.();
  if (!("map" in el)) {
    throw new Error("it has no map");
  }
  // The view is not waited for: with no basemap, it is the layers that make it ready.
  while (!el.map) {
    signal.throwIfAborted();
    await pause();
  }
  // A web map's own layers go in first, to lie beneath. The SDK reports one that fails.
  if (el.map.portalItem) {
    await el.map.load().catch(reportedElsewhere);
  }
  return el.map;
}
