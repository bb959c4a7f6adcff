// Writes the dates of a spreadsheet as ISO 8601.

import { classifyText, parseTime } from "../features/dates.js";

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );

// With a short year, other forms are more often versions or codes.
const IN_NUMBERS =
  /^(?=\d\d?[-./]\d\d?[-./]\d{4}|\d\d?\/|\d\d\.\d\d\.)(?<first>\d\d?)[-./](?<second>\d\d?)[-./](?<year>\d{4}|\d\d)/;
const DAYS = [
  /^(?<year>\d{4})[-./](?<month>\d\d?)[-./](?<day>\d\d?)/,
  IN_NUMBERS,
  /^(?:[a-z]+, )?(?<day>\d\d?)[- ](?<name>[a-z]{3,9})\.?[- ](?<year>\d{4}|\d\d)/i,
  /^(?:[a-z]+,? )?(?<name>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})/i,
];

/**
 * Returns nothing for a cell that is no date.
 * @param {string} cell
 * @param {boolean} isDayFirst
 */
export function isoOf(cell, isDayFirst) {
  if (classifyText(cell) !== "text") {
    return cell;
  }
  const match = DAYS.map((pattern) => pattern.exec(cell)).find(Boolean);
  if (!match?.groups) {
    return undefined;
  }
  const { first, second, name, year } = match.groups;
  const named = name && MONTHS.findIndex((each) => each.startsWith(name.toLowerCase())) + 1;
  const month = named ?? match.groups.month ?? (isDayFirst ? second : first);
  const day = match.groups.day ?? (isDayFirst ? first : second);
  const century = Number(year) < 50 ? "20" : "19";
  const clock = cell
    .slice(match[0].length)
    .replace(/^,?\s+/, " ")
    .replace(/ GMT$/, "");
  const time = parseTime(`${year.length === 2 ? century : ""}${year}-${month}-${day}${clock}`);
  return time === undefined
    ? undefined
    : new Date(time).toISOString().slice(0, clock ? undefined : 10);
}

/**
 * Says whether a column's dates start with the day, and gives one that may be meant otherwise.
 * @param {string[]} cells
 * @returns {{isDayFirst: boolean, doubtful?: string}}
 */
export function orderOf(cells) {
  const dates = cells
    .filter((cell) => IN_NUMBERS.test(cell))
    .map((cell) => {
      const [, first, second] = (IN_NUMBERS.exec(cell) ?? []).map(Number);
      return { cell, first, second };
    });
  if (dates.some(({ second }) => second > 12)) {
    return { isDayFirst: false };
  }
  // Only those who put the day first write points between.
  if (dates.some(({ cell, first }) => first > 12 || /^\d+\./.test(cell))) {
    return { isDayFirst: true };
  }
  return { isDayFirst: false, doubtful: dates.find(({ first, second }) => first !== second)?.cell };
}
