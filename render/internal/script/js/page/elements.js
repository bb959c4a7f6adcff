// Finds the elements that carry a payload or an update, now and later.

import { noticeMovedElements, renderElement } from "../elements/elements.js";
import { ATTRIBUTE } from "../vocabulary.js";
import { arrivalsIn, touchesUpdate } from "./arrivals.js";
import { beforeEachPatch } from "./libraries.js";
import { APPLIED } from "./snapshots.js";
import { deliver, receive, replay } from "./updates.js";

const MARKED = `[${ATTRIBUTE}],[${APPLIED}]`;

const observer = new MutationObserver(readChanges);

let isFirstLoad = document.readyState === "loading";

/**
 * @param {Element} element
 * @param {boolean} hasNewPayload
 */
function readElement(element, hasNewPayload = element.hasAttribute(ATTRIBUTE)) {
  if (!element.isConnected || element.localName === "template") {
    return;
  }
  if (hasNewPayload) {
    renderElement(element, element.getAttribute(ATTRIBUTE));
  }
  replay(element);
}

/** @param {Node} node */
function readElementsIn(node) {
  if (!(node instanceof Element)) {
    return;
  }
  if (node.matches(MARKED)) {
    readElement(node);
  }
  node.querySelectorAll(MARKED).forEach((element) => readElement(element));
}

/** @param {Arrival[]} arrivals */
function takeUpdates(arrivals) {
  for (const { template } of arrivals) {
    template.remove();
    // A library may still hold the template, and put it or a copy of it back.
    template.removeAttribute(ATTRIBUTE);
  }
  for (const { text, holder } of arrivals) {
    receive(text, holder instanceof Element ? holder : null);
  }
}

/** @param {MutationRecord[]} records */
function readChanges(records) {
  // This comes first, while the page is as the records left it.
  const arrivals = records.some(touchesUpdate) ? arrivalsIn(records) : [];
  noticeMovedElements();
  for (const { type, target, attributeName, addedNodes } of records) {
    if (type === "attributes") {
      readElement(/** @type {Element} */ (target), attributeName === ATTRIBUTE);
    }
    addedNodes.forEach(readElementsIn);
  }
  takeUpdates(arrivals);
  /** @param {Element} target */
  const isAdded = (target) =>
    records.some(({ addedNodes }) => [...addedNodes].some((node) => node.contains(target)));
  deliver((target) => isFirstLoad || isAdded(target));
}

function readChangesNow() {
  readChanges(observer.takeRecords());
}

function endFirstLoad() {
  readChangesNow();
  isFirstLoad = false;
}

export function watchElements() {
  observer.observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: [ATTRIBUTE, APPLIED],
    attributeOldValue: true,
  });
  document.addEventListener("readystatechange", endFirstLoad, { once: true });
  // A morph writes nothing where a template has its text already, so the last one must be gone.
  beforeEachPatch(readChangesNow);

  readElementsIn(document.documentElement);
  takeUpdates(
    [...document.querySelectorAll(`template[${ATTRIBUTE}]`)].map((template) => ({
      template,
      text: template.getAttribute(ATTRIBUTE) ?? "",
      holder: template.parentNode,
    })),
  );
  deliver(() => true);
}
