// Reads and moves a view's popup, which is the arcgis-popup element or else the view's own widget.

import { pause } from "../common/waiting.js";
import { positionOn } from "../features/geometry.js";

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
 * @param {Controller} controller
 */
export async function clickAnswered(controller) {
  const { element, lastClick } = controller;
  if (!lastClick || element.popupDisabled) {
    return;
  }
  // Release 5 yields the features, and 4.x promises them.
  const found = await element.view.fetchPopupFeatures(lastClick);
  await ("allGraphicsPromise" in found ? found.allGraphicsPromise : Array.fromAsync(found));
  await pause();
  if (controller.lastClick === lastClick) {
    controller.lastClick = undefined;
  }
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
 * @param {Component} element
 * @param {Graphic} graphic
 */
export function openPopup(element, graphic) {
  return element.openPopup({ features: [graphic], location: locationOf(graphic) });
}
