// Reads days and times. A time with no zone is taken as UTC, as Go's database drivers take it.

const CLOCK = /(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([AP])M)?)?/.source;
const ZONE = /(?: ?(?:Z|UTC|([+-])(\d\d)(?::?(\d\d))?(?::(\d\d))?(?: [A-Z]{3,5})?))?/.source;
const ISO = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d(?::?\d\d){0,2})?)?$/;
const YEAR_FIRST = new RegExp(`^(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)${CLOCK}${ZONE}$`, "i");
const MONTH_FIRST = /^(\d\d?)[-/](\d\d?)[-/](\d{4})/;
// Most dates are in the form that every browser reads, on a day that every month has. A large table is read sooner for it.
const PLAIN =
  /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])(T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{3})?Z)?$/;

/** PostgreSQL's "ever" and "never", as days that every time zone can write. */
const ENDS = new Map([
  ["infinity", "9999-12-30"],
  ["-infinity", "0001-01-02"],
]);

/**
 * Returns milliseconds since 1970. It takes what a field that is declared a date may hold:
 * ISO 8601, the forms of GDAL and of HTTP, and month/day/year.
 * @param {string} text
 * @returns {number | undefined}
 */
export function parseTime(text) {
  if (PLAIN.test(text)) {
    return Date.parse(text);
  }
  const match = YEAR_FIRST.exec(ENDS.get(text) ?? text.replace(MONTH_FIRST, "$3-$1-$2"));
  if (!match) {
    return new Date(text).toUTCString() === text ? Date.parse(text) : undefined;
  }
  const [year, month, day, clockHour, minute, second] = match
    .slice(1, 7)
    .map((n) => Number(n ?? 0));
  const [fraction = "", half, sign, zoneHours = 0, zoneMinutes = 0, zoneSeconds = 0] =
    match.slice(7);
  const hour = half ? (clockHour % 12) + (half.toUpperCase() === "P" ? 12 : 0) : clockHour;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || hour > 23 || minute > 59 || second > 60) {
    return undefined;
  }
  const offset =
    (sign === "-" ? -1 : 1) *
    (Number(zoneHours) * 3600 + Number(zoneMinutes) * 60 + Number(zoneSeconds));
  const milliseconds = Number(fraction.padEnd(3, "0").slice(0, 3));
  return date.setUTCHours(hour, minute, second - offset, milliseconds);
}

/**
 * Tells a real ISO day or time from other text.
 * @param {string} text
 * @returns {"day" | "time" | "text"}
 */
export function classifyText(text) {
  if (text[4] !== "-" || !(PLAIN.test(text) || (ISO.test(text) && parseTime(text) !== undefined))) {
    return "text";
  }
  return text.length === "2006-01-02".length ? "day" : "time";
}
