// Writes a where clause so that it means, to the SDK or to a service, what it says in Go.

import { nearest } from "../common/spelling.js";
import { finderOf } from "../features/fields.js";
import { inZone, testsOf } from "./comparisons.js";
import { KEYWORD, LITERAL, NAME, TEXT, contentOf, quoted, unquoted } from "./sql.js";

const OPERAND = `${LITERAL}|${NAME}`;
const START = "(?<=(?:^|\\(|\\b(?:AND|OR|NOT|WHEN)\\b)\\s*)";
const END = "(?=\\s*(?:$|\\)|(?:AND|OR|THEN)\\b))";
const COMPARED = `(?<operator><>|!=|<=|>=|=|<|>)\\s*(?<right>${OPERAND})`;
const BETWEEN = `BETWEEN\\s*(?<low>${OPERAND})\\s*AND\\s*(?<high>${OPERAND})`;
const IN = `IN\\s*\\(\\s*(?<list>(?:${LITERAL})(?:\\s*,\\s*(?:${LITERAL}))*)\\s*\\)`;
const SIMPLE = `${START}(?<left>${OPERAND})\\s*(?:${COMPARED}|\\b(?<not>NOT\\s+)?(?:${BETWEEN}|${IN}))${END}`;
// Whatever is not a whole condition is passed over, so that what looks like one inside quotes stays as it is.
const CONDITION = new RegExp(`${SIMPLE}|(?<other>${OPERAND})`, "giu");
const EACH_OPERAND = new RegExp(OPERAND, "giu");
const IS_LITERAL = new RegExp(`^(?:${LITERAL})$`, "iu");
const CASED_PATTERN = new RegExp(
  `${TEXT}|"[^"]*"|(LIKE\\s+)(LOWER|UPPER)\\s*\\(\\s*(${TEXT})\\s*\\)`,
  "giu",
);
const WORD = new RegExp(`${TEXT}|\\b(?:AND|OR|WHEN)\\b|${NAME}`, "giu");

/** @type {Record<string, string>} */
const MIRRORED = { "<": ">", ">": "<", "<=": ">=", ">=": "<=" };

// The SDK works through each OR by recursion.
const MOST_ALTERNATIVES = 100;

/** @typedef {(name: string) => Compared | undefined} FieldFinder */

/**
 * @param {string} not the word, or nothing
 * @param {string} condition
 */
function negated(not, condition) {
  return not ? `(${not}${condition})` : condition;
}

/**
 * Returns a comparison fitted to its field. If it keeps its form, it also gives its operands.
 * @param {string} left
 * @param {string} operator
 * @param {string} right
 * @param {FieldFinder} find
 * @returns {{text: string, operands?: string[]}}
 */
function fitComparison(left, operator, right, find) {
  const isMirrored = IS_LITERAL.test(left);
  const [name, literal] = isMirrored ? [right, left] : [left, right];
  const own = (isMirrored && MIRRORED[operator]) || operator;
  const field = IS_LITERAL.test(literal) && !IS_LITERAL.test(name) && find(unquoted(name));
  const tests = field ? testsOf(field, own, literal) : [[own, literal]];
  if (tests.length > 1 || tests[0][0] !== own) {
    const text = tests
      .map((test) => `${name} ${test.join(" ")}`)
      .join(own === "<>" ? " OR " : " AND ");
    return { text: tests.length > 1 ? `(${text})` : text };
  }
  const operands = isMirrored ? [tests[0][1], name] : [name, tests[0][1]];
  return { text: operands.join(` ${operator} `), operands };
}

/**
 * @param {Record<string, string>} parts of a condition
 * @param {FieldFinder} find
 */
function fitBetween({ left, not = "", low, high }, find) {
  const [from, to] = [fitComparison(left, ">=", low, find), fitComparison(left, "<=", high, find)];
  if (from.operands && from.operands[0] === to.operands?.[0]) {
    return `${from.operands[0]} ${not}BETWEEN ${from.operands[1]} AND ${to.operands[1]}`;
  }
  return negated(not, `(${from.text} AND ${to.text})`);
}

/**
 * @param {Record<string, string>} parts of a condition
 * @param {FieldFinder} find
 */
