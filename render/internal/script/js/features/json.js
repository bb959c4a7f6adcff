// Reads parts of JSON as text. Parsed and written again, 12.50 would lose a
// digit, and 9007199254740993 would be its neighbour.

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/.source;
const SCALAR = new RegExp(`${STRING}|[^\\s,\\]}]+`, "y");
const STRING_OR_BRACKET = new RegExp(`${STRING}|[[\\]{}]`, "g");
const STRING_OR_NUMBER = new RegExp(`${STRING}|-?\\d[\\d.eE+-]*`, "g");
const SEPARATORS = /[\s,:]*/y;

/**
 * @param {RegExp} pattern
 * @param {string} text
 * @param {number} start
 */
function skip(pattern, text, start) {
  pattern.lastIndex = start;
  if (!pattern.test(text)) {
    throw new Error("the JSON ends too soon");
  }
  return pattern.lastIndex;
}

/**
 * @param {string} text
 * @param {number} start
 */
function endOfValue(text, start) {
  if (!"[{".includes(text[start])) {
    return skip(SCALAR, text, start);
  }
  let depth = 0;
  let at = start;
  do {
    at = skip(STRING_OR_BRACKET, text, at);
    if ("[{".includes(text[at - 1])) {
      depth += 1;
    } else if ("]}".includes(text[at - 1])) {
      depth -= 1;
    }
  } while (depth > 0);
  return at;
}

/**
 * Yields the key or index of each part of an object or array, and where its value starts.
 * @param {string} text
 * @param {number} start
 * @returns {Generator<[string | number, number]>}
 */
function* partsAt(text, start) {
  let at = skip(SEPARATORS, text, start + 1);
  for (let index = 0; !"]}".includes(text[at]); index++) {
    /** @type {string | number} */
    let key = index;
    if (text[start] === "{") {
      const end = endOfValue(text, at);
      key = JSON.parse(text.slice(at, end));
      at = skip(SEPARATORS, text, end);
    }
    yield [key, at];
    at = skip(SEPARATORS, text, endOfValue(text, at));
  }
}

/**
 * Returns the text of the value that a path leads to in valid JSON.
 * @param {string} text
 * @param {Path} path
 * @returns {string}
 */
export function textAt(text, path, start = skip(SEPARATORS, text, 0)) {
  if (path.length === 0) {
    return text.slice(start, endOfValue(text, start));
  }
  for (const [key, at] of partsAt(text, start)) {
    if (key === path[0]) {
      return textAt(text, path.slice(1), at);
    }
  }
  throw new Error(`the JSON has no "${path[0]}"`);
}

/**
 * Returns the text of each member of an object.
 * @param {string} text
 * @returns {Map<string, string>}
 */
export function membersOf(text) {
  return new Map([...partsAt(text, 0)].map(([key, at]) => [String(key), textAt(text, [], at)]));
}

/** @param {Map<string, string>} members */
export function objectText(members) {
  return `{${[...members].map(([key, value]) => `${JSON.stringify(key)}:${value}`).join(",")}}`;
}

/**
 * Hides what the strings hold, and keeps every offset.
 * @param {string} text
 */
export function withBlankStrings(text) {
  return text.replace(new RegExp(STRING, "g"), ({ length }) => "_".repeat(length));
}

/** @param {string} text */
export function mayHaveLongIntegers(text) {
  return /[:,[]\s*-?\d{16}/.test(text);
}

/**
 * Is JSON.parse, except that an integer that a number would round becomes its digits, as text.
 * @param {string} text
 * @returns {unknown}
 */
export function parseExactly(text) {
  if (!mayHaveLongIntegers(text)) {
    return JSON.parse(text);
  }
  /** @param {string} token */
  const isRounded = (token) => /^-?\d{16,}$/.test(token) && String(Number(token)) !== token;
  return JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) => (isRounded(token) ? `"${token}"` : token)),
  );
}
