// Finds what a layer of tiles names or asks for, and cannot have.

import { nearest, suggestion } from "../common/spelling.js";
import { isObject } from "../common/values.js";

/**
 * Returns a message for each name that the tiles so far do not have.
 * @param {LayerDefinition} definition
 * @param {Map<string, Set<string>>} seen the attributes of each layer in those tiles
 * @param {(string | undefined)[]} othersDraw the layers in the same tiles that the map draws too
 */
export function unknownInTiles({ sourceLayer = "", idField, renderer }, seen, othersDraw) {
  const attributes = seen.get(sourceLayer);
  if (!attributes) {
    const names = [...seen.keys()].filter((name) => !othersDraw.includes(name));
    // Among several layers, ours may have no features in this view.
    const isSlip = nearest(sourceLayer, names) || (seen.size === 1 && names.length === 1);
    const has = names.map((name) => `"${name}"`).join(", ");
    return isSlip ? [`its tiles have no layer "${sourceLayer}", but have ${has}`] : [];
  }
  const { field, normalizationField, visualVariables = [] } = renderer ?? {};
  const styledBy = [field, normalizationField, ...visualVariables.map((each) => each.field)];
  /** @type {(what: string, name: string | undefined) => string[]} */
  const lacks = (what, name) =>
    !name || attributes.has(name)
      ? []
      : [
          `its ${what} names the field "${name}", which its tiles lack${suggestion(name, attributes)}`,
        ];
  return [...lacks("IDField", idField), ...styledBy.flatMap((name) => lacks("renderer", name))];
}

/**
 * @param {unknown} symbol
 * @returns {string[]}
 */
function symbolFaults(symbol) {
  if (!isObject(symbol)) {
    return [];
  }
  const { type, style, path, xoffset, yoffset } = symbol;
  if (!/^simple-(marker|line|fill)$/.test(String(type))) {
    return [`a ${type} symbol, so a plain one stands in for it`];
  }
  const isPlain = type === "simple-line" || /^(circle|solid|none)$/.test(String(style ?? "solid"));
  return [
    ...(isPlain && !path
      ? []
      : [`the style "${style ?? "path"}", so a circle or a solid fill stands in for it`]),
    ...(xoffset || yoffset ? ["a marker's offset, so that is left out"] : []),
  ];
}

/**
 * Returns a message for each part of a renderer that a style of tiles cannot have.
 * @param {Renderer | undefined} renderer
 */
export function notForTiles(renderer) {
  const {
    type = "simple",
    uniqueValueInfos = [],
    classBreakInfos = [],
    visualVariables = [],
  } = renderer ?? {};
  const classes = [renderer, ...uniqueValueInfos, ...classBreakInfos];
  const faults = [renderer?.defaultSymbol, ...classes.map((each) => each?.symbol)].flatMap(
    symbolFaults,
  );
  if (!/^(simple|unique-value|class-breaks)$/.test(type)) {
    faults.push(`a ${type} renderer, so all features look alike`);
  } else if (
    type !== "simple" &&
    (!renderer?.field || renderer.field2 || renderer.uniqueValueGroups)
  ) {
    faults.push(
      "a renderer that chooses by anything but one field; compute that field in the tiles' query",
    );
  }
  for (const each of visualVariables) {
    if (!/^(color|size|opacity)$/.test(each.type) || !each.field || !each.stops?.length) {
      faults.push(
        `this ${each.type} variable; they take ramps of colour, size and opacity, with a field and stops`,
      );
    }
  }
  return [...new Set(faults)].map((fault) => `tiles cannot have ${fault}`);
}
