// Draws the model's popup. The user opens and closes it too, and the model is then told.

import { Seen, wakeAll } from "../common/loops.js";
import { isSame } from "../common/values.js";
import { pause } from "../common/waiting.js";
import { clickAnswered, locationOf, openPopup, openPopupOf } from "../sdk/popup.js";
import { lastClickAnswer, layerOf } from "../sdk/private.js";
import { Card } from "./card.js";
import { PopupFocus } from "./focus.js";
import { idOf, loopByLayer } from "./lookup.js";
import { graphicsFor } from "./selection.js";

// No event says that the popup has drawn its content, or that a morph has taken ours away. This is
// also how long htmx has to take new markup up, since it would miss what had moved.
const LOOK_EVERY_MS = 50;

export class PopupLoop {
  /**
   * The server's markup that has come for popups.
   * @type {Set<HTMLElement>}
   */
  contents = new Set();

  /**
   * What the popup was last made to show, or was seen to.
   * @type {ShownPopup}
   */
  #shown;

  /**
   * Where the user last clicked the view, until the SDK has answered that.
   * @type {{x: number, y: number} | undefined}
   */
  #click;

  #focus;
  #isBusy = false;
  #seen = new Seen();

  /** @param {MapLoop} map */
  constructor(map) {
    const { model, element, loops } = map;
    this.map = map;
    this.#focus = new PopupFocus(element);
    this.#shown = { wish: model.popup };
    this.#seen.isNew(model.popup, undefined);
    map.beforeRedraw = () => this.#noticeUser();
    element.addEventListener("arcgisViewClick", (event) => {
      const { x, y } = /** @type {CustomEvent<{x: number, y: number}>} */ (event).detail;
      this.#click = { x, y };
      // The popup hears of the click after this.
      lastClickAnswer(element.popupElement);
      // A popup that waits for its feature must not open once the user has turned to other things.
      if (model.popup === this.#shown.wish && model.popup.layer && !this.#shown.graphic) {
        this.#takeFromUser();
      }
    });
    loops.run(
      () => this.#compare(),
      (error) => model.popup.layer?.reportChange(error),
    );
  }

  /** @returns {Step | undefined} */
  #compare() {
    const { map } = this;
    const wish = map.model.popup;
    for (const content of this.contents) {
      if (content !== wish.content && content !== this.#shown.wish.content) {
        content.remove();
        this.contents.delete(content);
      }
    }
    const found = graphicsFor(map, wish);
    const show = async () => {
      const isOutrun = () => map.model.popup !== wish;
      const [graphic] = await map.loops.unless(isOutrun, this.#afterClick(wish, found));
      this.#noticeUser();
      this.#isBusy = true;
      try {
        await (isOutrun() || this.#show(wish, graphic));
      } finally {
        this.#isBusy = false;
      }
    };
    return map.map && this.#seen.isNew(wish, found) ? show : undefined;
  }

  /**
   * @param {Wish} wish
   * @param {Promise<Graphic[]> | undefined} found
   */
  async #afterClick(wish, found) {
    const click = this.#click;
    if (click && wish !== this.#shown.wish) {
      // Only its timing matters. What it fails to find is the SDK's own popup.
      await clickAnswered(this.map.element, click).catch(() => undefined);
      this.#click = this.#click === click ? undefined : this.#click;
    }
    return found ?? [];
  }

  /**
   * @param {Wish} wish
   * @param {Graphic | undefined} found
   */
  async #show(wish, found) {
    const { element, model } = this.map;
    const before = this.#shown;
    const isSameWish = before.wish === wish;
    const card = isSameWish ? before.card : wish.content && new Card(wish.content);
    const template = found?.getEffectivePopupTemplate();
    const graphic = found && (card?.dress(found) ?? (template ? found : undefined));
    const popup = isSameWish && before.graphic && openPopupOf(element);
    this.#shown = { wish, card, graphic, template };
    if (!isSameWish || (before.graphic && !graphic)) {
      before.card?.close();
    }
    if (graphic && popup) {
      this.#update(popup, before, graphic);
    } else if (graphic) {
      await openPopup(element, graphic, () => model.popup === wish && element.isConnected);
      this.#keepCard();
      this.#focus
        .follow(card?.content, () => this.#shown.wish === wish || !this.#shown.wish.layer)
        .catch((error) => wish.layer?.reportChange(error));
    } else if (!isSameWish || popup) {
      await element.closePopup();
    }
  }

  /**
   * Shows a feature as it now is. The popup is drawn again only if its content may differ.
   * @param {Popup} popup
   * @param {ShownPopup} before
   * @param {Graphic} graphic
   */
  #update(popup, before, graphic) {
    const old = /** @type {Graphic} */ (before.graphic);
    const layer = layerOf(graphic);
    const [from, to] = [locationOf(old), locationOf(graphic)];
    const isSameSource =
      layer === layerOf(old) && !layer?.graphics && before.template === this.#shown.template;
    if (isSameSource && isSame(old.attributes, graphic.attributes)) {
      this.#shown.graphic = Object.assign(old, { geometry: graphic.geometry });
    } else {
      Object.assign(popup, { features: [graphic], location: popup.location });
    }
    if (from?.x !== to?.x || from?.y !== to?.y) {
      popup.location = to;
    }
  }

  async #keepCard() {
    const { card } = this.#shown;
    const isShown = () =>
      this.#shown.card === card && this.#shown.graphic && this.map.element.isConnected;
    while (card && isShown()) {
      await pause(LOOK_EVERY_MS);
      this.#noticeUser();
      if (isShown()) {
        card.keep();
      }
    }
  }

  /** The user may have closed the popup, or opened it on another feature. */
  #noticeUser() {
    const { element, model } = this.map;
    const { wish, graphic } = this.#shown;
    const feature = openPopupOf(element)?.selectedFeature ?? undefined;
    // The SDK closes it when the map that had its layer goes, although another may bring the layer back.
    const wasTakenAway = !feature && graphic && layerOf(graphic)?.destroyed;
    if (!this.#isBusy && wish === model.popup && feature !== graphic && !wasTakenAway) {
      this.#takeFromUser();
    }
  }

  /** The popup then follows the feature that the user has chosen, if its layer is known. */
  #takeFromUser() {
    const { map } = this;
    const graphic = openPopupOf(map.element)?.selectedFeature ?? undefined;
    const owner = graphic && layerOf(graphic);
    const layer = owner && loopByLayer.get(owner)?.model;
    const id = graphic && layer && idOf(graphic);
    const wish = id ? { layer, id } : {};
    this.#shown.card?.close();
    this.#shown = id ? { wish, graphic, template: graphic.getEffectivePopupTemplate() } : { wish };
    map.model.popup = wish;
    this.#seen.isNew(wish, graphicsFor(map, wish, graphic));
    wakeAll();
  }
}
