// Ends a choice that a morph has withdrawn. A built-in select then falls back to its
// first option, where Calcite's keeps a value that the server no longer offers or marks.

import { pause } from "../common/waiting.js";
import { sentText } from "../morphs/attributes.js";
import { CHOICES, choicesOf, sentValue, valueOfChoice } from "./controls.js";

/**
 * @param {FormField} control
 * @param {boolean} isWithdrawn
 */
async function followChoice(control, isWithdrawn) {
  // The control first reads its new choices, and that may change its value.
  const parts = /** @type {Morphable[]} */ ([control, ...choicesOf(control)]);
  await Promise.all(parts.map((part) => part.componentOnReady?.()));
  await pause(0);

  const offered = choicesOf(control).map(valueOfChoice);
  const held = [control.value ?? []].flat().map(String);
  const kept = held.filter((value) => offered.includes(value));
  const isEmpty = control.localName !== "calcite-select" && held.join("") === "";
  if (isWithdrawn || (kept.length === 0 && !isEmpty)) {
    control.value = sentValue(control);
  } else if (kept.length < held.length && !isEmpty) {
    control.value = kept;
  }
}

/** @param {Map<Element, string[] | undefined>} morphed each with what the server had sent before */
export function followChoices(morphed) {
  for (const control of morphed.keys()) {
    const [, mark] = CHOICES[control.localName] ?? [];
    if (mark) {
      const isWithdrawn = choicesOf(control).some(
        (choice) => morphed.get(choice)?.includes(mark) && sentText(choice, mark) === null,
      );
      followChoice(control, isWithdrawn);
    }
  }
}
