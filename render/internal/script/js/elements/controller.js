// Keeps what is known of each element, for as long as the element lives.

import { Schedule } from "../changes/schedule.js";
import { Latest } from "../common/latest.js";
import { report, reportedElsewhere } from "../common/report.js";
import { pause } from "../common/waiting.js";

export const VIEWS = "arcgis-map,arcgis-scene,arcgis-link-chart";

/** @type {WeakMap<Element, Controller>} */
const known = new WeakMap();

/**
 * Those whose element is in the page, or has only just left it.
 * @type {Set<Controller>}
 */
export const controllers = new Set();

export class Controller {
  schedule = new Schedule();
  isStopped = false;

  /** Whether it is a view whose start and whose map are watched. */
  isWatched = false;

  /**
   * The payload that was last rendered.
   * @type {string | null | undefined}
   */
  text;

  /** @type {Keyed} */
  props = {};

  /** @type {Binding[]} */
  bindings = [];

  /**
   * The properties that name layers.
   * @type {Map<string, Link>}
   */
  links = new Map();

  /**
   * The running bindings, by their JSON.
   * @type {Map<string, AbortController>}
   */
  watchers = new Map();

  /** @type {Map<string, Entry>} */
  entries = new Map();

  /**
   * The top layers of the payload, bottom first.
   * @type {Entry[]}
   */
  members = [];

  /**
   * The map that the layers are in.
   * @type {{map: MapOfLayers, itemId: string | undefined} | undefined}
   */
  home;

  /**
   * Where the user last clicked the view, until the SDK has answered that.
   * @type {{x: number, y: number} | undefined}
   */
  lastClick;

  isEditing = false;

  /** Whether the last press on the view came during an edit. Its click only ends that. */
  wasPressedInEdit = false;

  flights = new Latest();
  selections = new Latest();

  /** @param {Element} element */
  constructor(element) {
    this.element = /** @type {Component} */ (element);
  }

  get name() {
    return this.element.id || this.element.localName;
  }

  /**
   * What fails because its element has been swapped away concerns nobody.
   * @param {FailureKind} kind
   * @param {string} name
   * @param {unknown} error
   */
  report(kind, name, error) {
    if (this.element.isConnected) {
      report(this.element, kind, name, error);
    }
  }

  /**
   * Resolves to the task's result, or to nothing once its failure is reported.
   * @template T
   * @param {FailureKind} kind
   * @param {string} name
   * @param {() => T} task
   * @returns {Promise<Awaited<T> | undefined>}
   */
  async attempt(kind, name, task) {
    try {
      return this.isStopped ? undefined : await task();
    } catch (error) {
      this.report(kind, name, error);
      return undefined;
    }
  }

  /**
   * Schedules a step, which runs once the element is defined.
   * @param {Step} step
   */
  enqueue(step) {
    /** @param {StandAside} standAside */
    const run = (standAside) =>
      this.attempt("element", this.name, async () => {
        // This also refuses built-in elements, whose properties can load and run code.
        await customElements.whenDefined(this.element.localName);
        return this.isStopped || step.run(standAside);
      });
    this.schedule.add({ ...step, run });
  }

  /**
   * Resolves when the steps so far have run, or stand aside.
   * @returns {Promise<void>}
   */
  caughtUp() {
    return new Promise((resolve) => {
      this.schedule.add({ run: async () => resolve() });
    });
  }

  /** The view is not waited for: with no basemap, it is the layers that make it ready. */
  async map() {
    const { element } = this;
    await element.componentOnReady?.();
    if (!("map" in element)) {
      throw new Error("it has no map");
    }
    while (!element.map && !this.isStopped) {
      await pause();
    }
    const map = /** @type {MapOfLayers} */ (element.map);
    // A web map's own layers go in first, to lie beneath.
    if (map.portalItem && !map.loaded) {
      await map.load().catch(reportedElsewhere);
    }
    return map;
  }
}

/** @param {Element} element */
export function controllerOf(element) {
  const controller = known.get(element) ?? new Controller(element);
  known.set(element, controller);
  controllers.add(controller);
  return controller;
}

/** @param {Controller} controller */
export function forget(controller) {
  controller.isStopped = true;
  known.delete(controller.element);
}

/**
 * Returns the map or scene that a widget serves, as the SDK finds it.
 * @param {Component} element
 * @returns {Element | null}
 */
export function viewElementOf(element) {
  const reference = /** @type {Element | string | undefined} */ (element.referenceElement) || VIEWS;
  if (typeof reference !== "string") {
    return element.closest(VIEWS) ?? reference;
  }
  return (
    element.closest(VIEWS) ??
    document.getElementById(reference) ??
    document.querySelector(reference)
  );
}
