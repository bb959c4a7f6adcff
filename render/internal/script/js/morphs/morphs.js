// Keeps components whole when a library makes them match the server's markup,
// which lacks all that a component gave itself. Without hydrated it is hidden.

import { beforeEachPatch, onEvent } from "../common/libraries.js";
import { contentOf, keepRemovedContent } from "../sdk/private.js";
import { VIEWS } from "../sdk/views.js";
import {
  SENT,
  noteSent,
  propertyOf,
  protectReadOnly,
  putBack,
  resetToDefault,
  sentNames,
} from "./attributes.js";
import { markContent, placeAgain, removeCopiedContent, restoreContent } from "./content.js";

const observer = new MutationObserver(mendMorphs);

/** @type {MorphListeners} */
let listeners;

/**
 * @param {Morphable} element
 * @param {Element} root
 */
function observeComponent(element, root) {
  observer.observe(element, { childList: true, attributeOldValue: true });
  const copied = element.getAttribute(SENT);
  if (copied === null) {
    noteSent(element);
  } else {
    sentNames.set(element, copied.split(" "));
  }
  removeCopiedContent(element, root);
  // A swap may insert before it removes, and then the outgoing radio button has unchecked this one.
  if (element.checked === false && element.getAttribute("checked") === "") {
    element.checked = true;
  }
  protectReadOnly(element);
}

/** @param {Node} root */
function observeComponentsIn(root) {
  if (!(root instanceof Element)) {
    return;
  }
  const elements = /** @type {Morphable[]} */ ([root, ...root.querySelectorAll("*")]);
  // Backwards, so that a copy's placements take their content out of its view before that goes.
  for (const element of elements.reverse()) {
    if (element.localName === "arcgis-placement" && element.isConnected) {
      placeAgain(element);
    }
    if (/^(arcgis|calcite)-/.test(element.localName) && !sentNames.has(element)) {
      observeComponent(element, root);
    }
  }
}

/**
 * Returns the components that were morphed, each with what the server had sent before.
 * @param {MorphRecord[]} records
 */
function noteMorphed(records) {
  /** @type {Map<Element, string[] | undefined>} */
  const morphed = new Map();
  for (const { target } of records) {
    if (target.hasAttribute(SENT)) {
      continue;
    }
    morphed.set(target, sentNames.get(target));
    noteSent(target);
    // A placement is about to move its new content in beside the old.
    if (target.localName === "arcgis-placement" && target.firstElementChild) {
      contentOf(target)?.replaceChildren();
    }
  }
  return morphed;
}

/**
 * @param {MorphRecord} record
 * @param {Map<Element, string[] | undefined>} morphed
 */
function mendAttribute({ target, attributeName, oldValue }, morphed) {
  if (!attributeName || oldValue === null || target.hasAttribute(attributeName)) {
    return;
  }
  const wasSent = (morphed.get(target) ?? sentNames.get(target))?.includes(attributeName);
  if (wasSent && oldValue && target.localName.startsWith("calcite-")) {
    resetToDefault(target, attributeName);
  } else if (!wasSent && morphed.has(target)) {
    putBack(target, attributeName, oldValue);
  }
}

/** @param {MutationRecord[]} records */
function mendMorphs(records) {
  const ofComponents = /** @type {MorphRecord[]} */ (
    records.filter(({ target }) => sentNames.has(target))
  );
  const morphed = noteMorphed(ofComponents);
  for (const { target, attributeName: name, oldValue } of ofComponents) {
    const text =
      name && morphed.has(target) && !name.startsWith("data-") ? target.getAttribute(name) : null;
    if (name && text !== null && text !== oldValue) {
      listeners.attributeChanged(target, propertyOf(name), text);
    }
  }
  // Backwards, so that an attribute gets the last value that it had.
  for (const record of ofComponents.reverse()) {
    mendAttribute(record, morphed);
    restoreContent(record, morphed.size > 0);
    markContent(record.target);
  }
  for (const { addedNodes } of records) {
    addedNodes.forEach(observeComponentsIn);
  }
  listeners.morphed(morphed);
}

function mendMorphsNow() {
  mendMorphs(observer.takeRecords());
}

/** @param {Event} event */
function keepContentOfView({ target }) {
  const element = /** @type {Morphable} */ (target);
  if (!element.shadowRoot && element.matches(VIEWS)) {
    keepRemovedContent(element);
  }
}

/** @param {MorphListeners} given */
export function watchMorphs(given) {
  listeners = given;
  observer.observe(document, { subtree: true, childList: true });
  addEventListener("arcgisViewReadyChange", keepContentOfView, true);
  // htmx 4 scrolls before the observer has its turn, and would measure components that have no size.
  onEvent("htmx:after:settle", mendMorphsNow);
  beforeEachPatch(mendMorphsNow);
  observeComponentsIn(document.documentElement);
}
