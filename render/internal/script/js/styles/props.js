// Gives the SDK a layer's definition in the form in which it reads it as meant.
// Only what the server cannot see is mended here; package codec does the rest.

import { isObject, pick } from "../common/values.js";
import { fitRenderer, matchBooleans } from "./renderers.js";
import { guardLinks } from "./text.js";
import { clauseForStore } from "./clauses.js";
import { tileAddress } from "./tiles.js";

/** What a layer of several kinds of shape keeps for itself. Its parts get the rest. */
const WHOLE_KEYS = new Set([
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

// The script fetches the URL of a layer whose features it holds, and makes the fields.
const SUPPLIED =
  /^(url|source|fields|objectIdField|uniqueIdFields|rowFields|geometryType|delimiter|locationType|\w+tudeField)$/;

// These become the style of a layer of tiles.
export const IN_STYLE = /^(tiles|sourceLayer|idField|maxZoom|renderer)$/;

/**
 * Reports whether a layer's features come in vector tiles, which the script styles.
 * @param {LayerDefinition} definition
 */
export function isTiled({ type, tiles, url, portalItem, style }) {
  return type === "vector-tile" && Boolean(tiles) && !(url ?? portalItem ?? style);
}

/**
 * Returns the title that the SDK's own CSV layer would have.
 * @param {string} url
 */
function fileNameOf(url) {
  const name = /([^/?#]*?)(\.csv)?([?#]|$)/i.exec(url)?.[1] ?? "";
  return new URLSearchParams(`name=${name}`).get("name") || "csv";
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
 * Returns a new copy of a definition, for its layer or for one of its parts. The clause is set apart.
 * @param {LayerDefinition} definition
 * @param {Plan} [plan] of a layer whose features the script holds
 * @param {Kind} [kind]
 */
export function propsOf({ type, ...definition }, plan, kind) {
  const taken = isTiled({ type, ...definition }) ? IN_STYLE : plan && SUPPLIED;
  const isGiven = (/** @type {string} */ key) =>
    key !== "definitionExpression" && !taken?.test(key);
  /** @type {LayerDefinition} */
  const props = structuredClone(pick(definition, isGiven));
  adaptPopup(props, plan !== undefined);
  if (type === "graphics") {
    delete props.renderer;
  } else if (props.renderer) {
    matchBooleans(props.renderer, plan?.schema.find(props.renderer.field ?? ""));
  }
  if (plan && type === "csv") {
    props.title ??= fileNameOf(definition.url ?? "");
  }
  if (props.urlTemplate && type === "web-tile") {
    Object.assign(props, tileAddress(props));
  }
  if (plan && kind) {
    adaptToPlan(props, plan, kind);
  }
  return props;
}

/**
 * Returns the properties of each layer that draws a definition: of the one, or of a group and then its parts.
 * @param {LayerDefinition} definition
 * @param {Plan | undefined} plan
 * @param {(Kind | undefined)[]} kinds of the parts
 * @returns {Keyed[]}
 */
export function propsOfEach(definition, plan, kinds) {
  if (kinds.length < 2) {
    return [propsOf(definition, plan, kinds[0])];
  }
  const whole = pick(propsOf(definition, plan), (key) => WHOLE_KEYS.has(key));
  return [
    { ...whole, listMode: whole.listMode === "hide" ? "hide" : "hide-children" },
    ...kinds.map((kind) => pick(propsOf(definition, plan, kind), (key) => !WHOLE_KEYS.has(key))),
  ];
}
