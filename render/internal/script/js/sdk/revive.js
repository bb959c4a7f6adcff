// Builds the parts of a value that the SDK does not autocast, or would autocast wrongly.

import { DATA_KEYS, checkKeys } from "../checks/guards.js";
import { isObject } from "../common/values.js";
import { unwrapExtent } from "../features/bounds.js";
import { load } from "./modules.js";
import { MODULES } from "./names.js";

export const REF = "arcgis-layer-ref";

/**
 * For a value that has no layers in it, and whose slips are reported elsewhere.
 * @type {Builder}
 */
export const PLAIN = { build: async () => null, warn() {} };

/** @type {Map<unknown, string>} */
const REST_MODULES = new Map([
  ["rest-renderer", MODULES.restRenderer],
  ["rest-symbol", MODULES.restSymbol],
  ["rest-geometry", MODULES.restGeometry],
]);

/**
 * @param {string} module
 * @param {unknown} json
 */
async function fromREST(module, json) {
  const utils = /** @type {JSONUtils} */ (await load(module));
  const value = utils.fromJSON(json);
  if (!value) {
    throw new Error(`${module} does not recognize the REST value`);
  }
  return value;
}

/**
 * @param {Keyed} value
 * @param {LayerMaker} layers
 * @returns {Promise<unknown> | undefined}
 */
function buildPart({ type, json, id }, layers) {
  const module = REST_MODULES.get(type);
  if (module) {
    return fromREST(module, json);
  }
  if (type === "arcgis-layer") {
    return layers.build(/** @type {LayerDefinition} */ (json));
  }
  if (type === REF && !layers.find) {
    throw new Error(`only an element's property can name the layer "${id}"`);
  }
  return type === REF ? Promise.resolve(layers.find?.(String(id))) : undefined;
}

/**
 * Most values have no such part, and cost no promise however large they are.
 * @param {Keyed} holder
 * @param {LayerMaker} layers
 * @param {Promise<void>[]} pending
 */
function startParts(holder, layers, pending) {
  for (const [key, value] of Object.entries(holder)) {
    if (!isObject(value) || DATA_KEYS.has(key)) {
      continue;
    }
    if (value.type === "extent") {
      unwrapExtent(value);
    }
    const part = buildPart(value, layers);
    if (part) {
      pending.push(
        part.then((built) => {
          holder[key] = built;
        }),
      );
    } else {
      startParts(value, layers, pending);
    }
  }
}

/**
 * Replaces those parts in place.
 * @param {Keyed} props
 * @param {LayerMaker} layers
 */
export async function revive(props, layers) {
  checkKeys(props);
  /** @type {Promise<void>[]} */
  const pending = [];
  startParts(props, layers, pending);
  await Promise.all(pending);
}

/**
 * Is revive for a list, in which one item that fails does not take the others with it.
 * @param {Keyed[]} items
 * @param {LayerMaker} layers
 * @param {(index: number, error: unknown) => void} fail
 */
export async function reviveEach(items, layers, fail) {
  await Promise.all(items.map((item, i) => revive(item, layers).catch((error) => fail(i, error))));
}
