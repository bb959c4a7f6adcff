// Finds the elements that carry a payload or an update, now and later.

import { deliver, receive } from "../changes/updates.js";
import { jobOf, jobs, render } from "../elements/jobs.js";
import { ATTRIBUTE } from "../vocabulary.js";

/** @type {(el: Element) => void} */
function start(el) {
  if (!el.isConnected) {
    return;
  }
  const text = el.getAttribute(ATTRIBUTE);
  if (el.localName !== "template") {
    return render(jobOf(el), text);
  }
  if (text === null) {
    return;
  }
  el.remove();
  receive(text);
}

/** @type {(node: Node) => void} */
function startWithin(node) {
  if (!(node instanceof Element)) {
    return;
  }
  if (node.hasAttribute(ATTRIBUTE)) {
    start(node);
  }
  node.querySelectorAll(`[${ATTRIBUTE}]`).forEach(start);
}

// An element that only moved is connected again by the time this runs, and keeps its job.
/** @type {MutationCallback} */
function reconcile(records) {
  for (const [el, job] of jobs) {
    if (!el.isConnected) {
      job.stop();
    }
  }
  for (const record of records) {
    if (record.type === "attributes") {
      start(/** @type {Element} */ (record.target));
    }
    record.addedNodes.forEach(startWithin);
  }
  deliver();
}

export function watchElements() {
  new MutationObserver(reconcile).observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: [ATTRIBUTE],
  });
  startWithin(document.documentElement);
  deliver();
}
