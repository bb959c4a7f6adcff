// Reads the features that came together: in a definition, an Upsert or a response.

import { isObject } from "../common/values.js";
import { parseExactly, withBlankStrings } from "./json.js";

/**
 * @param {unknown} data a GeoJSON Feature or FeatureCollection
 * @param {Origin} origin
 * @returns {Batch}
 */
export function geoJSONBatch(data, { text, path }) {
  if (isObject(data) && data.type === "Feature") {
    return { items: [data], source: { text, path, isGeoJSON: true, isSingle: true } };
  }
  // Go writes a nil slice as null, and PostGIS an aggregate of no rows.
  const items = isObject(data) && data.type === "FeatureCollection" && (data.features ?? []);
  if (!isObject(data) || !Array.isArray(items)) {
    throw new Error("the data is not a GeoJSON Feature or FeatureCollection");
  }
  return { items, source: { text, path: [...path, "features"], isGeoJSON: true, crs: data.crs } };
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
 * @param {ArrayBuffer} bytes
 * @param {string} contentType
 * @returns {{text: string, fault?: string}}
 */
function decode(bytes, contentType) {
  const [first, second] = new Uint8Array(bytes);
  if (first + second === 0xff + 0xfe) {
    return { text: new TextDecoder(first === 0xff ? "utf-16le" : "utf-16be").decode(bytes) };
  }
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    const declared = /charset="?((?!utf-?8)[\w-]+)/i.exec(contentType)?.[1];
    const text = new TextDecoder(declared ?? "windows-1252").decode(bytes);
    const fault = "the data is not UTF-8, and was read as Latin-1 (Windows-1252); send UTF-8";
    return declared ? { text } : { text, fault };
  }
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
  const { text, fault } = decode(bytes, contentType);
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
  return { ...geoJSONBatch(data, { text, path: [] }), faults: fault ? [fault] : [] };
}

/**
 * Takes a response that the SDK has parsed, in which only traces show what was lost.
 * @param {unknown} data
 * @returns {Batch}
 */
export function parsedBatch(data) {
  const text = JSON.stringify(data);
  const faults = [];
  if (text.includes("\ufffd")) {
    faults.push("the data is not UTF-8, and letters were lost; it may be Latin-1");
  }
  const integers = text.match(/(?<=":)-?\d{16,}(?=[,}])/g) ?? [];
  if (!integers.map(Number).every(Number.isSafeInteger)) {
    faults.push("an integer beyond 2^53 may have been rounded; send it as a string");
  }
  return { ...geoJSONBatch(data, { text, path: [] }), faults };
}
