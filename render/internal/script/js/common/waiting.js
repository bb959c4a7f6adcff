// Ways to wait for what fires no event.

export const POLL_MS = 25;

/** @returns {Promise<void>} */
export function pause(milliseconds = POLL_MS) {
  return new Promise((resolve) => {
    setTimeout(resolve, milliseconds);
  });
}

/**
 * Resolves once the browser has read the whole page.
 * @returns {Promise<unknown>}
 */
export function pageParsed() {
  if (document.readyState !== "loading") {
    return Promise.resolve();
  }
  return new Promise((resolve) => {
    document.addEventListener("DOMContentLoaded", resolve, { once: true });
  });
}
