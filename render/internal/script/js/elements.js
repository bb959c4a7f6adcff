// Finds the elements that carry a payload or an update, now and later.

const ATTRIBUTE = "data-arcgis-templ";

/** @type {(el: Element) => void} */
function start(el) {
  if (!el.isConnected) return;
  const text = el.getAttribute(ATTRIBUTE);
  if (el.localName !== "template") return render(jobOf(el), text);
  if (text === null) return;
  el.remove();
  receive(text);
}

/** @type {(node: Node) => void} */
function startWithin(node) {
  if (!(node instanceof Element)) return;
  if (node.hasAttribute(ATTRIBUTE)) start(node);
  node.querySelectorAll(`[${ATTRIBUTE}]`).forEach(start);
}

// An element that only moved is connected again by the time this runs, and keeps its job.
/** @type {MutationCallback} */
function reconcile(records) {
  for (const [el, job] of jobs) if (!el.isConnected) job.stop();
  for (const record of records) {
    if (record.type === "attributes") start(/** @type {Element} */ (record.target));
    record.addedNodes.forEach(startWithin);
  }
  deliver();
}

// Each htmx response may bring the script again.
if (!Object.hasOwn(window, "arcgisTempl")) {
  Object.defineProperty(window, "arcgisTempl", { value: Object.freeze({ load, isLoaded, get, setImporter }) });
  new MutationObserver(reconcile).observe(document, { subtree: true, childList: true, attributeFilter: [ATTRIBUTE] });
  startWithin(document.documentElement);
  deliver();
  relayChanges();
}
for (const name of document.currentScript?.getAttribute("data-preload")?.match(/\S+/g) ?? []) {
  // The registry has reported the failure already.
  window.arcgisTempl.load(name).catch(ignore);
}
// Left in place, it would count as slotted content of the component around it.
document.currentScript?.remove();
