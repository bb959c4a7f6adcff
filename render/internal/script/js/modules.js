// The registry of SDK modules, which the page's own code shares.

const POLL_MS = 25;
const LOADER_WAIT_MS = 10000;

const amd = document.currentScript?.hasAttribute("data-amd");
/** @type {Map<string, ModuleEntry>} */
const modules = new Map();
/** @type {Importer | undefined} */
let importer;

/** @type {() => Promise<void>} */
const pause = () => new Promise((resolve) => setTimeout(resolve, POLL_MS));

/** @type {(name: string) => string} */
function moduleID(name) {
  const match = /^(?:esri|@arcgis\/core)\/(\w[\w-]*(?:\/\w[\w-]*)*)(?:\.js)?$/.exec(name);
  if (!match) throw new Error(`"${name}" is no SDK module; write it like esri/Map or @arcgis/core/Map.js`);
  return match[1];
}

/** @type {(require: AMDRequire, id: string) => Promise<unknown>} */
function requireModule(require, id) {
  /** @type {Handle | undefined} */
  let errors;
  return new Promise((resolve, reject) => {
    // The SDK's loader ignores the third argument, and has an event instead.
    errors = require.on?.("error", (error) => {
      if (String(error?.info?.[0]).endsWith(`/${id}.js`)) reject(error);
    });
    require([`esri/${id}`], resolve, reject);
  }).finally(() => errors?.remove());
}

// The 5.x loader is a deferred module, so it may arrive after this script has work.
/** @type {(id: string) => Promise<unknown>} */
async function request(id) {
  const name = `@arcgis/core/${id}.js`;
  for (let waited = 0; waited < LOADER_WAIT_MS; waited += document.readyState === "complete" ? POLL_MS : 0) {
    if (importer) return importer(name);
    if (amd && typeof window.require === "function") return requireModule(window.require, id);
    if (typeof window.$arcgis?.import === "function") return window.$arcgis.import(name);
    await pause();
  }
  throw new Error("the page has no SDK loader; add render.Head(), or in a bundle call arcgisTempl.setImporter");
}

/** @type {(name: string | string[]) => Promise<unknown>} */
async function load(name) {
  if (Array.isArray(name)) return Promise.all(name.map(load));
  const id = moduleID(name);
  const known = modules.get(id);
  if (known) return known.promise;
  /** @type {ModuleEntry} */
  const entry = {
    promise: request(id)
      .then((module) => {
        if (module == null) throw new Error("the loader returned nothing");
        return (entry.module = /** @type {Keyed} */ (module).default ?? module);
      })
      .catch((cause) => {
        entry.error = new Error(`module esri/${id} did not load: ${messageOf(cause)}`, { cause });
        report(document, "module", `esri/${id}`, cause);
        throw entry.error;
      }),
  };
  modules.set(id, entry);
  return entry.promise;
}

/** @type {(name: string) => boolean} */
const isLoaded = (name) => modules.get(moduleID(name))?.module !== undefined;

/** @type {(name: string) => unknown} */
function get(name) {
  const entry = modules.get(moduleID(name));
  if (entry?.module !== undefined) return entry.module;
  const state = entry ? "is still loading" : "is not loaded";
  throw entry?.error ?? new Error(`module ${name} ${state}; first await arcgisTempl.load("${name}")`);
}

/** @type {(fn: Importer) => void} */
function setImporter(fn) {
  importer = fn;
}
