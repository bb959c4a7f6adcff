// Turns positions into longitude and latitude, by the "crs" member of older GeoJSON.

import { isObject } from "../common/values.js";

const EARTH_RADIUS = 6378137;
const WEB_MERCATOR = ["3857", "3785", "900913", "102100", "102113"];
// WGS 84, and the national systems that stay within a few metres of it.
const DEGREES = /^(CRS84h?|4326|4979|4258|4269|4283|7844|4617|4167|4674|4490|6668)$/i;

/**
 * @param {Position} position
 * @returns {Position}
 */
function fromWebMercator([x, y, ...rest]) {
  const radians = [x / EARTH_RADIUS, Math.atan(Math.sinh(y / EARTH_RADIUS))];
  return [...radians.map((angle) => Number(((angle * 180) / Math.PI).toFixed(9))), ...rest];
}

/** @param {unknown} crs */
function nameOf(crs) {
  const named = isObject(crs) && isObject(crs.properties) ? crs.properties : {};
  return String(named.name ?? named.code ?? (isObject(crs) ? JSON.stringify(crs) : crs));
}

/**
 * Returns what converts a position, or nothing if it is in degrees already.
 * @param {unknown} crs
 */
export function converterFor(crs) {
  if (crs == null) {
    return undefined;
  }
  const code = /\w*$/.exec(nameOf(crs))?.[0] ?? "";
  if (WEB_MERCATOR.includes(code)) {
    return fromWebMercator;
  }
  if (!DEGREES.test(code)) {
    throw new Error(
      `its coordinates are in ${nameOf(crs)}; send longitude and latitude, which is EPSG:4326`,
    );
  }
  return undefined;
}
