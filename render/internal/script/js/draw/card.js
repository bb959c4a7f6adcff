// Shows the server's own markup in a popup. The popup lies in shadow roots, where the page's CSS
// and libraries cannot reach. So the markup stays in the page, and slots lead it in.

import { withContent } from "../sdk/popup.js";

const SLOT = "arcgis-templ-popup";

let cardCount = 0;

export class Card {
  /** The popup's content, which holds the innermost slot. */
  #anchor = document.createElement("div");

  /** @type {HTMLSlotElement[]} */
  #slots = [];

  /** @param {HTMLElement} content */
  constructor(content) {
    this.content = content;
    cardCount += 1;
    this.slotName = `${SLOT}-${cardCount}`;
  }

  /** @param {Graphic} graphic */
  dress(graphic) {
    return withContent(graphic, this.#anchor);
  }

  /** Takes the content out of the page. It can be led in again. */
  close() {
    this.content.remove();
    this.#slots.forEach((slot) => slot.remove());
  }

  /** Leads the content in through each shadow root around the popup. */
  #attach() {
    const { content, slotName } = this;
    this.#slots.forEach((slot) => slot.remove());
    this.#slots = [];
    /** @type {Element} */
    let parent = this.#anchor;
    for (let root = parent.getRootNode(); root instanceof ShadowRoot; root = parent.getRootNode()) {
      const slot = Object.assign(document.createElement("slot"), {
        name: slotName,
        slot: slotName,
      });
      this.#slots.push(parent.appendChild(slot));
      parent = root.host;
    }
    // With an id of its own, no morph takes it for one of the server's elements.
    Object.assign(content, { id: slotName, slot: slotName, hidden: false });
    if (content.parentNode !== parent) {
      parent.append(content);
      window.htmx?.process?.(content);
    }
  }

  #isAttached() {
    const outermost = this.#slots.at(-1);
    if (!outermost) {
      return this.content.parentNode === this.#anchor;
    }
    return this.content.assignedSlot === outermost && this.#slots.every((slot) => slot.isConnected);
  }

  /** Leads the content in once the popup has drawn its place, and again if a morph takes it away. */
  keep() {
    if (this.#anchor.isConnected && !this.#isAttached()) {
      this.#attach();
    }
  }
}
