// Runs the loops that make the SDK match the model. Each compares, takes one step, and compares again.

import { reportedElsewhere } from "./report.js";
import { pause } from "./waiting.js";

/** Ends a step whose work is no longer wanted. It is no failure. */
export const OUTRUN = new Error("the model has moved on");

/** @type {Set<Loops>} */
const sleeping = new Set();

/** Has every loop compare again. It follows each message, each step, and each answer of the SDK's. */
export function wakeAll() {
  sleeping.forEach((loops) => loops.wake());
}

/**
 * @param {Step} step
 * @param {(error: unknown) => void} fail
 */
async function take(step, fail) {
  try {
    await step();
  } catch (error) {
    if (error !== OUTRUN) {
      fail(error);
      // Should the same step come again, it must not hang the page.
      await pause();
    }
  }
  wakeAll();
}

/** The loops of one element. */
export class Loops {
  isStopped = false;

  /** @type {Promise<void> | undefined} */
  #woken;

  #resolve = () => {};

  /** @param {Element} element */
  constructor(element) {
    this.element = element;
  }

  wake() {
    sleeping.delete(this);
    this.#woken = undefined;
    this.#resolve();
  }

  #sleep() {
    // Nothing may hold on to an element that has left the page. It is woken if it returns.
    if (this.element.isConnected) {
      sleeping.add(this);
    }
    this.#woken ??= new Promise((resolve) => {
      this.#resolve = resolve;
    });
    return this.#woken;
  }

  /** @param {() => unknown} isTrue */
  async until(isTrue) {
    while (!isTrue()) {
      await this.#sleep();
    }
  }

  /**
   * Waits for work, but throws OUTRUN as soon as it is no longer wanted.
   * @template T
   * @param {() => boolean} isOutrun
   * @param {Promise<T>} work
   */
  async unless(isOutrun, work) {
    let isDone = false;
    await Promise.race([work.catch(reportedElsewhere), this.until(() => isDone || isOutrun())]);
    isDone = true;
    if (isOutrun()) {
      throw OUTRUN;
    }
    return work;
  }

  /**
   * @param {() => Step | undefined} compare returns a step if there is work, and never the same work twice
   * @param {(error: unknown) => void} fail
   */
  async run(compare, fail, isOver = () => false) {
    // All the messages that came together reach the model first.
    await undefined;
    let isStuck = false;
    while (!this.isStopped && !isOver()) {
      let step;
      try {
        step = compare();
        isStuck = false;
      } catch (error) {
        // A later message may mend it. Until then it is reported once.
        if (!isStuck) {
          fail(error);
        }
        isStuck = true;
      }
      await (step ? take(step, fail) : this.#sleep());
    }
  }
}

/** What a loop last acted on. */
export class Seen {
  /** @type {unknown[] | undefined} */
  #values;

  /**
   * Notes values, and reports whether any is another than last time.
   * @param {unknown[]} values
   */
  isNew(...values) {
    return this.isNewList(values);
  }

  /**
   * Is isNew for more values than a call takes as arguments.
   * @param {unknown[]} values
   */
  isNewList(values) {
    const before = this.#values;
    this.#values = values;
    return before?.length !== values.length || values.some((value, i) => value !== before[i]);
  }
}
