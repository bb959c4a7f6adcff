// Turns a property's value into what a field of the SDK can hold.

import { classifyText, parseTime } from "./dates.js";

/** The greatest size of each type of integer. */
const INTEGERS = new Map([
  ["small-integer", 2 ** 15],
  ["integer", 2 ** 31],
  ["long", 2 ** 31],
  ["big-integer", 2 ** 53],
]);

// JSON has no such numbers or dates, so PostgreSQL writes them as text.
const NOT_FINITE = /^(-?[iI]nfinity|NaN)$/;

/** @param {string} type */
export function isNumeric(type) {
  return INTEGERS.has(type) || type === "double" || type === "single";
}

/**
 * @param {unknown} value not null
 * @returns {ValueKind}
 */
export function kindOfValue(value) {
  switch (typeof value) {
    case "string":
      return NOT_FINITE.test(value) ? "endless" : classifyText(value);
    case "number":
      return "number";
    case "boolean":
      return "boolean";
    default:
      return "text";
  }
}

/**
 * @param {unknown} value
 * @param {string} type
 */
function toNumber(value, type) {
  const number = typeof value === "object" ? NaN : Number(value);
  const limit = INTEGERS.get(type);
  const fits = limit
    ? Number.isInteger(number) && number >= -limit && number < limit
    : Number.isFinite(number);
  return fits ? number : undefined;
}

/** @param {unknown} value */
function toDay(value) {
  if (typeof value === "string" && classifyText(value) === "day") {
    return value;
  }
  // The day is the one that was written, whatever zone follows it.
  const time = typeof value === "string" ? parseTime(value.split(/[T ]/)[0]) : value;
  const date = new Date(typeof time === "number" ? time : NaN);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().slice(0, 10);
}

/**
 * Returns undefined for a value that the type cannot hold.
 * @param {unknown} value not null
 * @param {string} type
 * @returns {string | number | null | undefined}
 */
export function convertValue(value, type) {
  const isDate = type === "date" || type === "date-only";
  if (!isDate && !isNumeric(type)) {
    return typeof value === "object" ? JSON.stringify(value) : String(value);
  }
  // Spreadsheets write a missing value as empty text.
  if (typeof value === "string" && value.trim() === "") {
    return null;
  }
  if (type === "date-only") {
    return toDay(value);
  }
  if (type === "date" && typeof value !== "number") {
    return typeof value === "string" ? parseTime(value) : undefined;
  }
  return toNumber(value, type);
}
