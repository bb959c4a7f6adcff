// Lends the focus to a popup that answers the keyboard, and takes it back when that closes.

import { pause } from "../common/waiting.js";
import { openPopupOf } from "../sdk/popup.js";
import { surfaceOf } from "../sdk/private.js";

const isFocusLost = () => (document.activeElement ?? document.body) === document.body;

export class PopupFocus {
  /** Whether the last click was the keyboard's. */
  #isOwed = false;

  /** @param {Component} element */
  constructor(element) {
    this.element = element;
    element.addEventListener("arcgisViewClick", (event) => {
      this.#isOwed = /** @type {CustomEvent<Keyed>} */ (event).detail.native instanceof KeyboardEvent;
    });
  }

  /**
   * Follows a popup that has opened, for as long as it shows the same thing.
   * @param {HTMLElement | undefined} content the server's markup in it
   * @param {() => boolean} isShown
   */
  async follow(content, isShown) {
    const { element } = this;
    const surface = this.#isOwed && surfaceOf(element.view);
    if (!surface) {
      return;
    }
    const isOpen = () => element.isConnected && openPopupOf(element);
    while (isOpen() && isShown() && content?.getClientRects().length === 0) {
      await pause();
    }
    // The user may have gone on to something else. It is lost when one popup's content replaces another's.
    const popup = isShown() && isOpen();
    if (popup && (surface.matches(":focus") || isFocusLost())) {
      await focusOn(content, popup);
    }
    while (isOpen() && isShown()) {
      await pause();
    }
    // A browser takes the focus from what has been hidden only as it next paints.
    await new Promise(requestAnimationFrame);
    await pause();
    if (!isOpen() && isFocusLost()) {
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
