// Gives each column of a CSV file one type, from all its cells: numbers, booleans, dates, or else text.

import { declaredType, finderOf } from "../features/fields.js";
import { isNumeric } from "../features/values.js";
import { isoOf, orderOf } from "./dates.js";
import { degreesOf, marksThatFit, numberOf } from "./numbers.js";

// What databases and spreadsheets write for no value. Among text these are text: NA is Namibia.
const MISSING = /^\s*(|null|none|nan|n\/?a|#n\/a|\\N|-)\s*$/i;

/**
 * @typedef {object} Cells
 * @property {string} name
 * @property {string} [type] that the layer declares
 * @property {string[]} texts
 * @property {(string | null)[]} cells trimmed, and null where missing
 * @property {string[]} filled those that are not missing
 * @property {DecimalMark[]} marks with which all of those are numbers
 *
 * @typedef {{read?: (cell: string) => unknown, doubt?: string}} Reading
 */

/** A formula that gives text is how a zero in front is kept from Excel. */
function textOf(cell = "") {
  return cell.startsWith('="') && cell.endsWith('"') ? cell.slice(2, -1) : cell;
}

/**
 * Returns the decimal marks that a file is known to use.
 * @param {Cells[]} columns
 * @param {Header} header
 */
function marksInUse(columns, { place, delimiter }) {
  /** @type {DecimalMark[]} */
  const both = [".", ","];
  const used = both.filter((mark) =>
    columns.some(({ filled, marks }, index) => {
      const isDecimal = place.includes(index) || (marks.length === 1 && marks[0] === mark);
      return isDecimal && filled.some((cell) => cell.includes(mark));
    }),
  );
  return used.length === 0 && delimiter === "," ? both.slice(0, 1) : used;
}

/**
 * @param {Cells} column
 * @param {DecimalMark[]} used
 * @param {string} delimiter
 * @returns {Reading}
 */
function asNumbers({ type, filled, marks }, used, delimiter) {
  /** @type {(mark: DecimalMark) => Reading} */
  const by = (mark) => ({ read: (cell) => numberOf(cell, mark) });
  const sample = filled.find((cell) => /[.,]/.test(cell));
  if (marks.length < 2 || !sample) {
    return by(marks[0] ?? used[0] ?? ".");
  }
  // Every mark is before three digits, and so may set off thousands.
  const [own, other] = /** @type {DecimalMark[]} */ (
    sample.includes(",") ? [",", "."] : [".", ","]
  );
  if (type && isNumeric(type)) {
    return by(type === "double" || type === "single" ? own : other);
  }
  // Semicolons speak of decimal commas, whatever the coordinates have.
  if (used.length === 1 && !(delimiter === ";" && used[0] === "." && own === ",")) {
    return by(used[0]);
  }
  const doubt = `"${sample}" may have a decimal mark or a thousands separator, and was read as ${numberOf(sample, own)}; declare the field a double or an integer`;
  return { ...by(own), doubt };
}

/**
 * @param {Cells} column
 * @returns {Reading}
 */
function asDates({ type, filled }) {
  const { isDayFirst, doubtful } = orderOf(filled);
  const isDate = (/** @type {string} */ cell) =>
    isoOf(cell, isDayFirst) || /^-?infinity$/.test(cell);
  if (!type && !filled.every(isDate)) {
    return {};
  }
  const doubt = `"${doubtful}" may start with the day or the month, and was read as ${isoOf(doubtful ?? "", false)}; write dates so, or declare the field a date`;
  // A declared date may also be milliseconds since 1970.
  const read = (/** @type {string} */ cell) =>
    isoOf(cell, isDayFirst) ?? (/^-?\d{9,}$/.test(cell) ? Number(cell) : cell);
  return { read, doubt: doubtful && !type ? doubt : undefined };
}

/**
 * Returns no way to read a column of text.
 * @param {Cells} column
 * @param {DecimalMark[]} used
 * @param {string} delimiter
 * @returns {Reading}
 */
function readingOf(column, used, delimiter) {
  const { type, filled, marks } = column;
  if (filled.length === 0 && !type) {
    return {};
  }
  if (type !== "string" && filled.every((cell) => /^(true|false)$/i.test(cell))) {
    return { read: (cell) => cell.toLowerCase() === "true" };
  }
  if (type ? isNumeric(type) : marks.length > 0) {
    return asNumbers(column, used, delimiter);
  }
  return !type || type.startsWith("date") ? asDates(column) : {};
}

/**
 * Returns each column's values, and a message for each that may have been misread.
 * @param {string[]} names
 * @param {string[][]} rows
 * @param {Header} header
 * @param {CSVOptions} options
 */
export function columnsOf(names, rows, header, { fields = [] }) {
  const findField = finderOf(fields);
  // Where the header has a space after each separator, that is no part of a value.
  const isSpaced = header.cells.some((cell) => cell.startsWith(" "));
  /** @type {Cells[]} */
  const all = names.map((name, index) => {
    const texts = rows.map((row) => textOf(isSpaced ? row[index]?.trimStart() : row[index]));
    const cells = texts.map((text) => (MISSING.test(text) ? null : text.trim()));
    const filled = cells.filter((cell) => cell !== null);
    const marks = header.place.includes(index) ? [] : marksThatFit(filled);
    return { name, type: declaredType(findField(name)), texts, cells, filled, marks };
  });
  const used = marksInUse(all, header);
  /** @type {string[]} */
  const doubts = [];
  const columns = all.map((column, index) => {
    const { name, texts, cells } = column;
    /** @type {Reading} */
    const { read, doubt } = header.place.includes(index)
      ? { read: degreesOf }
      : readingOf(column, used, header.delimiter);
    if (doubt) {
      doubts.push(`in the column "${name}", ${doubt}`);
    }
    const values = read
      ? cells.map((cell) => cell && read(cell))
      : texts.map((text) => text || null);
    return { name, values };
  });
  return { columns, doubts };
}
