// Sets an element's properties. One that names a layer is set again when that layer is replaced.

import { pageParsed } from "../common/waiting.js";
import { OBJECT_ID } from "../features/fields.js";
import { entryByLayer } from "../layers/entry.js";
import { layerMaker } from "../layers/tree.js";
import { checkProperty, checkURL } from "../sdk/guards.js";
import { REF, revive } from "../sdk/revive.js";
import { controllerOf, controllers, viewElementOf } from "./controller.js";

/**
 * A table takes one layer of features, and so one kind of shape.
 * @param {Controller} controller
 * @param {Layer} layer
 */
function layerForTable(controller, layer) {
  const entry = entryByLayer.get(layer);
  const layers = entry?.featureLayers ?? [layer];
  // A table that waits for a layer makes its columns before our field of object ids can be hidden.
  if (entry?.store) {
    const table = /** @type {Table} */ (controller.element);
    const objectIdField = entry.drawing?.plan.schema.objectIdField ?? OBJECT_ID;
    table.hiddenFields = [...new Set([...(table.hiddenFields ?? []), objectIdField])];
  }
  if (layers.length > 1) {
    const message = `the layer "${layer.id}" has several kinds of shape, and a table lists one`;
    controller.report("property", "layer", new Error(message));
  }
  return layers.at(-1);
}

/**
 * @param {Controller} controller
 * @param {string} name
 * @param {string} text the value, as JSON
 * @param {MapOfLayers} [map]
 */
async function setValue(controller, name, text, map) {
  const { element } = controller;
  const holder = { [name]: JSON.parse(text) };
  checkProperty(element, name);
  checkURL(name, holder[name]);
  await revive(holder, layerMaker(controller, map));
  if (map && name === "layer" && element.localName === "arcgis-feature-table") {
    holder.layer = layerForTable(controller, holder.layer);
  }
  if (!controller.isStopped) {
    element[name] = holder[name];
  }
}

/**
 * Resolves to the map that an element serves, once that has done the work in hand.
 * @param {Component} element
 */
export async function mapServedBy(element) {
  await element.componentOnReady?.();
  if (!viewElementOf(element)) {
    await pageParsed();
  }
  const view = viewElementOf(element);
  if (!view) {
    throw new Error("it names a layer, and has no map");
  }
  const controller = controllerOf(view);
  await controller.caughtUp();
  await customElements.whenDefined(view.localName);
  return controller.map();
}

/**
 * @param {Controller} controller
 * @param {string} name
 * @param {string} text
 */
function link(controller, name, text) {
  let isWaiting = false;
  const setWhenReady = async () => {
    isWaiting = true;
    const map = await mapServedBy(controller.element).finally(() => {
      isWaiting = false;
    });
    if (controller.links.get(name)?.renew === renew) {
      await setValue(controller, name, text, map);
    }
  };
  // This is not awaited, since the map's work in hand may be this very step.
  const renew = () => {
    if (!isWaiting) {
      controller.attempt("property", name, setWhenReady);
    }
  };
  controller.links.set(name, { text, renew });
  renew();
}

/**
 * @param {Controller} controller
 * @param {string} name
 * @param {unknown} value
 */
export async function setProperty(controller, name, value) {
  const text = JSON.stringify(value ?? null);
  controller.links.delete(name);
  if (text.includes(`"type":"${REF}"`)) {
    link(controller, name, text);
  } else {
    await controller.attempt("property", name, () => setValue(controller, name, text));
  }
}

/** @param {Entry} entry whose layer is new */
export function renewLinks(entry) {
  const reference = `"id":${JSON.stringify(entry.settings.id)}`;
  for (const { links } of controllers) {
    for (const { text, renew } of links.values()) {
      if (text.includes(reference)) {
        renew();
      }
    }
  }
}
