/**
 * Returns a source of integers below a limit, which are the same for the same seed.
 * @param {number} seed
 */
export function seeded(seed) {
  // Neighbouring seeds would otherwise begin alike.
  let state = Math.imul(seed, 2654435761);
  return (/** @type {number} */ limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
