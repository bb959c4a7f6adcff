// Finds the elements that carry a payload or an update, now and later.

import { noticeMovedElements, renderElement } from "../elements/elements.js";
import { ATTRIBUTE } from "../vocabulary.js";
import { deliver, receive } from "./updates.js";

/** @param {Element} element */
function readElement(element) {
  if (!element.isConnected) {
    return;
  }
  const text = element.getAttribute(ATTRIBUTE);
  if (element.localName !== "template") {
    renderElement(element, text);
  } else if (text !== null) {
    const holder = element.parentElement;
    element.remove();
    receive(text, holder);
  }
}

/** @param {Node} node */
function readElementsIn(node) {
  if (!(node instanceof Element)) {
    return;
  }
  if (node.hasAttribute(ATTRIBUTE)) {
    readElement(node);
  }
  node.querySelectorAll(`[${ATTRIBUTE}]`).forEach(readElement);
}

/** @param {MutationRecord[]} records */
function readChanges(records) {
  noticeMovedElements();
  for (const record of records) {
    if (record.type === "attributes") {
      readElement(/** @type {Element} */ (record.target));
    }
    record.addedNodes.forEach(readElementsIn);
  }
  deliver();
}

export function watchElements() {
  const options = { subtree: true, childList: true, attributeFilter: [ATTRIBUTE] };
  new MutationObserver(readChanges).observe(document, options);
  readElementsIn(document.documentElement);
  deliver();
}
