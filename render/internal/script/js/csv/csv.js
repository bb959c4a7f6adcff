// Reads a CSV file as GeoJSON features, from where on it has the same rules.

import { NOT_UTF8, decode, lostLetters } from "../features/encoding.js";
import { Faults } from "../features/faults.js";
import { findIDProperty, identify } from "../features/ids.js";
import { columnsOf } from "./columns.js";
import { findHeader, namesOf, rowsOf } from "./rows.js";

/** What a server sends in place of the file, by how it starts. */
const OTHER_FORMATS = new Map([
  [/^\s*<[!?a-z]/i, "HTML or XML"],
  [/^\s*(\{\s*"|\[\s*\{)/, "JSON"],
  [/^(PK.|\u00d0\u00cf).*\0/s, "an Excel workbook or an archive; save it as CSV"],
]);

/**
 * @param {ArrayBuffer | string} data
 * @param {string} contentType
 */
function textOf(data, contentType) {
  if (typeof data === "string") {
    return { text: data, faults: lostLetters(data) };
  }
  const { text, isGuess } = decode(data, contentType);
  // Excel saves in its country's code page. The guess is harmless where the next likeliest agrees.
  const isAmbiguous = isGuess && text !== new TextDecoder("windows-1250").decode(data);
  return { text, faults: isAmbiguous ? [NOT_UTF8] : [] };
}

/** @param {string} text */
function whyNoHeader(text) {
  const [, format] = [...OTHER_FORMATS].find(([start]) => start.test(text)) ?? [];
  if (format || !text.trim()) {
    return `the data is not CSV: it is ${format ?? "empty"}`;
  }
  const start = JSON.stringify(text.trim().split("\n", 1)[0].slice(0, 100));
  return `no row names a longitude and a latitude; set LongitudeField and LatitudeField; the file starts with ${start}`;
}

/** @param {string} cell */
function isFilled(cell) {
  return cell.trim() !== "";
}

/**
 * Returns the rows under the header that have anything in them.
 * @param {string} text
 * @param {Header} header
 * @param {Faults} faults by the numbers that a spreadsheet gives its rows
 */
function recordsOf(text, { delimiter, index, cells: names }, faults) {
  const { data, errors } = rowsOf(text, delimiter);
  for (const { row } of errors) {
    faults.add(String(row + 1), "a quote is not closed, or not doubled, so later rows may be lost");
  }
  return data.flatMap((cells, row) => {
    const number = String(row + 1);
    if (row <= index || !cells.some(isFilled)) {
      return [];
    }
    // Nothing says which cell has been split, and it may be the latitude.
    if (cells.slice(names.length).some(isFilled)) {
      faults.add(
        number,
        `it has more cells than the header, and is left out; put quotes around a value that holds "${delimiter}"`,
      );
      return [];
    }
    return { cells, number };
  });
}

/**
 * Leaves out the rows that have neither a place nor an id, as a total has. They would cost the others their ids.
 * @param {{geometry: {coordinates: unknown[]}}[]} features
 * @param {(index: number) => void} leaveOut
 */
function withoutFooters(features, leaveOut) {
  const isPlaced = (/** @type {(typeof features)[0]} */ { geometry }) =>
    !geometry.coordinates.includes(null);
  const idProperty = features.every(isPlaced)
    ? undefined
    : findIDProperty(features.filter(isPlaced));
  return features.filter((feature, index) => {
    const isKept = !idProperty || identify(feature, [idProperty]);
    if (!isKept) {
      leaveOut(index);
    }
    return isKept;
  });
}

/**
 * @param {ArrayBuffer | string} data
 * @param {CSVOptions} options
 * @returns {Batch}
 */
export function csvBatch(data, options, contentType = "") {
  const { text: given, faults } = textOf(data, contentType);
  const text = given.replaceAll(/\r\n?/g, "\n");
  const header = findHeader(text, options);
  if (!header) {
    throw new Error(whyNoHeader(text));
  }
  const ofRows = new Faults("row");
  const records = recordsOf(text, header, ofRows);
  const rows = records.map(({ cells }) => cells);
  const { columns, doubts } = columnsOf(namesOf(header, rows), rows, header, options);
  const [longitudes, latitudes] = header.place.map((index) => columns[index].values);
  const named = columns.filter(({ name }) => name);
  const features = rows.map((_, row) => {
    /** @type {Keyed} */
    const properties = {};
    for (const { name, values } of named) {
      properties[name] = values[row];
    }
    const geometry = { type: "Point", coordinates: [longitudes[row], latitudes[row]] };
    return { type: "Feature", geometry, properties };
  });
  const items = withoutFooters(features, (row) =>
    ofRows.add(records[row].number, "it has no longitude and latitude, and no id, and is left out"),
  );
  return {
    items,
    source: { text: "", path: [], isGeoJSON: true },
    faults: [...faults, ...header.faults, ...ofRows.messages(), ...doubts],
  };
}
