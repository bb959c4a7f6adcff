// Questions about parsed JSON.

/**
 * @param {unknown} value
 * @returns {value is Keyed}
 */
export function isObject(value) {
  return value !== null && typeof value === "object";
}

/**
 * Compares by content. The order of an object's keys does not count.
 * @param {unknown} a
 * @param {unknown} b
 * @returns {boolean}
 */
export function isSame(a, b) {
  if (!isObject(a) || !isObject(b) || a === b) {
    return a === b;
  }
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSame(a[key], b[key]))
  );
}

/**
 * @param {Keyed} props
 * @param {(key: string) => boolean} isWanted
 */
export function pick(props, isWanted) {
  return Object.fromEntries(Object.entries(props).filter(([key]) => isWanted(key)));
}
