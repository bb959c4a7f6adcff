// Turns a renderer into the style of a layer of vector tiles.

import { isObject } from "../common/values.js";
import { classesOf, hasNumber, isAmong, numberIn } from "./classes.js";
import { fitSymbol } from "./symbols.js";

const PIXELS_IN_A_POINT = 4 / 3;
const SOURCE = "tiles";

// The SDK's own, for a highlight.
const LIT_EDGE = "rgb(0, 255, 255)";
const LIT_INSIDE = "rgba(0, 255, 255, 0.25)";
const LIT_WIDTH = 2;

const GEOMETRY_TYPES = { polygon: "Polygon", polyline: "LineString", point: "Point" };

/** The lengths of what a style's name lists, in widths of the line, each with the gap after it. */
const DASHES = new Map([
  ["dash", [4, 3]],
  ["dot", [1, 3]],
  ["long-dash", [8, 3]],
  ["short-dash", [4, 1]],
]);

/** @typedef {Pick<StyleLayer, "type" | "paint" | "layout">} Look */
/** @typedef {(type: "color" | "size" | "opacity", otherwise: StyleValue) => StyleValue} Ramp */

/**
 * @param {unknown} size in points, or text with a unit
 * @param {number} otherwise in points
 */
function pixels(size, otherwise) {
  return parseFloat(String(size ?? otherwise)) * (/px$/.test(String(size)) ? 1 : PIXELS_IN_A_POINT);
}

/**
 * @param {unknown} color in any form that the SDK takes
 * @param {string} otherwise
 */
function cssColor(color, otherwise) {
  if (!isObject(color)) {
    return String(color ?? otherwise);
  }
  const [r, g, b, a] = Array.isArray(color) ? color : [color.r, color.g, color.b, color.a];
  return `rgba(${r}, ${g}, ${b}, ${Math.min(Number(a ?? 1), 1)})`;
}

/**
 * @param {VisualVariable[]} variables
 * @returns {Ramp}
 */
function rampOf(variables) {
  const readers = {
    color: (/** @type {Keyed} */ stop) => cssColor(stop.color, "black"),
    size: (/** @type {Keyed} */ stop) => pixels(stop.size, 0),
    opacity: (/** @type {Keyed} */ stop) => Number(stop.opacity ?? 1),
  };
  return (type, otherwise) => {
    const { field, stops = [] } = variables.find((each) => each.type === type) ?? {};
    if (!field || stops.length === 0) {
      return otherwise;
    }
    const rising = new Map(
      stops.toSorted((a, b) => a.value - b.value).map((stop) => [stop.value, readers[type](stop)]),
    );
    const ramp = ["interpolate", ["linear"], numberIn(field), ...[...rising].flat()];
    return ["case", hasNumber(field), ramp, otherwise];
  };
}

/** @param {unknown} outline */
function edgeOf(outline) {
  const { color, width, style } = isObject(outline) ? outline : /** @type {Keyed} */ ({});
  const isNone = outline === null || style === "none";
  return {
    color: cssColor(color, "black"),
    width: isNone ? 0 : pixels(width, 0.75),
    style: String(style),
  };
}

/**
 * @param {{color: StyleValue, width: StyleValue, style: string}} line
 * @param {Ramp} ramp
 * @returns {Look}
 */
function lineLook({ color, width, style }, ramp) {
  const dashes = (style.match(/(long-|short-)?dash|dot/g) ?? []).flatMap(
    (part) => DASHES.get(part) ?? [],
  );
  const dashed = style.startsWith("short")
    ? dashes.map((length, i) => (i % 2 ? 1 : length))
    : dashes;
  return {
    type: "line",
    layout: { "line-join": "round", "line-cap": dashes.length > 0 ? "butt" : "round" },
    paint: {
      "line-color": color,
      "line-width": width,
      "line-opacity": ramp("opacity", 1),
      ...(dashes.length > 0 && { "line-dasharray": dashed }),
    },
  };
}

/**
 * @param {Keyed} marker
 * @param {Ramp} ramp
 * @param {number} inset
 * @returns {StyleValue}
 */
function radiusOf({ size, width }, ramp, inset) {
  return ["max", 0, ["-", ["/", ramp("size", pixels(size ?? width, 12)), 2], inset]];
}

/**
 * @param {keyof GEOMETRY_TYPES} kind
 * @param {Keyed} symbol that fits the kind
 * @param {Ramp} ramp
 * @returns {Look[]}
 */
