import { jobOf, jobs, render } from "./jobs.js";

/**
 * @param {Element} element
 * @param {string | null} text
 */
export function renderElement(element, text) {
  render(jobOf(element), text);
}

// An element that only moved is connected again by the time this runs, and keeps its job.
export function noticeMovedElements() {
  for (const [element, job] of jobs) {
    if (!element.isConnected) {
      job.stop();
    }
  }
}
