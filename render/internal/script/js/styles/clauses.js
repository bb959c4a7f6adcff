// Writes a where clause so that it means, to the SDK or to a service, what it says in Go.

import { nearest } from "../common/spelling.js";
import { finderOf } from "../features/fields.js";
import { isNumeric } from "../features/values.js";

const TEXT = /'(?:[^']|'')*'/.source;
const NAME = /"[^"]+"|[\p{L}_][\p{L}\w.]*/u.source;
const LITERAL = `(?:TIMESTAMP\\s+)?${TEXT}|-?\\d+(?:\\.\\d+)?(?![\\w.])|(?:true|false)\\b`;
const LIST = `\\(\\s*(?:${LITERAL})(?:\\s*,\\s*(?:${LITERAL}))*\\s*\\)`;
const OPERATOR = "\\s*(?:<>|!=|<=|>=|=|<|>)\\s*|\\s+(?:NOT\\s+)?IN\\s*";
// Text comes first, so that what looks like a comparison inside quotes stays as it is.
const COMPARISON = new RegExp(`${TEXT}|(${NAME})(${OPERATOR})(${LITERAL}|${LIST})`, "giu");
const EACH_LITERAL = new RegExp(LITERAL, "giu");
const TOKEN = new RegExp(`(TIMESTAMP |[Nn])?(${TEXT})|(${NAME})`, "gu");
const KEYWORD =
  /^(and|or|not|in|is|null|like|escape|between|true|false|date|time|timestamp|case|when|then|else|end|as)$/i;

/** @param {string} name */
function unquoted(name) {
  return name.replaceAll('"', "");
}

/**
 * @param {string} literal
 * @param {Column} column
 */
function literalFor(literal, { type, holds }) {
  const word = literal.replaceAll("'", "").toLowerCase();
  const isTrue = word === "true" || word === "1";
  const isBoolean = holds.has("boolean") && (isTrue || word === "false" || word === "0");
  if (type !== "string") {
    // The SDK compares text with a number after =, and not in a list.
    const isDigits = isNumeric(type) && /^-?\d+(\.\d+)?$/.test(word);
    if (isBoolean) {
      return String(Number(isTrue));
    }
    return isDigits ? word : literal;
  }
  if (isBoolean && !holds.has("number") && !literal.startsWith("'")) {
    return `'${isTrue}'`;
  }
  // Numbers in a field of text are kept as their digits, which may be too many for a number.
  return /^-?\d/.test(literal) && (holds.has("number") || literal.length > 15)
    ? `'${literal}'`
    : literal;
}

/**
 * The SDK drops the time of day from what it compares with a day, which is its midnight.
 * @param {string} operator
 * @param {string} literal
 */
function dayOperator(operator, literal) {
  const isLaterInTheDay = /^TIMESTAMP\s+'\S+ .*[1-9]/i.test(literal);
  return isLaterInTheDay ? operator.replace(/<(?![=>])/, "<=").replace(">=", ">") : operator;
}

/**
 * Fits a clause to the fields that the script made.
 * @param {string} clause
 * @param {Schema} schema
 */
export function clauseForStore(clause, schema) {
  return clause.replace(COMPARISON, (whole, name, operator, literals) => {
    const column = name && schema.find(unquoted(name));
    if (!column) {
      return whole;
    }
    if (column.type === "date-only") {
      return name + dayOperator(operator, literals) + literals;
    }
    if (/^\s*[<>]=?\s*$/.test(operator)) {
      return whole;
    }
    const fitted = literals.replace(EACH_LITERAL, (/** @type {string} */ literal) =>
      literalFor(literal, column),
    );
    return name + operator + fitted;
  });
}

/**
 * @param {string} literal a time in UTC, in quotes
 * @param {string} zone
 */
function inZone(literal, zone) {
  const match = /^'(\d{4}-\d\d-\d\d) (\d\d:\d\d:\d\d)(\.\d+)?'$/.exec(literal);
  if (!match) {
    return literal;
  }
  // The SDK makes up such a name where a service gives only an offset. Its sign is the other way round.
  const [, sign, hours = 0, minutes = 0] = /^Etc\/GMT([+-])(\d+):(\d+)$/.exec(zone) ?? [];
  const offset = (sign === "+" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  const time = new Date(Date.parse(`${match[1]}T${match[2]}Z`) + offset * 60000);
  // Sweden writes a time as SQL does.
  const local = time.toLocaleString("sv-SE", { timeZone: sign ? "UTC" : zone });
  return `'${local}${match[3] ?? ""}'`;
}

/**
 * Returns the forms of a clause to try on a service, best first. A service reads a time in the
 * zone of its field. Some need N before text outside Latin-1, and some refuse it.
 * @param {string} clause
 * @param {(field: string) => string | null | undefined} zoneOf gives undefined for no field
 */
export function clausesForService(clause, zoneOf) {
  /** @param {string} national */
  const write = (national) => {
    /** @type {string | null | undefined} */
    let zone;
    return clause.replace(TOKEN, (whole, prefix, text, name) => {
      if (name) {
        const own = KEYWORD.test(name) ? undefined : zoneOf(unquoted(name));
        zone = own === undefined ? zone : own;
        return whole;
      }
      if (prefix === "TIMESTAMP ") {
        return zone ? prefix + inZone(text, zone) : whole;
      }
      return !prefix && /[\u0100-\uffff]/.test(text) ? national + text : whole;
    });
  };
  return [...new Set([write("N"), write("")])];
}

/**
 * Returns the end of a message about a clause that was refused.
 * @param {string} clause
 * @param {{name: string}[]} fields
 */
export function fieldHint(clause, fields) {
  const known = fields.map(({ name }) => name);
  const find = finderOf(fields);
  for (const [, , , token] of clause.matchAll(TOKEN)) {
    const name = token && !KEYWORD.test(token) && unquoted(token);
    const guess = name && !find(name) && nearest(name, known);
    if (guess) {
      return `; it has no field "${name}"; did you mean "${guess}"?`;
    }
  }
  return "";
}
