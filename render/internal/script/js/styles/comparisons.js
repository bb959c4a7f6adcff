// Writes a comparison of a field with a value so that it means the same for every type of field.

import { parseTime } from "../features/dates.js";
import { isNumeric } from "../features/values.js";
import { contentOf, quoted } from "./sql.js";

const DAY_MS = 86400000;

/**
 * Returns a moment as the clocks of a zone show it.
 * @param {number} time
 * @param {string | null | undefined} zone
 */
function clockAt(time, zone) {
  // The SDK makes up such a name where a service gives only an offset. Its sign is the other way round.
  const [, sign, hours = 0, minutes = 0] = /^Etc\/GMT([+-])(\d+):(\d+)$/.exec(zone ?? "") ?? [];
  const offset = (sign === "+" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  const date = new Date(time + offset * 60000);
  const [utc, fraction] = date.toISOString().replace("T", " ").slice(0, -1).split(".");
  // Go's times for "ever" and "never" must stay within the years that SQL can write.
  const isPlain = !zone || sign || /^(0|9999)/.test(utc);
  // Sweden writes a time as SQL does.
  const local = isPlain ? utc : date.toLocaleString("sv-SE", { timeZone: zone });
  return fraction === "000" ? local : `${local}.${fraction}`;
}

/**
 * Returns a time in UTC as a service is to get it. One with timestamp in lower case is the service's own.
 * @param {string} literal
 * @param {string | null | undefined} zone
 */
export function inZone(literal, zone) {
  const time = literal.startsWith("timestamp") ? undefined : parseTime(contentOf(literal));
  return time === undefined ? literal : `TIMESTAMP '${clockAt(time, zone)}'`;
}

/**
 * A day is its midnight, which a later time on that day is past.
 * @param {string} operator
 * @param {number} time
 * @returns {Test[]}
 */
function testsOfDay(operator, time) {
  const round = operator === "<" || operator === ">=" ? Math.ceil : Math.floor;
  const day = Math.min(round(time / DAY_MS) * DAY_MS, Date.UTC(9999, 11, 31));
  return [[operator, `DATE '${clockAt(day, null).slice(0, 10)}'`]];
}

/**
 * A day stands for all its moments, by the clocks of the field's own zone.
 * @param {string} operator
 * @param {number} midnight
 * @returns {Test[]}
 */
function testsForWholeDay(operator, midnight) {
  const next = Math.min(midnight + DAY_MS, Date.UTC(9999, 11, 31, 23, 59, 59));
  const [start, end] = [midnight, next].map((time) => `TIMESTAMP '${clockAt(time, null)}'`);
  /** @type {Record<string, Test[]>} */
  const tests = {
    "=": [
      [">=", start],
      ["<", end],
    ],
    "<>": [
      ["<", start],
      [">=", end],
    ],
    "<=": [["<", end]],
    ">": [[">=", end]],
  };
  return tests[operator] ?? [[operator, start]];
}

/**
 * @param {string} literal
 * @param {string} operator
 * @param {Compared} field
 */
function literalFor(literal, operator, { type, holds, quotesNumbers }) {
  const word = contentOf(literal).toLowerCase();
  const isText = literal.endsWith("'");
  const isTrue = word === "true" || word === "1";
  const isBoolean = holds?.has("boolean") && (isTrue || word === "false" || word === "0");
  const isDigits = /^-?\d+(\.\d+)?$/.test(word);
  if (type !== "string") {
    if (isBoolean) {
      return String(Number(isTrue));
    }
    return isDigits && (isNumeric(type) || type === "oid") ? word : literal;
  }
  if (isText || !/^(=|<>)$/.test(operator)) {
    return literal;
  }
  if (isBoolean && !holds?.has("number")) {
    return `'${isTrue}'`;
  }
  // Numbers in a field of text are kept as their digits, which may be too many for a number.
  const isQuoted = quotesNumbers || holds?.has("number") || (holds && literal.length > 15);
  return isDigits && isQuoted ? quoted(literal) : literal;
}

/**
 * Returns the tests that stand for one. Where there are two, both must hold for =, and either for <>.
 * @param {Compared} field
 * @param {string} operator that follows the field
 * @param {string} literal
 * @returns {Test[]}
 */
export function testsOf(field, operator, literal) {
  const isDated = /^(date|date-only|timestamp-offset)$/.test(field.type);
  const text = contentOf(literal);
  // Only a date that starts with its year cannot be misread.
  const time = isDated && /^\d{4}-/.test(text) ? parseTime(text) : undefined;
  if (time === undefined) {
    return [[operator, literalFor(literal, operator, field)]];
  }
  if (field.type === "date-only") {
    return testsOfDay(operator, time);
  }
  const isDay = !text.includes(":") && !/^timestamp/i.test(literal);
  return isDay ? testsForWholeDay(operator, time) : [[operator, inZone(literal, field.zone)]];
}
