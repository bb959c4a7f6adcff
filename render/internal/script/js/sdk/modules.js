// The registry of SDK modules, which the page's own code shares.

import { messageOf, report } from "../common/report.js";
import { POLL_MS, pause } from "../common/waiting.js";

const LOADER_WAIT_MS = 10000;

/** @type {Map<string, ModuleEntry>} */
const modules = new Map();
/** @type {Importer | undefined} */
let importer;
let isAMD = false;

/** Chooses the loader of the 4.x CDN. */
export function useAMD() {
  isAMD = true;
}

export function usesAMD() {
  return isAMD;
}

/** @param {Importer} replacement */
export function setImporter(replacement) {
  importer = replacement;
}

/** @param {string} name */
function moduleID(name) {
  const match = /^(?:esri|@arcgis\/core)\/(\w[\w-]*(?:\/\w[\w-]*)*)(?:\.js)?$/.exec(name);
  if (!match) {
    throw new Error(`"${name}" is no SDK module; write it like esri/Map or @arcgis/core/Map.js`);
  }
  return match[1];
}

/**
 * @param {AMDRequire} require
 * @param {string} id
 */
function requireModule(require, id) {
  /** @type {Handle | undefined} */
  let errors;
  return new Promise((resolve, reject) => {
    // The SDK's loader ignores the third argument, and has an event instead.
    errors = require.on?.("error", (error) => {
      if (String(error?.info?.[0]).endsWith(`/${id}.js`)) {
        reject(error);
      }
    });
    require([`esri/${id}`], resolve, reject);
  }).finally(() => errors?.remove());
}

/**
 * The 5.x loader is a deferred module, so it may arrive after this script has work.
 * @param {string} id
 * @returns {Promise<unknown>}
 */
async function askLoader(id) {
  const name = `@arcgis/core/${id}.js`;
  let waited = 0;
  while (waited < LOADER_WAIT_MS) {
    if (importer) {
      return importer(name);
    }
    if (isAMD && typeof window.require === "function") {
      return requireModule(window.require, id);
    }
    if (typeof window.$arcgis?.import === "function") {
      return window.$arcgis.import(name);
    }
    await pause();
    if (document.readyState === "complete") {
      waited += POLL_MS;
    }
  }
  throw new Error(
    "the page has no SDK loader; add render.Head(), or in a bundle call arcgisTempl.setImporter",
  );
}

/** @param {string} id */
async function importModule(id) {
  const module = await askLoader(id);
  if (module == null) {
    throw new Error("the loader returned nothing");
  }
  return /** @type {Keyed} */ (module).default ?? module;
}

/**
 * Resolves to a module's default export, or else to the module. A failure is reported once.
 * @param {string | string[]} name
 * @returns {Promise<unknown>}
 */
export async function load(name) {
  if (Array.isArray(name)) {
    return Promise.all(name.map(load));
  }
  const id = moduleID(name);
  const entry = modules.get(id) ?? {};
  modules.set(id, entry);
  entry.promise ??= importModule(id).then(
    (module) => {
      entry.module = module;
      return module;
    },
    (cause) => {
      entry.error = new Error(`module esri/${id} did not load: ${messageOf(cause)}`, { cause });
      report(document, "module", `esri/${id}`, cause);
      throw entry.error;
    },
  );
  return entry.promise;
}

/**
 * Resolves when whoever has asked for a module so far has been answered, by our loader or the CDN's.
 * @param {string} name
 */
export async function afterOthersLoad(name) {
  const id = moduleID(name);
  await Promise.allSettled([importModule(id), window.$arcgis?.import?.(`@arcgis/core/${id}.js`)]);
}

/** @type {Map<string, Promise<unknown>>} */
const optionalModules = new Map();

/**
 * Is load for a module that the script can do without, which a page's bundle may lack.
 * @param {string} name
 */
export function loadIfOffered(name) {
  const module = optionalModules.get(name) ?? importModule(moduleID(name)).catch(() => undefined);
  optionalModules.set(name, module);
  return module;
}

/** @param {string} name */
export function isLoaded(name) {
  return modules.get(moduleID(name))?.module !== undefined;
}

/** @param {string} name */
export function get(name) {
  const entry = modules.get(moduleID(name));
  if (entry?.module !== undefined) {
    return entry.module;
  }
  const state = entry ? "is still loading" : "is not loaded";
  throw (
    entry?.error ?? new Error(`module ${name} ${state}; first await arcgisTempl.load("${name}")`)
  );
}
