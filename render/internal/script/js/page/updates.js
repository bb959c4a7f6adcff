// Takes each update to its target.

import { applyChanges, readUpdate } from "../changes/changes.js";
import { report } from "../common/report.js";
import { pageParsed, pause } from "../common/waiting.js";
import { isReturning } from "./history.js";

// A response may bring an update a moment before another brings its target.
const TARGET_WAIT_MS = 3000;

/** @type {Set<Update>} */
const undelivered = new Set();

/** @param {Update} update */
async function reportIfUndelivered(update) {
  await pageParsed();
  if (undelivered.has(update)) {
    await pause(TARGET_WAIT_MS);
  }
  if (undelivered.delete(update)) {
    report(document, "update", update.target, new Error("no element has that id"));
  }
}

/**
 * @param {string} text
 * @param {Element | null} holder the parent of the update's template
 */
export function receive(text, holder) {
  try {
    const update = readUpdate(text, holder);
    undelivered.add(update);
    reportIfUndelivered(update);
  } catch (error) {
    report(document, "update", "", error);
  }
}

/**
 * A page that flies somewhere as it loads would do so again, away from the user's place.
 * @param {Change[]} changes
 */
function withoutFlights(changes) {
  return changes.filter(({ op }) => op !== "fit" && op !== "goTo");
}

export function deliver() {
  for (const update of undelivered) {
    const target = document.getElementById(update.target);
    if (target) {
      undelivered.delete(update);
      applyChanges(target, isReturning(target) ? withoutFlights(update.changes) : update.changes);
    }
  }
}
