// Sets properties, having built the parts of them that the SDK does not autocast.

import { isObject } from "../common/values.js";
import { attempt } from "./jobs.js";
import { REF, link } from "./refs.js";
import { layerIn, nestedLayer } from "../layers/tree.js";
import { checkDataKey, checkKey, checkProperty, checkURL } from "../sdk/guards.js";
import { load } from "../sdk/modules.js";

const REST = new Map([
  ["rest-renderer", "renderers"],
  ["rest-symbol", "symbols"],
  ["rest-geometry", "geometry"],
]);
// Under these keys is the user's own data, in which no type means anything.
const DATA_KEYS = new Set([
  "attributes",
  "data",
  "customParameters",
  "customLayerParameters",
  "style",
]);

/** @type {(value: unknown, check: (key: string) => void) => void} */
export function checkKeys(value, check) {
  if (!isObject(value)) {
    return;
  }
  for (const key of Object.keys(value)) {
    check(key);
    checkKeys(value[key], DATA_KEYS.has(key) ? checkDataKey : check);
  }
}

/** @type {(family: string, json: unknown) => Promise<object>} */
async function fromREST(family, json) {
  const utils = /** @type {JSONUtils} */ (await load(`esri/${family}/support/jsonUtils`));
  const value = utils.fromJSON(json);
  if (!value) {
    throw new Error(`${family}/support/jsonUtils does not recognize the REST value`);
  }
  return value;
}

// Starts to replace, in place, each part that does not autocast. Most values
// have none, and cost no promise however large they are.
/** @type {(job: Job, holder: Keyed, pending: Promise<unknown>[], map?: MapOfLayers) => void} */
function scan(job, holder, pending, map) {
  for (const [key, value] of Object.entries(holder)) {
    if (!isObject(value) || DATA_KEYS.has(key)) {
      continue;
    }
    const family = typeof value.type === "string" && REST.get(value.type);
    if (family || value.type === "arcgis-layer") {
      const built = family
        ? fromREST(family, value.json)
        : nestedLayer(job, /** @type {LayerDefinition} */ (value.json));
      pending.push(built.then((part) => (holder[key] = part)));
    } else if (value.type === REF) {
      holder[key] = layerIn(map, String(value.id));
    } else {
      scan(job, value, pending, map);
    }
  }
}

/** @type {(job: Job, props: Keyed, map?: MapOfLayers) => Promise<unknown>} */
export async function revive(job, props, map) {
  checkKeys(props, checkKey);
  /** @type {Promise<unknown>[]} */
  const pending = [];
  scan(job, props, pending, map);
  return Promise.all(pending);
}

/** @type {(job: Job, name: string, value: unknown) => Promise<void>} */
export function setProperty(job, name, value) {
  const text = JSON.stringify(value);
  /** @type {(map?: MapOfLayers) => Promise<void>} */
  const set = async (map) => {
    checkProperty(job.el, name);
    checkURL(name, value);
    const holder = { [name]: JSON.parse(text) };
    await revive(job, holder, map);
    if (!job.signal.aborted) {
      job.el[name] = holder[name];
    }
  };
  job.links.delete(name);
  return attempt(job, "property", name, () =>
    text.includes(`"type":"${REF}"`) ? link(job, name, text, set) : set(),
  );
}
