// Tries a loaded layer's fields and clauses. The SDK would draw nothing, and at most log why.

import { unknownFields } from "../checks/fields.js";
import { messageOf } from "../common/report.js";
import { propertiesOf } from "../features/ids.js";
import { clauseForStore, clausesForService, fieldHint } from "./clauses.js";
import { isAlive } from "./entry.js";

const QUERYABLE = /^(feature|geojson|csv)$/;

/** @param {Layer | undefined} layer */
export function isService(layer) {
  return layer?.type === "feature" && Boolean(layer.url);
}

/**
 * With no features, nothing says which fields there will be.
 * @param {Entry} entry
 */
function isBlank({ store, gate }) {
  return store?.rows.size === 0 || gate !== undefined;
}

/**
 * @param {Entry} entry
 * @param {string} clause
 */
function formsOf({ drawing, featureLayers: [layer] }, clause) {
  if (drawing) {
    return [clauseForStore(clause, drawing.plan.schema)];
  }
  if (!isService(layer) || !layer.loaded) {
    return [clause];
  }
  return clausesForService(clause, (name) => {
    const zone = layer.getField(name) && (layer.fieldsIndex.getTimeZone(name) ?? null);
    return zone === "unknown" ? null : zone;
  });
}

/**
 * Resolves to the form of a clause that the layer takes, or rejects with its refusal.
 * @param {Entry} entry
 * @param {string | null | undefined} clause
 */
export async function acceptedClause(entry, clause) {
  if (!clause) {
    return null;
  }
  const [layer] = entry.featureLayers;
  const forms = formsOf(entry, clause);
  if (!QUERYABLE.test(layer.type) || isBlank(entry)) {
    return forms[0];
  }
  let refusal;
  for (const where of forms) {
    try {
      await layer.queryFeatureCount({ where });
      return where;
    } catch (error) {
      refusal = error;
    }
  }
  const hint = fieldHint(clause, layer.fields ?? []);
  const message = `the clause "${clause}" is refused: ${messageOf(refusal)}${hint}`;
  throw new Error(message, { cause: refusal });
}

/**
 * @param {Entry} entry
 * @param {string | null | undefined} where
 */
export function showWhere(entry, where) {
  for (const layer of entry.featureLayers) {
    layer.definitionExpression = where;
  }
}

/**
 * Gives a layer a clause at once, in the form that is most likely right.
 * @param {Entry} entry
 * @param {string | null | undefined} clause
 */
export function showClause(entry, clause) {
  showWhere(entry, clause ? formsOf(entry, clause)[0] : null);
}

/** @param {Entry} entry */
export function verifyFields(entry) {
  const [layer] = entry.featureLayers;
  const { definition, store } = entry;
  if (isBlank(entry)) {
    return;
  }
  if (layer.graphics && store && definition.renderer) {
    const styled = [...store].filter(({ item }) => !item.symbol);
    const names = new Set(styled.flatMap(({ item }) => Object.keys(propertiesOf(item))));
    const fields = [...names].map((name) => ({ name }));
    entry.reportOnce(styled.length > 0 ? unknownFields(definition, fields, true) : []);
  } else if (QUERYABLE.test(layer.type) && layer.loaded) {
    entry.reportOnce(unknownFields(definition, layer.fields ?? [], store !== undefined));
  }
}

/**
 * Reports what a layer's definition names in vain. It is for a layer that has loaded.
 * @param {Entry} entry
 * @param {string | null} [lastWhere] what the layer goes back to if its clause is refused
 */
export async function verify(entry, lastWhere) {
  const { layer, definition } = entry;
  const clause = definition.definitionExpression;
  const isCurrent = () =>
    entry.layer === layer && isAlive(layer) && entry.definition.definitionExpression === clause;
  /** @param {unknown} error */
  const refuse = (error) => isCurrent() && entry.reportOnce([messageOf(error)]);
  verifyFields(entry);
  for (const { where } of definition.labelingInfo ?? []) {
    acceptedClause(entry, where).catch(refuse);
  }
  if (!clause) {
    return;
  }
  showClause(entry, clause);
  const where = await acceptedClause(entry, clause).catch((error) => {
    refuse(error);
    return lastWhere;
  });
  if (where !== undefined && isCurrent()) {
    showWhere(entry, where);
  }
}
