// Sets an element's properties, in order. One that names a layer is set again when that layer is replaced.

import { checkProperty, checkURL } from "../checks/guards.js";
import { Seen, wakeAll } from "../common/loops.js";
import { suggestion } from "../common/spelling.js";
import { isObject } from "../common/values.js";
import { pageParsed } from "../common/waiting.js";
import { layerIn, loopByLayer } from "../draw/lookup.js";
import { TABLE, showCellsAsText } from "../draw/tables.js";
import { OBJECT_ID } from "../features/fields.js";
import { REF, revive } from "../sdk/revive.js";
import { contentPlaced, viewElementOf } from "../sdk/views.js";

/**
 * Returns the ids of the layers that a value names.
 * @param {unknown} value
 * @returns {string[]}
 */
function layersNamedIn(value) {
  if (!isObject(value)) {
    return [];
  }
  return value.type === REF ? [String(value.id)] : Object.values(value).flatMap(layersNamedIn);
}

export class Properties {
  /**
   * The last assignment to each property that names layers.
   * @type {Map<string, Assignment>}
   */
  #links = new Map();

  /**
   * The layers that were built as parts of each property's value.
   * @type {Map<string, (Layer | null)[]>}
   */
  #built = new Map();

  #isSetting = false;

  /**
   * @param {Controller} controller
   * @param {(element: Element) => Controller} controllerOf
   */
  constructor(controller, controllerOf) {
    this.controller = controller;
    this.controllerOf = controllerOf;
  }

  get arePending() {
    return this.#isSetting || this.controller.model.assignments.length > 0;
  }

  async setAll() {
    const { model, element, isDefined } = this.controller;
    if (this.#isSetting || !isDefined || !this.arePending) {
      return;
    }
    this.#isSetting = true;
    while (model.assignments.length > 0) {
      // An update is for a component that is running. Markup is set at once, and all together.
      await (model.assignments[0].isChange && element.componentOnReady?.().catch(() => undefined));
      const { assignments } = model;
      const end = assignments.findIndex(
        ({ markup }) => !markup || markup !== assignments[0].markup,
      );
      const next = assignments.splice(0, end < 0 ? Infinity : Math.max(end, 1));
      await Promise.all(next.map((assignment) => this.set(assignment)));
    }
    this.#isSetting = false;
    wakeAll();
  }

  /** @param {Assignment} assignment */
  set(assignment) {
    const { name, value, isChange } = assignment;
    const { controller } = this;
    const { element } = controller;
    return controller.attempt("property", name, async () => {
      if (isChange && !(name in element)) {
        const hint = suggestion(name, Object.getOwnPropertyNames(Object.getPrototypeOf(element)));
        throw new Error(`<${element.localName}> has no such property${hint}`);
      }
      checkProperty(element, name);
      checkURL(name, value);
      const ids = layersNamedIn(value);
      this.#links.delete(name);
      if (ids.length === 0) {
        await this.#setValue(assignment);
        return;
      }
      this.#links.set(name, assignment);
      // This is not awaited, since the map may be waiting for this very element's properties.
      controller.attempt("property", name, () => this.#link(assignment, ids));
    });
  }

  /**
   * @param {Assignment} assignment
   * @param {MapOfLayers} [map] whose layers it names
   */
  async #setValue(assignment, map) {
    const { name, value } = assignment;
    const { controller } = this;
    const { element } = controller;
    const holder = { [name]: structuredClone(value ?? null) };
    /** @type {(Layer | null)[]} */
    const built = [];
    await revive(holder, {
      async build(definition) {
        const layer = await controller.drawing.map.build(definition);
        built.push(layer);
        return layer;
      },
      find: (id) => layerIn(map, id),
    });
    if (map && element.localName === TABLE) {
      await contentPlaced(element);
    }
    if (controller.loops.isStopped || (map && this.#links.get(name) !== assignment)) {
      return;
    }
    this.#built.get(name)?.forEach((layer) => layer && loopByLayer.get(layer)?.stop());
    this.#built.set(name, built);
    const isForTable = (map || built[0]) && name === "layer" && element.localName === TABLE;
    element[name] = isForTable
      ? this.#layerForTable(/** @type {Layer} */ (holder.layer))
      : holder[name];
  }

  /** Resolves to the controller of the view that the element serves, once that has caught up. */
  async servedView() {
    const { element } = this.controller;
    await element.componentOnReady?.();
    if (!viewElementOf(element)) {
      await pageParsed();
    }
    const view = viewElementOf(element);
    if (!view) {
      throw new Error("it names a layer, and has no map");
    }
    await this.controllerOf(view).caughtUp();
    return this.controllerOf(view);
  }

  /**
   * @param {Assignment} assignment
   * @param {string[]} ids
   */
  async #link(assignment, ids) {
    const { name } = assignment;
    const { controller } = this;
    const seen = new Seen();
    /** @type {(Layer | undefined)[]} */
    let layers = [];
    const compare = () => {
      // A swap may have brought another view.
      const element = viewElementOf(controller.element);
      const view = element?.isConnected ? this.controllerOf(element) : undefined;
      const { map } = view?.isCaughtUp ? view.drawing.map : {};
      if (!map || ids.some((id) => view?.drawing.map.isHeld(id))) {
        return undefined;
      }
      // A layer that has been removed leaves the property as it is.
      layers = ids.map((id, i) => map.findLayerById(id) ?? layers[i]);
      const drawn = layers.map(
        (layer) => layer && loopByLayer.get(layer)?.drawn?.featureLayers.at(-1),
      );
      return seen.isNew(...layers, ...drawn.map((part, i) => part ?? layers[i]))
        ? () => this.#setValue(assignment, map)
        : undefined;
    };
    await this.servedView().catch((error) => controller.report("property", name, error));
    await controller.loops.run(
      compare,
      (error) => controller.report("property", name, error),
      () => this.#links.get(name) !== assignment,
    );
  }

  /**
   * A table takes one layer of features, and so one kind of shape.
   * @param {Layer} layer
   */
  #layerForTable(layer) {
    const drawn = loopByLayer.get(layer)?.drawn;
    const layers = drawn?.featureLayers ?? [layer];
    // A table that waits for a layer makes its columns before our field of object ids can be hidden.
    if (drawn?.features) {
      const table = /** @type {Table} */ (this.controller.element);
      const objectIdField = drawn.plan?.schema.objectIdField ?? OBJECT_ID;
      table.hiddenFields = [...new Set([...(table.hiddenFields ?? []), objectIdField])];
      this.controller.attempt("property", "layer", () => showCellsAsText(table));
    }
    if (layers.length > 1) {
      const message = `the layer "${layer.id}" has several kinds of shape, and a table lists one`;
      this.controller.report("property", "layer", new Error(message));
    }
    return layers.at(-1);
  }
}