function looksOf(kind, symbol, ramp) {
  if (kind === "polyline") {
    const { color, width, style } = edgeOf(symbol);
    return style === "none"
      ? []
      : [lineLook({ color: ramp("color", color), width: ramp("size", width), style }, ramp)];
  }
  const edge = edgeOf(symbol.outline);
  const opacity = ramp("opacity", 1);
  if (kind === "polygon") {
    // An area with no colour can still be clicked.
    const color =
      symbol.style === "none"
        ? "rgba(0, 0, 0, 0)"
        : ramp("color", cssColor(symbol.color, "rgba(0, 0, 0, 0.25)"));
    const outlines = edge.width > 0 ? [lineLook(edge, ramp)] : [];
    return [{ type: "fill", paint: { "fill-color": color, "fill-opacity": opacity } }, ...outlines];
  }
  const paint = {
    // A marker's outline lies half inside it, and a circle's wholly outside.
    "circle-radius": radiusOf(symbol, ramp, edge.width / 2),
    "circle-color": ramp("color", cssColor(symbol.color, "rgba(255, 255, 255, 0.25)")),
    "circle-opacity": opacity,
    "circle-stroke-color": edge.color,
    "circle-stroke-width": edge.width,
    "circle-stroke-opacity": opacity,
  };
  return [{ type: "circle", paint }];
}

/**
 * @param {LayerDefinition} definition
 * @param {string} id
 * @param {StyleValue} filter
 * @param {Look} look
 * @returns {StyleLayer}
 */
function styleLayer({ sourceLayer }, id, filter, look) {
  return { id, source: SOURCE, "source-layer": sourceLayer, filter, ...look };
}

/**
 * @param {keyof GEOMETRY_TYPES} kind
 * @returns {StyleValue}
 */
function isOf(kind) {
  return ["==", ["geometry-type"], GEOMETRY_TYPES[kind]];
}

/**
 * @param {unknown} symbol
 * @param {Kind} kind
 */
function fitted(symbol, kind) {
  return /** @type {Keyed} */ (fitSymbol(symbol, kind, true));
}

/**
 * Returns the layers of the style that highlight some features.
 * @param {LayerDefinition} definition
 * @param {string[]} ids
 */
export function litLayers(definition, ids) {
  const { renderer, idField = "id" } = definition;
  const ramp = rampOf(renderer?.visualVariables ?? []);
  const classes = classesOf(renderer);
  const isLit = ["all", isAmong(idField, ids), ["any", ...classes.map(({ test }) => test)]];
  /** @type {(size: (symbol: unknown) => StyleValue) => StyleValue} */
  const byClass = (size) =>
    classes.length > 0
      ? ["case", ...classes.flatMap(({ test, symbol }) => [test, size(symbol)]), 0]
      : 0;
  const width = byClass((symbol) => [
    "+",
    ramp("size", edgeOf(fitted(symbol, "polyline")).width),
    LIT_WIDTH,
  ]);
  const radius = byClass((symbol) => radiusOf(fitted(symbol, "point"), ramp, 0));
  /** @type {[keyof GEOMETRY_TYPES, Look][]} */
  const looks = [
    ["polygon", { type: "fill", paint: { "fill-color": LIT_INSIDE } }],
    ["polygon", { type: "line", paint: { "line-color": LIT_EDGE, "line-width": LIT_WIDTH } }],
    ["polyline", { type: "line", paint: { "line-color": LIT_EDGE, "line-width": width } }],
    [
      "point",
      {
        type: "circle",
        paint: {
          "circle-radius": radius,
          "circle-color": LIT_INSIDE,
          "circle-stroke-color": LIT_EDGE,
          "circle-stroke-width": LIT_WIDTH,
        },
      },
    ],
  ];
  return looks.map(([kind, look], i) =>
    styleLayer(definition, `lit-${i}`, ["all", isOf(kind), isLit], look),
  );
}

/**
 * Areas lie under lines, and those under points.
 * @param {LayerDefinition} definition
 * @param {string} address
 */
export function styleOf(definition, address) {
  const { renderer, maxZoom } = definition;
  const ramp = rampOf(renderer?.visualVariables ?? []);
  const layers = /** @type {const} */ (["polygon", "polyline", "point"]).flatMap((kind) =>
    classesOf(renderer).flatMap(({ test, symbol }, i) =>
      looksOf(kind, fitted(symbol, kind), ramp).map((look) =>
        styleLayer(definition, `${kind}-${i}-${look.type}`, ["all", isOf(kind), test], look),
      ),
    ),
  );
  const source = { type: "vector", tiles: [address], maxzoom: maxZoom };
  return {
    version: 8,
    sources: { [SOURCE]: source },
    layers: [...layers, ...litLayers(definition, [])],
  };
}
