// Reads numbers and degrees, with a decimal point or a decimal comma.

/**
 * A zero in front makes a postcode, and a plus a telephone number. An exponent has its sign, or "12E3" would be one.
 * @param {string} decimal
 * @param {string} group
 */
function numberPattern(decimal, group) {
  const whole = `0|[1-9]\\d*|[1-9]\\d{0,2}(?:[${group}'’ \u00a0\u202f]\\d{3})+`;
  const fraction = `[${decimal}]\\d+`;
  return new RegExp(
    `^(?!\\+[\\d ]{6,}$)[-+−]?(?:(?:${whole})(?:${fraction})?|${fraction})(?:[eE][-+]\\d+)?$`,
  );
}

// Most cells are these, and a large file is read sooner for knowing it.
const WHOLE = /^-?\d+$/;
const DECIMAL = /^-?\d+\.\d+$/;

/** By decimal mark. */
const NUMBERS = { ".": numberPattern(".", ","), ",": numberPattern(",", ".") };

/**
 * Returns the decimal marks with which every cell is a number that keeps its digits.
 * @param {string[]} cells
 */
export function marksThatFit(cells) {
  const areTelephones = cells.every((cell) => /^\d{3}( \d{3})+$/.test(cell));
  const isRounded = (/** @type {string} */ cell) =>
    cell.length > 15 && WHOLE.test(cell) && !Number.isSafeInteger(Number(cell));
  /** @type {DecimalMark[]} */
  const marks = areTelephones || cells.some(isRounded) ? [] : [".", ","];
  return marks.filter((mark) => cells.every((cell) => NUMBERS[mark].test(cell)));
}

/**
 * Returns a cell that is no number as it is.
 * @param {string} cell
 * @param {DecimalMark} mark
 */
export function numberOf(cell, mark) {
  if (WHOLE.test(cell) || (mark === "." && DECIMAL.test(cell))) {
    return Number(cell);
  }
  const bare = cell.replace(mark === "." ? /[,'’\s]/g : /[.'’\s]/g, "");
  const number = Number(bare.replace(",", ".").replace("−", "-"));
  return Number.isFinite(number) ? number : cell;
}

const PART = /(\d+(?:\.\d+)?)/.source;
const SECONDS = `(?:(?:\\s*['′’:]\\s*|\\s+)${PART})?`;
const MINUTES = `(?:(?:\\s*[°º:]\\s*|\\s+)${PART}${SECONDS})?`;
const DEGREES = new RegExp(`^([NSEW]?)\\s*([-+]?)${PART}${MINUTES}[\\s°º'′’"″”]*([NSEW]?)$`, "i");

/**
 * Reads a longitude or a latitude, which may have minutes, seconds and a side of the globe.
 * @param {string} cell
 */
export function degreesOf(cell) {
  if (DECIMAL.test(cell)) {
    return Number(cell);
  }
  // An apostrophe keeps a spreadsheet from taking a minus for a formula.
  const text = cell.replaceAll(",", ".").replace("−", "-").replace(/^'/, "");
  if (/^[-+.\de]+$/i.test(text) && Number.isFinite(Number(text))) {
    return Number(text);
  }
  const [, before, sign, degrees, minutes = 0, seconds = 0, after] = DEGREES.exec(text) ?? [];
  if (degrees === undefined || Number(minutes) >= 60 || Number(seconds) >= 60) {
    return null;
  }
  const size = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  return sign === "-" || /[SW]/i.test(before + after) ? -size : size;
}
