// Finds the elements that carry a payload, now and later, and runs a job for each.

const ATTRIBUTE = "data-arcgis-templ";

/** @type {Map<Element, Job>} */
const jobs = new Map();

/** @type {(job: Job) => Promise<void>} */
async function run(job) {
  /** @type {Payload} */
  const { props = {}, layers, bind = [] } = JSON.parse(job.text);
  // This also refuses built-in elements, whose properties can load and run code.
  await customElements.whenDefined(job.el.localName);
  if (job.signal.aborted) return;
  listen(job, bind);
  const propsSet = Promise.all(Object.entries(props).map(([name, value]) => setProperty(job, name, value)));
  await Promise.all([
    layers && addLayers(job, layers, propsSet),
    propsSet.then(() => watch(job, bind.filter((binding) => !binding.event))),
  ]);
}

/** @type {(el: Element) => void} */
function start(el) {
  const text = el.getAttribute(ATTRIBUTE);
  if (text === null || !el.isConnected || jobs.has(el)) return;
  const controller = new AbortController();
  const job = { el: /** @type {Component} */ (el), text, signal: controller.signal, stop: () => controller.abort() };
  jobs.set(el, job);
  run(job).catch((error) => job.signal.aborted || report(el, "element", el.id || el.localName, error));
}

/** @type {(node: Node) => void} */
function startWithin(node) {
  if (!(node instanceof Element)) return;
  start(node);
  node.querySelectorAll(`[${ATTRIBUTE}]`).forEach(start);
}

// An element that only moved is connected again by the time this runs, and keeps its job.
/** @type {MutationCallback} */
function reconcile(records) {
  for (const [el, job] of jobs) {
    if (el.isConnected && el.getAttribute(ATTRIBUTE) === job.text) continue;
    jobs.delete(el);
    job.stop();
  }
  for (const record of records) {
    if (record.type === "attributes") start(/** @type {Element} */ (record.target));
    record.addedNodes.forEach(startWithin);
  }
}

// Each htmx response may bring the script again.
if (!Object.hasOwn(window, "arcgisTempl")) {
  Object.defineProperty(window, "arcgisTempl", { value: Object.freeze({ load, isLoaded, get, setImporter }) });
  new MutationObserver(reconcile).observe(document, { subtree: true, childList: true, attributeFilter: [ATTRIBUTE] });
  startWithin(document.documentElement);
}
for (const name of document.currentScript?.getAttribute("data-preload")?.match(/\S+/g) ?? []) {
  // The registry has reported the failure already.
  window.arcgisTempl.load(name).catch(() => {});
}
// Left in place, it would count as slotted content of the component around it.
document.currentScript?.remove();
