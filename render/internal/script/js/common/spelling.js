// Guesses what a mistyped name was meant to be.

/**
 * Counts the insertions, deletions, changes and swaps of neighbours between two words.
 * @param {string} a
 * @param {string} b
 */
function distance(a, b) {
  const table = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = a[i - 1] === b[j - 1] ? 0 : 1;
      row[j] = Math.min(table[i - 1][j] + 1, row[j - 1] + 1, table[i - 1][j - 1] + change);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], table[i - 2][j - 2] + 1);
      }
    }
    table.push(row);
  }
  return table[a.length][b.length];
}

/**
 * Returns the candidate that the name is most likely a slip for, if any is near.
 * @param {string} name
 * @param {Iterable<string>} candidates
 */
export function nearest(name, candidates) {
  let best;
  let limit = Math.min(3, Math.floor(name.length / 3));
  for (const candidate of candidates) {
    const slips = distance(name.toLowerCase(), candidate.toLowerCase());
    if (slips <= limit) {
      best = candidate;
      limit = slips - 1;
    }
  }
  return best;
}

/**
 * Returns the end of a message about an unknown name.
 * @param {string} name
 * @param {Iterable<string>} candidates
 */
export function suggestion(name, candidates) {
  const guess = nearest(name, candidates);
  return guess === undefined ? "" : `; did you mean "${guess}"?`;
}
