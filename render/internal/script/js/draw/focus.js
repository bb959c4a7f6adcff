// Lends the focus to a popup that answers the keyboard, and takes it back when that closes.

import { pause } from "../common/waiting.js";
import { openPopupOf } from "../sdk/popup.js";
import { surfaceOf } from "../sdk/private.js";

/** It is so once what had it has been hidden, moved or removed. */
const isFocusLost = () => document.hasFocus() && document.activeElement === document.body;

export class PopupFocus {
  /** Whether the last click was the keyboard's, and the pointer has not been used since. */
  #isOwed = false;

  /** @param {Component} element */
  constructor(element) {
    this.element = element;
    const release = () => {
      this.#isOwed = false;
    };
    element.addEventListener("arcgisViewClick", (event) => {
      if (/** @type {CustomEvent<{native?: Event}>} */ (event).detail.native?.type === "keydown") {
        this.#isOwed = true;
        document.addEventListener("pointerdown", release, { once: true, capture: true });
      }
    });
  }

  /**
   * Follows a popup that has opened, until it closes or shows something else.
   * @param {HTMLElement | undefined} content the server's markup in it
   * @param {() => boolean} isShown
   */
  async follow(content, isShown) {
    const { element } = this;
    const surface = this.#isOwed && surfaceOf(element.view);
    if (!surface) {
      return;
    }
    const openPopup = () => element.isConnected && openPopupOf(element);
    let isTaken = false;
    // A popup cannot take the focus until it is drawn, and may be drawn again.
    for (let popup = openPopup(); popup && isShown() && this.#isOwed; popup = openPopup()) {
      if (isFocusLost() || (!isTaken && surface.matches(":focus"))) {
        await focusOn(content, popup);
      }
      isTaken ||= !surface.matches(":focus");
      await pause();
    }
    // A browser takes the focus from what has been hidden only as it next paints.
    await new Promise(requestAnimationFrame);
    await pause();
    if (this.#isOwed && !openPopup() && isFocusLost()) {
      surface.focus({ preventScroll: true });
    }
  }
}

/**
 * @param {HTMLElement | undefined} content
 * @param {Popup} popup
 */
async function focusOn(content, popup) {
  if (content) {
    content.tabIndex = -1;
    content.focus({ preventScroll: true });
  } else {
    await (popup.setFocus ? popup.setFocus() : popup.focus());
  }
}
