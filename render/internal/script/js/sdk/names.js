// Every module of the SDK that the script asks for. A test holds the manual's list for bundles to this one.

import { LAYER_CLASSES } from "../vocabulary.js";

export const MODULES = {
  graphic: "esri/Graphic",
  reactiveUtils: "esri/core/reactiveUtils",
  webMercator: "esri/geometry/support/webMercatorUtils",
  projection: "esri/geometry/operators/projectOperator",
  restGeometry: "esri/geometry/support/jsonUtils",
  restRenderer: "esri/renderers/support/jsonUtils",
  restSymbol: "esri/symbols/support/jsonUtils",

  // Bundles that were made for earlier releases lack these, so the script must do without.
  config: "esri/config",
  request: "esri/request",
};

/** What the CDN of 4.x has in place of MODULES.projection. */
export const AMD_PROJECTION = "esri/geometry/projection";

/** By the type of layer. */
export const LAYER_MODULES = new Map(
  Object.entries(LAYER_CLASSES).map(([type, name]) => [type, `esri/layers/${name}`]),
);

/** @param {string} type */
export function layerModule(type) {
  return String(LAYER_MODULES.get(type));
}
