// Reads the features that came together: in a definition, an Upsert or a response.

import { isObject } from "../common/values.js";
import { NOT_UTF8, decode, lostLetters } from "./encoding.js";
import { parseExactly, textAt, withBlankStrings } from "./json.js";
import { isGeoJSONShape } from "./shapes.js";

/**
 * Returns a fault for a collection that says that its server has more, as ArcGIS, OGC API and GeoServer do.
 * @param {Keyed} collection
 * @param {number} count of its features
 */
function cutShort(collection, count) {
  const { properties, links, numberMatched, totalFeatures } = collection;
  const total = Number(numberMatched ?? totalFeatures);
  const isLimited = [collection, properties].some(
    (each) => isObject(each) && each.exceededTransferLimit === true,
  );
  // Some servers link to a next page from the last one too.
  const hasNext = Array.isArray(links) && links.some((link) => link?.rel === "next") && count > 0;
  if (!isLimited && !(Number.isNaN(total) ? hasNext : total > count)) {
    return [];
  }
  const all = total > count ? total : "more";
  return [
    `the data is cut short: the server sent ${count} of ${all} features; raise its limit, or ask for less`,
  ];
}

/**
 * @param {unknown} data a GeoJSON Feature, FeatureCollection or geometry
 * @param {Origin} origin
 * @returns {Batch}
 */
export function geoJSONBatch(data, { text, path }) {
  const object = isObject(data) ? data : {};
  if (object.type === "Feature") {
    return { items: [data], source: { text, path, isGeoJSON: true, isSingle: true } };
  }
  if (isGeoJSONShape(object) || object.type === "GeometryCollection") {
    const feature = `{"type":"Feature","geometry":${textAt(text, path)},"properties":{}}`;
    return geoJSONBatch(JSON.parse(feature), { text: feature, path: [] });
  }
  // Go writes a nil slice as null, and PostGIS an aggregate of no rows.
  const items = object.type === "FeatureCollection" && (object.features ?? []);
  if (!Array.isArray(items)) {
    const other = object.type === "Topology" ? ", but TopoJSON; convert it" : "";
    throw new Error(`the data is not a GeoJSON Feature or FeatureCollection${other}`);
  }
  const source = { text, path: [...path, "features"], isGeoJSON: true, crs: object.crs };
  return { items, source, faults: cutShort(object, items.length) };
}

/**
 * @param {Batch} batch
 * @param {string[]} faults
 * @returns {Batch}
 */
export function withFaults(batch, faults) {
  return { ...batch, faults: [...faults, ...(batch.faults ?? [])] };
}

/**
 * @param {unknown} graphics what the SDK autocasts to a list of graphics
 * @param {Origin} origin
 * @returns {Batch}
 */
export function graphicsBatch(graphics, { text, path }) {
  if (!Array.isArray(graphics)) {
    throw new Error("its graphics are not a list");
  }
  return { items: graphics, source: { text, path, isGeoJSON: false } };
}

/**
 * Says why text is no JSON. Not every browser's own message has the place.
 * @param {string} text
 * @param {Error} error
 */
function syntaxError(text, error) {
  const found = /^\s*<|NaN|-?Infinity|,\s*[\]}]/.exec(withBlankStrings(text));
  if (!found) {
    return new Error(`the data is not JSON: ${error.message}`);
  }
  const causes = { "<": "it is HTML or XML", ",": "it has a trailing comma" };
  const cause = Reflect.get(causes, found[0].trim()[0]) ?? `it has ${found[0]}; write null`;
  return new Error(`the data is not JSON at offset ${found.index}: ${cause}`);
}

/**
 * @param {ArrayBuffer} bytes
 * @returns {Batch}
 */
export function responseBatch(bytes, contentType = "") {
  const { text, isGuess } = decode(bytes, contentType);
  let data;
  try {
    data = parseExactly(text);
  } catch (error) {
    throw syntaxError(text, /** @type {Error} */ (error));
  }
  // ArcGIS servers send an error with the status 200.
  if (isObject(data) && isObject(data.error)) {
    throw new Error(`the server answered ${JSON.stringify(data.error)}`);
  }
  return withFaults(geoJSONBatch(data, { text, path: [] }), isGuess ? [NOT_UTF8] : []);
}

/**
 * Takes a response that the SDK has parsed, in which only traces show what was lost.
 * @param {unknown} data
 * @returns {Batch}
 */
export function parsedBatch(data) {
  const text = JSON.stringify(data);
  const faults = lostLetters(text);
  const integers = text.match(/(?<=":)-?\d{16,}(?=[,}])/g) ?? [];
  if (!integers.map(Number).every(Number.isSafeInteger)) {
    faults.push("an integer beyond 2^53 may have been rounded; send it as a string");
  }
  return withFaults(geoJSONBatch(data, { text, path: [] }), faults);
}
