// Corrects the entries of a FormData.

import { isSame } from "../common/values.js";

/**
 * Gives a name other values. They take the places of the old ones, because a
 * server may pair the fields of a table's rows by their order.
 * @param {FormData} data
 * @param {string} name
 * @param {string[]} values
 */
export function setAll(data, name, values) {
  const count = data.getAll(name).length;
  if (isSame(data.getAll(name), values)) {
    return;
  }
  const entries = [...data];
  for (const [key] of entries) {
    data.delete(key);
  }
  const left = [...values];
  let seen = 0;
  for (const [key, value] of entries) {
    if (key !== name) {
      data.append(key, value);
      continue;
    }
    seen += 1;
    for (const text of left.splice(0, seen === count ? left.length : 1)) {
      data.append(name, text);
    }
  }
  for (const text of left) {
    data.append(name, text);
  }
}

/**
 * @template Item
 * @param {Iterable<Item>} items
 * @param {(item: Item) => string} keyOf
 */
export function groupBy(items, keyOf) {
  /** @type {Map<string, Item[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}
