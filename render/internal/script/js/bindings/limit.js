// Decides which failures a server hears of. Its answer to one may cause the next.

const SAME_WITHIN_MS = 5000;
const WINDOW_MS = 60000;
const MOST_IN_WINDOW = 10;

export class FailureLimit {
  /** @type {{message: string, time: number}[]} */
  #posted = [];

  /**
   * @param {string} message
   * @param {number} time in milliseconds
   */
  allows(message, time) {
    this.#posted = this.#posted.filter((each) => time - each.time < WINDOW_MS);
    const isRepeat = this.#posted.some(
      (each) => each.message === message && time - each.time < SAME_WITHIN_MS,
    );
    if (isRepeat || this.#posted.length >= MOST_IN_WINDOW) {
      return false;
    }
    this.#posted.push({ message, time });
    return true;
  }
}
