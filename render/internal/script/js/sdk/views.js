// Finds a widget's view, and a view's map.

import { reportedElsewhere } from "../common/report.js";
import { pause } from "../common/waiting.js";
import { contentOf } from "./private.js";

export const VIEWS = "arcgis-map,arcgis-scene,arcgis-link-chart";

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

/**
 * Resolves to an element's map, once a web map's own layers are in it.
 * The view is not waited for: with no basemap, it is the layers that make it ready.
 * @param {Component} element
 * @param {() => boolean} isStopped
 */
export async function mapOf(element, isStopped) {
  await element.componentOnReady?.();
  if (!("map" in element)) {
    return undefined;
  }
  while (!element.map && !isStopped()) {
    await pause();
  }
  const { map } = element;
  if (map?.portalItem && !map.loaded) {
    await map.load().catch(reportedElsewhere);
  }
  return map;
}

/**
 * Returns what draws a layer in a view, once there is one.
 * @param {View | undefined} view
 * @param {Layer} layer
 */
export function layerViewOf(view, layer) {
  return view?.allLayerViews.toArray().find((each) => each.layer === layer);
}

/**
 * Resolves when what a widget draws is in the page. On 4.30, a table that gets its layer sooner throws, and that stops the map too.
 * @param {Element} widget
 */
export async function contentPlaced(widget) {
  while (
    widget.isConnected &&
    contentOf(/** @type {Morphable} */ (widget))?.isConnected === false
  ) {
    await pause();
  }
}
