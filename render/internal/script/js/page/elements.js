// Finds the elements that carry a payload or an update, now and later.

import { ATTRIBUTE } from "../vocabulary.js";
import { arrivalsIn, precedes, rewritesIn, touchesUpdate } from "./arrivals.js";
import { afterEachResponse, beforeEachPatch } from "../common/libraries.js";
import { noticeMovedElements, renderElement } from "./payloads.js";
import { APPLIED } from "./snapshots.js";
import { deliver, receive, replay } from "./updates.js";

const MARKED = `[${ATTRIBUTE}],[${APPLIED}]`;

const observer = new MutationObserver(readChanges);

let isFirstLoad = document.readyState === "loading";

/** Whether the mutations that are yet to be read are known to be of one response. */
let isOneResponse = false;

/** @param {Element} element */
function readElement(element) {
  if (!element.isConnected || element.localName === "template") {
    return;
  }
  if (element.hasAttribute(ATTRIBUTE)) {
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
  node.querySelectorAll(MARKED).forEach(readElement);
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

/**
 * The markup of a response is read before its updates, which are meant for it.
 * @param {MutationRecord[]} records
 */
function readChanges(records) {
  // These come first, while the page is as the records left it.
  const arrivals = records.some(touchesUpdate) ? arrivalsIn(records) : [];
  const rewrites = rewritesIn(records)
    .filter(({ element }) => element.isConnected)
    .map((rewrite) => ({
      ...rewrite,
      earlier: isOneResponse ? 0 : arrivals.findLastIndex((each) => precedes(each, rewrite)) + 1,
    }));
  /** @param {Element} target */
  const isNew = (target) =>
    isFirstLoad ||
    records.some(({ addedNodes }) => [...addedNodes].some((node) => node.contains(target)));
  noticeMovedElements();
  records.forEach(({ addedNodes }) => addedNodes.forEach(readElementsIn));
  let taken = 0;
  for (const { element, text, earlier } of rewrites) {
    takeUpdates(arrivals.slice(taken, earlier));
    deliver(isNew);
    taken = Math.max(taken, earlier);
    renderElement(element, text);
  }
  for (const { type, target } of records) {
    if (type === "attributes") {
      readElement(/** @type {Element} */ (target));
    }
  }
  takeUpdates(arrivals.slice(taken));
  deliver(isNew);
}

function noteResponse() {
  isOneResponse = true;
  // The observer's turn was queued by the first mutation, and so comes before this.
  queueMicrotask(() => {
    isOneResponse = false;
  });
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
  afterEachResponse(noteResponse);

  readElementsIn(document.documentElement);
  takeUpdates(
    [...document.querySelectorAll(`template[${ATTRIBUTE}]`)].map((template) => ({
      template,
      text: template.getAttribute(ATTRIBUTE) ?? "",
      holder: template.parentNode,
      index: 0,
    })),
  );
  deliver(() => true);
}
