// Asks a loaded layer whether it takes a clause. With one that it refuses it would draw nothing, and at most log why.

import { Seen } from "../common/loops.js";
import { messageOf, statusOf } from "../common/report.js";
import { isQueryable, isService } from "../sdk/layers.js";
import { clauseForStore, clausesForService, fieldHint } from "../styles/clauses.js";

// These say nothing of the clause. The status is 0 where there was no answer.
const BUSY = new Set([0, 408, 429, 502, 503, 504]);

/**
 * Returns the forms of a clause to try on a layer, best first.
 * @param {Layer} layer
 * @param {string} clause
 * @param {Schema | undefined} schema of the fields that the script made
 */
export function formsOf(layer, clause, schema) {
  if (schema || !isQueryable(layer) || !layer.loaded) {
    return [schema ? clauseForStore(clause, schema) : clause];
  }
  /** @type {(name: string) => Compared | undefined} */
  const find = (name) => {
    const type = layer.getField(name)?.type;
    const zone = type && layer.fieldsIndex.getTimeZone(name);
    const holds = isService(layer) ? undefined : new Set();
    return type ? { type, holds, zone: zone === "unknown" ? null : zone } : undefined;
  };
  return isService(layer) ? clausesForService(clause, find) : [clauseForStore(clause, { find })];
}

/**
 * @param {Layer} layer
 * @param {string} where
 */
function tryOn(layer, where) {
  const count = () => layer.queryFeatureCount({ where });
  // A service answers 500 to a clause that its database refuses, and also when it stumbles.
  return count().catch((error) => (statusOf(error) === 500 ? count() : Promise.reject(error)));
}

/**
 * @param {Layer} layer
 * @param {string} clause
 * @param {string[]} forms
 * @returns {Promise<Verdict>}
 */
async function judge(layer, clause, forms) {
  let refusal;
  for (const where of isQueryable(layer) ? forms : []) {
    try {
      await tryOn(layer, where);
      return { where };
    } catch (error) {
      if (isService(layer) && BUSY.has(statusOf(error) ?? -1)) {
        return { where, isUnsure: true };
      }
      refusal = error;
    }
  }
  const message = `the clause "${clause}" is refused: ${messageOf(refusal)}`;
  const error = new Error(message + fieldHint(clause, layer.fields ?? []), { cause: refusal });
  return refusal ? { error } : { where: forms[0] };
}

/** @type {WeakMap<Choice, {seen: Seen, verdict?: Promise<Verdict>}>} */
const verdicts = new WeakMap();

/**
 * Resolves to the form of the newest clause that a loaded layer takes. If it takes none, that is
 * the first. It is null for no clause, and undefined for the layer's own.
 * @param {Layer} layer
 * @param {Choice[]} choices
 * @param {Schema | undefined} schema
 * @param {{refuse?: (choice: Choice, error: Error) => void, doubt?: () => void}} listeners
 */
export async function acceptedClause(layer, choices, schema, { refuse, doubt } = {}) {
  for (const choice of choices.toReversed()) {
    if (!choice.value) {
      return choice.value === undefined ? undefined : null;
    }
    const forms = formsOf(layer, String(choice.value), schema);
    const known = verdicts.get(choice) ?? { seen: new Seen() };
    verdicts.set(choice, known);
    // A service may answer otherwise with other credentials.
    if (known.seen.isNew(layer, forms[0], layer.apiKey, layer.customParameters)) {
      known.verdict = judge(layer, String(choice.value), forms);
    }
    const { where, error, isUnsure } = await /** @type {Promise<Verdict>} */ (known.verdict);
    if (isUnsure) {
      verdicts.delete(choice);
      doubt?.();
    }
    if (!error) {
      return where;
    }
    refuse?.(choice, error);
  }
  return choices.length > 0 ? formsOf(layer, String(choices[0].value), schema)[0] : undefined;
}
