// Takes each update to its target.

import { report } from "../common/report.js";
import { pageParsed, pause } from "../common/waiting.js";
import { itemsIn, parse, within } from "../model/definition.js";
import { ATTRIBUTE } from "../vocabulary.js";
import { isReturning } from "./history.js";
import { manage } from "./payloads.js";
import { recall, remember } from "./snapshots.js";

// A response may bring an update a moment before another brings its target.
const TARGET_WAIT_MS = 3000;

/**
 * Each with its text, if that is all there is to it.
 * @type {Map<Update, string | null>}
 */
const undelivered = new Map();

/**
 * @param {string} text
 * @param {Element | null} holder the parent of the update's template
 */
function readUpdate(text, holder) {
  const parsed = parse(text);
  const update = /** @type {Update} */ (parsed.value);
  const isPopup = holder instanceof HTMLElement && holder.hasAttribute(`${ATTRIBUTE}-popup`);
  const items = itemsIn(parsed, "changes");
  update.changes.forEach((change, index) => {
    change.parsed = within(items[index], "value");
    change.content = isPopup && change.op === "popup" ? holder : undefined;
  });
  return update;
}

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
    undelivered.set(update, holder?.hasAttribute(`${ATTRIBUTE}-popup`) ? null : text);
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

/**
 * @param {Element} target
 * @param {Update} update
 */
function apply(target, { changes }) {
  manage(target).receive(isReturning(target) ? withoutFlights(changes) : changes);
}

/**
 * Gives an element from a snapshot the updates that its original was rendered with.
 * @param {Element} element
 */
export function replay(element) {
  for (const text of recall(element)) {
    apply(element, readUpdate(text, null));
  }
}

/** @param {(target: Element) => boolean} isNew tells whether a target came with its updates */
export function deliver(isNew) {
  /** @type {Map<Element, string[]>} */
  const delivered = new Map();
  for (const [update, text] of undelivered) {
    const target = document.getElementById(update.target);
    if (!target) {
      continue;
    }
    undelivered.delete(update);
    apply(target, update);
    if (text !== null) {
      const texts = delivered.get(target) ?? [];
      texts.push(text);
      delivered.set(target, texts);
    }
  }
  for (const [target, texts] of delivered) {
    if (isNew(target)) {
      remember(target, texts);
    }
  }
}
