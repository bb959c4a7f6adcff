// Turns positions into longitude and latitude, by the "crs" member of older GeoJSON.

import { isObject } from "../common/values.js";
import { DEGREE_CODES, WEB_MERCATOR_CODES } from "../vocabulary.js";

const EARTH_RADIUS = 6378137;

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
  const code = /\w*$/.exec(nameOf(crs))?.[0].toUpperCase();
  if (WEB_MERCATOR_CODES.some((each) => each === code)) {
    return fromWebMercator;
  }
  if (!DEGREE_CODES.some((each) => each === code)) {
    throw new Error(
      `its coordinates are in ${nameOf(crs)}; send longitude and latitude, which is EPSG:4326`,
    );
  }
  return undefined;
}
