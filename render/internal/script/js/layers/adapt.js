// Gives the SDK a layer's definition in the form in which it reads it as meant.
// Only what the server cannot see is mended here; package codec does the rest.

import { isObject } from "../common/values.js";
import { fitRenderer, matchBooleans } from "../styles/renderers.js";
import { guardLinks } from "../styles/text.js";
import { clauseForStore } from "./clauses.js";

/** What a layer of several kinds of shape keeps for itself. Its parts get the rest. */
export const WHOLE_KEYS = new Set([
  "id",
  "title",
  "visible",
  "opacity",
  "minScale",
  "maxScale",
  "blendMode",
  "effect",
  "listMode",
  "visibilityTimeExtent",
]);

/** @type {Partial<Record<Kind, RegExp>>} */
const PLACEMENTS = {
  polygon: /^always-horizontal$/,
  polyline: /-(after|along|before|end|start)$/,
};
const POINT_PLACEMENT = /-(center|left|right)$/;

/**
 * The SDK takes the host of a relative template for "null".
 * @param {string} template
 */
function absoluteTemplate(template) {
  if (/^(\w+:|\/\/)/.test(template)) {
    return template;
  }
  // Resolving would escape the braces, so "_" stands in for all from the first one on.
  return template.replace(/^[^{]*/, (start) =>
    new URL(`${start}_`, document.baseURI).href.slice(0, -1),
  );
}

/**
 * Changes in place the popup template of a layer or a graphic.
 * @param {Keyed} owner
 * @param {boolean} isStored
 */
export function adaptPopup({ popupTemplate }, isStored) {
  if (isObject(popupTemplate)) {
    delete popupTemplate.markupFields;
    if (isStored) {
      guardLinks(popupTemplate);
    }
  }
}

/**
 * @param {LayerDefinition} props
 * @param {Plan} plan
 * @param {Kind} kind
 */
function adaptToPlan(props, { kinds, schema }, kind) {
  const isMixed = kinds.length > 1;
  if (props.renderer) {
    props.renderer = fitRenderer(props.renderer, kind, isMixed);
  }
  if (props.definitionExpression) {
    props.definitionExpression = clauseForStore(props.definitionExpression, schema);
  }
  for (const label of props.labelingInfo ?? []) {
    if (label.where) {
      label.where = clauseForStore(label.where, schema);
    }
    const fits = (PLACEMENTS[kind] ?? POINT_PLACEMENT).test(label.labelPlacement ?? "");
    if (isMixed && !fits) {
      delete label.labelPlacement;
    }
  }
  if (isMixed && kind !== "point") {
    delete props.featureReduction;
  }
  // A legend would repeat every label for each kind.
  if (isMixed && kind !== kinds.at(-1)) {
    props.legendEnabled = false;
  }
}

/**
 * Returns a new copy of an entry's definition, for its layer or for one of its parts.
 * @param {Entry} entry
 * @param {Plan} [plan]
 * @param {Kind} [kind]
 */
export function propsOf({ definition, store }, plan, kind) {
  const { type, ...props } = /** @type {LayerDefinition} */ (structuredClone(definition));
  adaptPopup(props, store !== undefined);
  if (type === "graphics") {
    delete props.renderer;
  } else if (props.renderer) {
    matchBooleans(props.renderer, plan?.schema.find(props.renderer.field ?? ""));
  }
  if (props.urlTemplate && type === "web-tile") {
    props.urlTemplate = absoluteTemplate(props.urlTemplate);
  }
  if (store) {
    // The script fetches the URL and makes the fields.
    for (const key of [
      "url",
      "source",
      "fields",
      "objectIdField",
      "uniqueIdFields",
      "geometryType",
    ]) {
      delete props[key];
    }
  }
  if (plan && kind) {
    adaptToPlan(props, plan, kind);
  }
  return /** @type {LayerDefinition} */ (props);
}
