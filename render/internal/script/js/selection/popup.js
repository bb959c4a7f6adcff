// Reads and moves a view's popup, which is the arcgis-popup element or else the view's own widget.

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
