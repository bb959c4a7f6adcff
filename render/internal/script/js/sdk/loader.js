// Knows the page's script tags: those that load the SDK, and the page's own.

import { pageParsed, pause } from "../common/waiting.js";

const LOADER = /\/(\d+\.\d+\/(map-components\/)?|(calcite|arcgis-map-components)\.esm\.js)$/;

// A page that has been arriving for this long since its map did is taken to be a stream.
const STREAM_WAIT_MS = 300;

let hasStartedEarly = false;

function moduleTags() {
  return [...document.querySelectorAll("script")].filter(({ type }) => type === "module");
}

/**
 * The SDK's loaders are modules, which a browser runs only when the page has ended.
 * A module runs once, so the tags themselves then do nothing.
 */
export async function startLoadersIfStreamed() {
  await pause(STREAM_WAIT_MS);
  if (hasStartedEarly || document.readyState !== "loading") {
    return;
  }
  hasStartedEarly = true;
  for (const { src, nonce } of moduleTags().filter((tag) => LOADER.test(tag.src))) {
    const tag = document.createElement("script");
    Object.assign(tag, { type: "module", async: false, nonce, src });
    document.head.append(tag);
    tag.remove();
  }
}

/** Resolves when the page's own modules have run. A stream that has none need not end first. */
export async function pageScriptsRan() {
  while (document.readyState === "loading") {
    if (hasStartedEarly && moduleTags().every(({ src }) => LOADER.test(src))) {
      return;
    }
    await Promise.race([pause(STREAM_WAIT_MS), pageParsed()]);
  }
  // Modules run between the end of the page and DOMContentLoaded.
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  while (document.readyState === "interactive" && navigation?.domContentLoadedEventStart === 0) {
    await pause();
  }
}
