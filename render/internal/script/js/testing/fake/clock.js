// A clock that jumps from timer to timer, so that slow servers cost a test no time.

import { setImmediate as microtasksRan } from "node:timers/promises";

// Some of the script's loops look at the SDK for ever. Without work of the SDK's for this long, all is at rest.
const QUIET_MS = 1100;

/** @type {{at: number, run: () => void}[]} */
let timers = [];
let now = 0;
let working = 0;
let workedAt = 0;

/** @type {(limit: number) => number} */
let random = () => 0;

globalThis.setTimeout = (run, milliseconds = 0) => {
  const at = now + milliseconds;
  timers.splice(timers.findLastIndex((timer) => timer.at <= at) + 1, 0, { at, run });
};
performance.now = () => now;

/**
 * Forgets all timers, and takes later delays from a new source.
 * @param {(limit: number) => number} source
 */
export function restart(source) {
  timers = [];
  working = 0;
  random = source;
}

/** Is how long the SDK or a server takes: mostly a moment, and sometimes far longer. */
export async function delay(milliseconds = [0, 1, 10, 40, 300][random(5)]) {
  working += 1;
  await new Promise((resolve) => {
    setTimeout(resolve, milliseconds);
  });
  working -= 1;
  workedAt = now;
}

/** @param {(next: number) => boolean} isDue */
async function runTimers(isDue) {
  await microtasksRan();
  while (timers.length > 0 && isDue(timers[0].at)) {
    const { at, run } = timers.shift();
    now = at;
    run();
    await microtasksRan();
  }
}

/** @param {number} milliseconds */
export async function advance(milliseconds) {
  const end = now + milliseconds;
  await runTimers((next) => next <= end);
  now = end;
}

export async function settle() {
  const limit = now + 600000;
  workedAt = now;
  await runTimers((next) => next < limit && (working > 0 || next < workedAt + QUIET_MS));
  if (working > 0) {
    throw new Error("the SDK is never at rest");
  }
}
