// Says which features of a vector tile get each symbol of a renderer, in the expressions of a style.

// What stands for a value that is missing, or no number.
const NO_NUMBER = -1e300;

const DEFAULT_SYMBOL = { type: "simple-marker", color: "rgba(0, 121, 193, 0.6)", size: 8 };

/** @typedef {{test: StyleValue, symbol: unknown}} SymbolClass */

/** @type {StyleValue} */
const ALWAYS = ["all"];

/**
 * PostGIS writes a numeric column as text. The SDK's "has" would be false for a zero.
 * @param {string} field
 * @returns {StyleValue}
 */
export function numberIn(field) {
  const value = ["get", field];
  return ["case", ["==", ["to-string", value], ""], NO_NUMBER, ["to-number", value, NO_NUMBER]];
}

/**
 * @param {string} field
 * @returns {StyleValue}
 */
export function hasNumber(field) {
  return ["!=", numberIn(field), NO_NUMBER];
}

/**
 * As text, so that 7 and "7" are one.
 * @param {string} field
 * @param {unknown[]} values
 * @returns {StyleValue}
 */
export function isAmong(field, values) {
  return [
    "in",
    ["to-string", ["get", field]],
    ["literal", values.map((value) => String(value ?? ""))],
  ];
}

/**
 * @param {Renderer} renderer
 * @returns {SymbolClass[]}
 */
function breaksOf({
  field = "",
  normalizationField: divisor,
  classBreakInfos = [],
  isMaxInclusive,
}) {
  const value = divisor ? ["/", numberIn(field), numberIn(divisor)] : numberIn(field);
  const isKnown = [field, divisor ?? field].map(hasNumber);
  const [upTo, past] = isMaxInclusive === false ? ["<", ">="] : ["<=", ">"];
  const breaks = classBreakInfos.toSorted((a, b) => a.maxValue - b.maxValue);
  return breaks.map(({ minValue, maxValue, symbol }, i) => {
    const from = minValue == null ? [] : [[">=", value, minValue]];
    const after = i === 0 ? [] : [[past, value, breaks[i - 1].maxValue]];
    return { test: ["all", ...isKnown, ...from, ...after, [upTo, value, maxValue]], symbol };
  });
}

/**
 * No feature is in two classes, and one that is in none is not drawn.
 * @param {Renderer | undefined} renderer
 * @returns {SymbolClass[]}
 */
export function classesOf(renderer) {
  if (!renderer?.field || !/^(unique-value|class-breaks)$/.test(renderer.type)) {
    return [
      { test: ALWAYS, symbol: renderer?.symbol ?? renderer?.defaultSymbol ?? DEFAULT_SYMBOL },
    ];
  }
  const { field, uniqueValueInfos = [], defaultSymbol } = renderer;
  const classes =
    renderer.type === "class-breaks"
      ? breaksOf(renderer)
      : uniqueValueInfos.map(({ value, symbol }) => ({ test: isAmong(field, [value]), symbol }));
  const rest = { test: ["!", ["any", ...classes.map(({ test }) => test)]], symbol: defaultSymbol };
  return [rest, ...classes].filter(({ symbol }) => symbol);
}
