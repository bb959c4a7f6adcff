// Keeps what a component draws in the light DOM, as those of releases before 4.34 do.

import { contentOf } from "../sdk/private.js";

// Holds the id of the element that the component draws in.
const DRAWN = "data-arcgis-drawn";

let drawnCount = 0;

/**
 * A widget that has moved returns its content to the view, but a placement does not.
 * @param {Morphable} placement
 */
export function placeAgain(placement) {
  const { parentElement, view, position } = placement;
  const content = contentOf(placement);
  if (content?.parentNode === placement && parentElement?.matches("arcgis-map,arcgis-scene")) {
    view?.ui?.add(content, position);
  }
}

/**
 * A copy from a snapshot draws itself anew, and would show twice.
 * @param {Element} element
 * @param {Element} root
 */
export function removeCopiedContent(element, root) {
  const key = element.getAttribute(DRAWN);
  const copied = key !== null && root.querySelector(`[key="${CSS.escape(key)}"]`);
  if (!copied) {
    return;
  }
  if (element.localName === "arcgis-placement") {
    element.append(...copied.childNodes);
  }
  copied.remove();
}

/**
 * @param {MorphRecord} record
 * @param {boolean} afterMorph
 */
export function restoreContent({ target, removedNodes }, afterMorph) {
  for (const node of removedNodes) {
    // A morph may leave it in a holder of its own. So may the SDK, which is to be left alone.
    if (node === contentOf(target) && !node.isConnected && (afterMorph || !node.parentNode)) {
      target.append(node);
    }
    // Calcite 3 makes this again when it renders.
    if (node.slot === "hidden-form-input" && !target.querySelector(`:scope>[slot=${node.slot}]`)) {
      target.requestUpdate?.();
    }
  }
}

/**
 * With an id and a key, no morph takes the content for one of the server's elements.
 * @param {Morphable} element
 */
export function markContent(element) {
  const content = contentOf(element);
  if (!content || element.shadowRoot || element.getAttribute(DRAWN) === content.id) {
    return;
  }
  if (!content.id) {
    content.id = DRAWN + drawnCount;
    drawnCount += 1;
  }
  content.setAttribute("key", content.id);
  element.setAttribute(DRAWN, content.id);
}
