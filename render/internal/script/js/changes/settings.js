// The changes that set one property of a layer.

import { whyUnknown } from "../checks/keys.js";
import { reportedElsewhere } from "../common/report.js";
import { WHOLE_KEYS } from "../layers/adapt.js";
import { change } from "../layers/change.js";
import { assign } from "../layers/construct.js";
import { awaitFeatures } from "../layers/data.js";
import { redrawing } from "../layers/entry.js";
import { acceptedClause, showClause, showWhere } from "../layers/verify.js";
import { checkKey } from "../sdk/guards.js";

// These say which layer it is, or hold its features.
const NOT_SETTABLE = /^(id|type|data|source|graphics|layers)$/;

/**
 * A clause that the layer refuses changes nothing.
 * @param {Entry} entry
 * @param {string} clause
 * @param {StandAside} standAside
 */
export async function filter(entry, clause, standAside) {
  if (!("definitionExpression" in entry.featureLayers[0])) {
    throw new Error("a layer of this type has no where clause");
  }
  const before = { ...entry.overrides };
  // A layer that is still loading must not first draw, or ask for, all its features.
  const isEarly = !entry.featureLayers[0].loaded;
  if (isEarly) {
    entry.overrides.definitionExpression = clause || null;
    showClause(entry, clause);
    await awaitFeatures(entry, standAside);
    await standAside(entry.featureLayers[0].load().catch(reportedElsewhere));
  }
  // The layer's own failure has been reported. The clause is for when it is refreshed.
  if (!entry.featureLayers[0].loaded) {
    return;
  }
  try {
    const where = await standAside(acceptedClause(entry, clause));
    redrawing.send(entry, undefined, Promise.resolve());
    entry.overrides.definitionExpression = clause || null;
    showWhere(entry, where);
  } catch (error) {
    if (isEarly) {
      entry.overrides = before;
      showClause(entry, entry.definition.definitionExpression);
    }
    throw error;
  }
}

/**
 * @param {Entry} entry
 * @param {{property: string, value: unknown}} setting
 * @param {StandAside} standAside
 */
export async function setLayer(entry, { property, value }, standAside) {
  checkKey(property);
  if (NOT_SETTABLE.test(property)) {
    throw new Error(`its ${property} cannot be set; Put another definition`);
  }
  if (property === "definitionExpression") {
    await filter(entry, String(value ?? ""), standAside);
    return;
  }
  const layer = /** @type {Layer} */ (entry.layer);
  const owner = WHOLE_KEYS.has(property) ? layer : entry.featureLayers[0];
  const fault = property === "renderer" && entry.store ? undefined : whyUnknown(owner, property);
  if (fault) {
    throw new Error(fault);
  }
  if (entry.key === undefined) {
    await assign(entry, layer, { [property]: value });
    return;
  }
  const before = entry.definition;
  entry.overrides[property] = value;
  await change(entry, before, [property]);
}
