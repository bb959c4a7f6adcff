// Splits a CSV file into cells, and finds its header: the first row that names a longitude and a latitude.

import Papa from "papaparse";
import { finderOf, unusedName } from "../features/fields.js";

const DELIMITERS = [",", ";", "\t", "|", " "];

// The names that the SDK knows, likeliest first.
const LONGITUDES =
  "lon lng long longitude lng83 long83 longitude83 longdecdeg long_dd x xcenter point_x";
const LATITUDES = "lat latitude lat83 latitude83 latdecdeg lat_dd y ycenter point_y";

// The header is looked for in this many characters.
const START_LENGTH = 20000;

/**
 * People type a space after a comma, and a quote that follows one would not start a cell.
 * @param {string} text
 * @param {string} delimiter
 */
function withoutSpaceBeforeQuotes(text, delimiter) {
  if (!/^[,;|]$/.test(delimiter) || !text.includes(`${delimiter} "`)) {
    return text;
  }
  return text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, "gm"), "$1$2");
}

/**
 * @param {string} text whose lines end in a line feed
 * @param {string} delimiter
 */
export function rowsOf(text, delimiter) {
  return Papa.parse(withoutSpaceBeforeQuotes(text, delimiter), { delimiter, newline: "\n" });
}

/**
 * Returns the columns of a longitude and a latitude, if a row names both.
 * As for the SDK, the usual names stand in for a given one that is missing.
 * @param {string[]} cells
 * @param {CSVOptions} options
 */
function placeIn(cells, { longitudeField, latitudeField }) {
  if (cells.length < 2) {
    return undefined;
  }
  const find = finderOf(cells.map((name, index) => ({ name, index })));
  /** @type {(given: string | undefined, usual: string) => number} */
  const indexOf = (given, usual) =>
    [given || [], usual.split(" ")].flat().map(find).find(Boolean)?.index ?? -1;
  const place = [indexOf(longitudeField, LONGITUDES), indexOf(latitudeField, LATITUDES)];
  const faults = [longitudeField, latitudeField].flatMap((name, i) =>
    name && !find(name) ? `the file has no column "${name}", so "${cells[place[i]]}" is used` : [],
  );
  return place.includes(-1) ? undefined : { place, faults };
}

/**
 * @param {string} text
 * @param {CSVOptions} options
 * @returns {Header | undefined}
 */
export function findHeader(text, options) {
  const delimiters = [options.delimiter || [], DELIMITERS].flat();
  const headers = delimiters.flatMap((delimiter) => {
    const { data } = rowsOf(text.slice(0, START_LENGTH), delimiter);
    // Any sentence can be split at its spaces, so such a header must come first.
    const rows = delimiter === " " && options.delimiter !== " " ? data.slice(0, 1) : data;
    const index = rows.findIndex((cells) => placeIn(cells, options));
    const found = index >= 0 && placeIn(rows[index], options);
    return found ? { ...found, delimiter, index, cells: rows[index] } : [];
  });
  return headers.sort((a, b) => a.index - b.index)[0];
}

/**
 * Gives each column a name of its own. One with no heading and no values gets none.
 * @param {Header} header
 * @param {string[][]} rows
 */
export function namesOf({ cells }, rows) {
  const taken = new Set(["__proto__"]);
  return cells.map((cell, index) => {
    const name = cell.trim() || (rows.some((row) => row[index]?.trim()) && `column ${index + 1}`);
    return name ? unusedName(name, taken) : "";
  });
}