function fitList({ left, not = "", list }, find) {
  const field = find(unquoted(left));
  const items = list.match(EACH_OPERAND) ?? [];
  const isLong = items.length > MOST_ALTERNATIVES;
  const asItem = field?.holds && isLong ? { ...field, quotesNumbers: true } : field;
  const tests = items.map((item) => fitComparison(left, "=", item, () => asItem));
  const fitted = tests.flatMap(({ operands }) => operands?.[1] ?? []);
  // The SDK compares text with a number after =, and not in a list.
  const isMixed =
    field?.holds && field.type === "string" && fitted.some((item) => !item.endsWith("'"));
  if (fitted.length === items.length && !isMixed) {
    return `${left} ${not}IN (${fitted.join(", ")})`;
  }
  return negated(not, `(${tests.map(({ text }) => text).join(" OR ")})`);
}

/**
 * Returns the zone of a time that is not simply compared with a field: that of the nearest field of times.
 * @param {string} clause
 * @param {number} at
 * @param {FieldFinder} find
 */
function zoneNear(clause, at, find) {
  const words = [...clause.matchAll(WORD)];
  const before = words.filter(({ index }) => index < at).reverse();
  const after = words.filter(({ index }) => index > at);
  const start = before.findIndex(([word]) => /^(AND|OR|WHEN)$/i.test(word));
  const own = start < 0 ? before : before.slice(0, start);
  const isBound = own.length === 0 && before.slice(1).some(([word]) => /^BETWEEN$/i.test(word));
  const fields = [...(isBound ? before : own), ...after].map(([word]) => find(unquoted(word)));
  return fields.find((field) => field?.type.startsWith("date"))?.zone;
}

/**
 * @param {string} clause
 * @param {FieldFinder} find
 */
function fit(clause, find) {
  return clause.replace(CONDITION, (whole, ...rest) => {
    const [at, , parts] = rest.slice(-3);
    const { other, left, operator, right, list } = parts;
    if (other) {
      return other.startsWith("TIMESTAMP") ? inZone(other, zoneNear(clause, at, find)) : whole;
    }
    const fitOther = list ? fitList : fitBetween;
    const text = operator
      ? fitComparison(left, operator.replace("!=", "<>"), right, find).text
      : fitOther(parts, find);
    // What needs no change keeps its author's spacing.
    return text.replace(/\s/g, "") === whole.replace(/\s/g, "") ? whole : text;
  });
}

/**
 * Before release 5 the SDK takes only a literal after LIKE.
 * @param {string} clause
 */
function withCasedPatterns(clause) {
  return clause.replace(CASED_PATTERN, (whole, like, name, literal) => {
    const text = contentOf(literal ?? "");
    return like
      ? like + quoted(/lower/i.test(name) ? text.toLowerCase() : text.toUpperCase())
      : whole;
  });
}

/**
 * Fits a clause to the fields that the SDK has in the browser.
 * @param {string} clause
 * @param {{find: FieldFinder}} schema
 */
export function clauseForStore(clause, schema) {
  return withCasedPatterns(fit(clause, schema.find));
}

/**
 * Returns the forms of a clause to try on a service, best first. Some databases need N before
 * text outside Latin-1, and some refuse it. Some compare text with a number, and some refuse to.
 * @param {string} clause
 * @param {FieldFinder} find
 */
export function clausesForService(clause, find) {
  /** @type {FieldFinder} */
  const findQuoting = (name) => {
    const field = find(name);
    return field && { ...field, quotesNumbers: true };
  };
  /** @param {string} form */
  const withN = (form) =>
    form.replace(EACH_OPERAND, (each) => (/^'.*[\u0100-\uffff]/s.test(each) ? `N${each}` : each));
  const forms = [fit(clause, find), fit(clause, findQuoting)];
  return [...new Set(forms.flatMap((form) => [withN(form), form]))];
}

/**
 * Returns the end of a message about a clause that was refused.
 * @param {string} clause
 * @param {{name: string}[]} fields
 */
export function fieldHint(clause, fields) {
  const known = fields.map(({ name }) => name);
  const find = finderOf(fields);
  for (const token of clause.match(EACH_OPERAND) ?? []) {
    const name = !IS_LITERAL.test(token) && !KEYWORD.test(token) && unquoted(token);
    const guess = name && !find(name) && nearest(name, known);
    if (guess) {
      return `; it has no field "${name}"; did you mean "${guess}"?`;
    }
  }
  return "";
}
