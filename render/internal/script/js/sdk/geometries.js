// Makes and projects the SDK's geometries.

import { fromEsri } from "../features/geometry.js";
import { load, usesAMD } from "./modules.js";
import { AMD_PROJECTION, MODULES } from "./names.js";

/** @param {Keyed} properties */
export async function newGraphic(properties) {
  const Graphic = /** @type {GraphicClass} */ (await load(MODULES.graphic));
  return new Graphic(properties);
}

/**
 * Only a graphic autocasts a geometry of any type.
 * @param {Shape} geometry
 */
export async function newGeometry(geometry) {
  return /** @type {Geometry} */ ((await newGraphic({ geometry })).geometry);
}

/**
 * Returns null for a geometry that lies outside what the system can hold.
 * @param {Geometry} geometry
 * @param {SpatialReference} to
 * @returns {Promise<Geometry | null>}
 */
async function project(geometry, to) {
  const from = geometry.spatialReference;
  if (from.equals(to)) {
    return geometry;
  }
  // Web Mercator needs no projection engine, which is a large download.
  if ((from.isWebMercator && to.isWGS84) || (from.isWGS84 && to.isWebMercator)) {
    const utils = /** @type {Projector} */ (await load(MODULES.webMercator));
    return to.isWGS84
      ? utils.webMercatorToGeographic(geometry, true)
      : utils.geographicToWebMercator(geometry);
  }
  const name = usesAMD() ? AMD_PROJECTION : MODULES.projection;
  const engine = /** @type {Projector} */ (await load(name));
  await engine.load();
  return (engine.execute ?? engine.project)(geometry, to);
}

/** @param {Geometry} geometry */
export function inDegrees(geometry) {
  return project(geometry, geometry.spatialReference.constructor.WGS84);
}

/**
 * Returns a copy of a geometry in a view's own coordinates.
 * @param {View} view
 * @param {Geometry} geometry
 */
export async function inSystemOf(view, geometry) {
  return ((await project(geometry, view.spatialReference)) ?? geometry).clone();
}

/**
 * @param {Geometry | null | undefined} geometry
 * @param {Parameters<typeof fromEsri>[1]} [form]
 */
export async function toGeoJSON(geometry, form) {
  const projected = geometry && geometry.type !== "mesh" && (await inDegrees(geometry));
  return projected ? fromEsri(projected, form) : null;
}
