// Shows the server's own markup in a popup. The popup lies in shadow roots, where the page's CSS
// and libraries cannot reach. So the markup stays in the page, and slots lead it in.

import { pause } from "../common/waiting.js";
import { openPopupOf } from "./popup.js";

const SLOT = "arcgis-templ-popup";
// htmx takes new markup up a moment after it swaps it in, and would miss what had moved.
const SETTLE_MS = 50;

let cardCount = 0;

export class Card {
  /** The popup's content, which holds the innermost slot. */
  #anchor = document.createElement("div");

  /** @type {HTMLSlotElement[]} */
  #slots = [];

  /** @type {Keyed | undefined} */
  #template;

  isClosed = false;

  /** Until the popup has shown this card, that it does not means nothing. */
  #isOpening = true;

  #holds = 0;

  /**
   * @param {Component} element the view
   * @param {HTMLElement} content
   */
  constructor(element, content) {
    this.element = element;
    this.content = content;
    cardCount += 1;
    this.slotName = `${SLOT}-${cardCount}`;
    this.#keep();
  }

  /**
   * Returns a copy of a graphic whose popup has this content, under its own title and actions.
   * @param {Graphic} graphic
   */
  dress(graphic) {
    const { title = "", actions } = graphic.getEffectivePopupTemplate()?.clone() ?? {};
    const { layer, sourceLayer, attributes } = graphic;
    const copy = Object.assign(graphic.clone(), { layer, sourceLayer, attributes });
    copy.popupTemplate = { title, actions, content: () => this.#anchor };
    this.#template = copy.popupTemplate;
    this.#isOpening = true;
    return copy;
  }

  /** @param {Graphic | null | undefined} graphic */
  isOn(graphic) {
    return !this.isClosed && graphic?.popupTemplate === this.#template;
  }

  /** Keeps the card while its popup may close for a moment. It returns what ends that. */
  hold() {
    this.#holds += 1;
    return () => {
      this.#holds -= 1;
    };
  }

  close() {
    this.isClosed = true;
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

  /** No event says that the popup has drawn its content, or that a morph has taken ours away. */
  async #keep() {
    await pause(SETTLE_MS);
    while (!this.isClosed) {
      const isShown = this.isOn(openPopupOf(this.element)?.selectedFeature);
      this.#isOpening &&= !isShown;
      if (!this.element.isConnected || !(isShown || this.#isOpening || this.#holds > 0)) {
        this.close();
      } else if (isShown && this.#anchor.isConnected && !this.#isAttached()) {
        this.#attach();
      }
      await pause(SETTLE_MS);
    }
  }
}
