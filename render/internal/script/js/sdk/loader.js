// Knows the page's script tags: those that load the SDK, and the page's own.

import { pageParsed, pause } from "../common/waiting.js";
import { afterOthersLoad } from "./modules.js";
import { MODULES } from "./names.js";

const LOADER = /\/(\d+\.\d+\/(map-components\/)?|(calcite|arcgis-map-components)\.esm\.js)$/;

// A page that has been arriving for this long since its map did is taken to be a stream.
const STREAM_WAIT_MS = 300;

let hasStartedEarly = false;

function moduleTags() {
  return [...document.querySelectorAll("script")].filter(({ type }) => type === "module");
}

function hasOwnModules() {
  return moduleTags().some(({ src }) => !LOADER.test(src));
}

function navigation() {
  const [entry] = performance.getEntriesByType("navigation");
  return /** @type {PerformanceNavigationTiming | undefined} */ (entry);
}

/**
 * The SDK's loaders are modules, which a browser runs only when the page has ended.
 * A module runs once, so the tags themselves then do nothing.
 */
export async function startLoadersIfStreamed() {
  await pause(STREAM_WAIT_MS);
  // A page that has all arrived is only waiting for a script or a stylesheet.
  if (hasStartedEarly || document.readyState !== "loading" || navigation()?.responseEnd) {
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

async function awaitOwnModules() {
  // Modules run between the end of the page and DOMContentLoaded.
  while (document.readyState === "interactive" && navigation()?.domContentLoadedEventStart === 0) {
    await pause();
  }
  // One that awaits the SDK's config outlasts that. It asked first, so it is answered first.
  if (hasOwnModules()) {
    await afterOthersLoad(MODULES.config);
    await pause(0);
  }
}

/** @type {Promise<void> | undefined} */
let ownModulesRan;

/**
 * Resolves when the page's own modules can have added their request interceptors.
 * A stream that has no such module need not end first.
 */
export async function pageScriptsRan() {
  while (document.readyState === "loading") {
    if (hasStartedEarly && !hasOwnModules()) {
      return;
    }
    await Promise.race([pause(STREAM_WAIT_MS), pageParsed()]);
  }
  ownModulesRan ??= awaitOwnModules();
  await ownModulesRan;
}
