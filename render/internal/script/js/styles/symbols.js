// Gives a kind of shape a symbol that fits it, in the colour of one that does not.

import { isObject } from "../common/values.js";

/** @type {Map<unknown, Kind>} */
const SYMBOL_KINDS = new Map([
  ["simple-marker", "point"],
  ["picture-marker", "point"],
  ["point-3d", "point"],
  ["text", "point"],
  ["esriSMS", "point"],
  ["esriPMS", "point"],
  ["simple-line", "polyline"],
  ["line-3d", "polyline"],
  ["esriSLS", "polyline"],
  ["simple-fill", "polygon"],
  ["picture-fill", "polygon"],
  ["polygon-3d", "polygon"],
  ["esriSFS", "polygon"],
  ["esriPFS", "polygon"],
]);

// For a symbol with no colour of its own, such as a picture.
const GREY = [110, 110, 110, 255];

/**
 * @param {Keyed} symbol
 * @param {Kind} kind
 * @returns {Keyed}
 */
function symbolLike({ type, color: own, outline, style }, kind) {
  // A hollow symbol is known by its edge.
  const isHollow = /^(none|esriSFSNull)$/.test(String(style)) || own === "transparent";
  const edge = isObject(outline) ? outline.color : undefined;
  const color = (isHollow ? edge : own) ?? edge ?? GREY;
  const isREST = String(type).startsWith("esri");
  if (kind === "polyline") {
    const line = isREST ? { type: "esriSLS", style: "esriSLSSolid" } : { type: "simple-line" };
    return { ...line, color, width: 2 };
  }
  const around = outline ? { outline } : {};
  if (kind === "polygon") {
    const fill = isREST ? { type: "esriSFS", style: "esriSFSSolid" } : { type: "simple-fill" };
    return { ...fill, color, ...around };
  }
  const marker = isREST ? { type: "esriSMS", style: "esriSMSCircle" } : { type: "simple-marker" };
  return { ...marker, color, size: 8, ...around };
}

/**
 * Returns the symbol itself if it fits. Where a layer has one kind of shape, a marker on an area
 * or a line around it is its author's choice, which the SDK draws.
 * @param {unknown} symbol
 * @param {Kind} kind
 * @param {boolean} isMixed
 * @returns {unknown}
 */
export function fitSymbol(symbol, kind, isMixed) {
  if (!isObject(symbol)) {
    return symbol;
  }
  if (symbol.type === "rest-symbol") {
    return { ...symbol, json: fitSymbol(symbol.json, kind, isMixed) };
  }
  const own = SYMBOL_KINDS.get(symbol.type);
  const wanted = kind === "multipoint" ? "point" : kind;
  const isDrawable = own === "point" || wanted === "polygon";
  if (!own || own === wanted || wanted === "mesh" || (isDrawable && !isMixed)) {
    return symbol;
  }
  return symbolLike(symbol, wanted);
}
