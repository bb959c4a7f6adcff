// Reads and moves a view's popup, which is the arcgis-popup element or else the view's own widget.

import { pause } from "../common/waiting.js";
import { positionOn } from "../features/geometry.js";
import { lastClickAnswer, layerOf, tieToLayer } from "./private.js";

/**
 * Returns the popup if it is open.
 * @param {Component} element
 */
export function openPopupOf({ popupElement, view }) {
  if (popupElement?.open) {
    return popupElement;
  }
  return view?.popup?.visible ? view.popup : undefined;
}

/**
 * The SDK answers a click by opening or closing the popup, in its own time. A server's answer
 * to that click must come after it, so this waits for the same look-up as the SDK makes.
 * @param {Component} element
 * @param {{x: number, y: number}} click
 */
export async function clickAnswered(element, click) {
  // While arcgis-popup answers a click, the map says that its popups are disabled.
  if (element.popupDisabled && !element.popupElement) {
    return;
  }
  // Release 5 yields the features, and 4.x promises them.
  const found = await element.view.fetchPopupFeatures(click);
  await ("allGraphicsPromise" in found ? found.allGraphicsPromise : Array.fromAsync(found));
  await lastClickAnswer(element.popupElement);
  await pause();
}

/**
 * Without a location, a popup that is open stays where it is.
 * @param {Graphic} graphic
 */
export function locationOf({ geometry }) {
  if (!geometry || geometry.type === "point") {
    return geometry;
  }
  const center = geometry.extent?.center.clone();
  const [x, y] = positionOn(geometry) ?? [];
  return center && x !== undefined ? Object.assign(center, { x, y }) : center;
}

/**
 * Returns a copy of a graphic whose popup has other content, under its own title and actions.
 * @param {Graphic} graphic
 * @param {HTMLElement} content
 */
export function withContent(graphic, content) {
  const { title = "", actions } = graphic.getEffectivePopupTemplate()?.clone() ?? {};
  const { layer, attributes } = graphic;
  const copy = Object.assign(graphic.clone(), { layer, attributes });
  tieToLayer(copy, layerOf(graphic));
  copy.popupTemplate = { title, actions, content: () => content };
  return copy;
}

/**
 * Resolves when the popup has opened. The element's own promise does not wait for that.
 * @param {Component} element
 * @param {Graphic} graphic
 * @param {() => boolean} isWanted
 */
export async function openPopup(element, graphic, isWanted) {
  await element.popupElement?.componentOnReady?.();
  const shown = () => openPopupOf(element)?.selectedFeature;
  const before = shown();
  await element.openPopup({ features: [graphic], location: locationOf(graphic) });
  // The user may be quicker, and open it on another feature.
  while (shown() !== graphic && (shown() ?? before) === before && isWanted()) {
    await pause();
  }
}
