// Gives each view an accessible name. The SDK gives none to the element that takes the focus.

import { surfaceOf } from "../sdk/private.js";
import { VIEWS } from "../sdk/views.js";
import { ATTRIBUTE } from "../vocabulary.js";

/**
 * An id does not reach into a shadow root, so the text is copied.
 * @param {Element} element
 */
function labelledBy(element) {
  const ids = element.getAttribute("aria-labelledby")?.match(/\S+/g) ?? [];
  return ids.map((id) => document.getElementById(id)?.textContent?.trim() ?? "").join(" ");
}

/** @param {Component} element */
function nameView(element) {
  const surface = element.view?.ready ? surfaceOf(element.view) : undefined;
  const given = element.view?.aria;
  if (!surface || given?.label || given?.labelledByElements?.length) {
    return;
  }
  const picture = element.querySelector(`[${ATTRIBUTE}-shown=preview] > svg`);
  const name =
    labelledBy(element).trim() ||
    element.getAttribute("aria-label") ||
    picture?.getAttribute("aria-label") ||
    "Map";
  surface.setAttribute("aria-label", name);
}

export function watchViewNames() {
  /** @param {Event} event */
  const name = ({ target }) => {
    const element = target instanceof Element && target.closest(VIEWS);
    if (element) {
      nameView(/** @type {Component} */ (element));
    }
  };
  addEventListener("arcgisViewReadyChange", name, true);
  // A morph may have changed the name since.
  addEventListener("focusin", name, true);
}
