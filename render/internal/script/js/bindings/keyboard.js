// Gives the keyboard a cursor on a view whose clicks are bound. The cursor rests in the middle, where the
// arrow keys bring the map to it. Page Down and Page Up take it from feature to feature, and Enter clicks there.

import { pause } from "../common/waiting.js";
import { featureOf } from "../draw/lookup.js";
import { screenPointOf, shownFeatures } from "../draw/shown.js";
import { leavesOf } from "../sdk/layers.js";
import { surfaceOf } from "../sdk/private.js";
import { Ring } from "./ring.js";

const HINT = "Page Down: next feature. Enter: choose.";
const STEPS = new Map([
  ["PageDown", 1],
  ["PageUp", -1],
]);

/**
 * The feature that a key has clicked, which may lie under another.
 * @type {WeakMap<object, Hit>}
 */
export const chosenByKey = new WeakMap();

/** @type {WeakMap<Controller, Cursor>} */
const cursors = new WeakMap();

/**
 * @param {Controller} controller of a view
 * @param {Binding[]} bindings that read its clicks
 * @param {AbortSignal} signal
 */
export function offerKeyboard(controller, bindings, signal) {
  const cursor = cursors.get(controller) ?? new Cursor(controller);
  cursors.set(controller, cursor);
  cursor.served.add(bindings);
  signal.addEventListener("abort", () => cursor.served.delete(bindings));
}

/**
 * Returns what to call a feature: its popup's title, or else its name or its id.
 * @param {Hit} hit
 */
async function nameOf({ graphic, layer }) {
  /** @type {{id?: unknown, properties?: Keyed}} */
  const { id, properties } = JSON.parse((await featureOf(graphic, layer)) ?? "{}");
  const values = new Map(
    Object.entries(properties ?? {}).map(([key, value]) => [key.toLowerCase(), value]),
  );
  const { title } = /** @type {Keyed} */ (graphic.popupTemplate ?? layer.popupTemplate ?? {});
  const filled =
    typeof title === "string" &&
    title.replace(/\{([^}]*)\}/g, (_, name) => String(values.get(name.toLowerCase()) ?? ""));
  return String(filled || (values.get("name") ?? values.get("title") ?? id ?? ""));
}

class Cursor {
  /** @type {Set<Binding[]>} */
  served = new Set();

  #ring = new Ring();

  /** @type {(Hit & {key: string}) | undefined} */
  #feature;

  /** Keys take effect in the order in which they were pressed. */
  #lastKey = Promise.resolve();

  /** @param {Controller} controller */
  constructor(controller) {
    this.controller = controller;
    this.element = controller.element;
    this.element.addEventListener("arcgisViewReadyChange", () => this.#listen());
    this.element.addEventListener(
      "arcgisViewChange",
      () => this.#ring.isShown && this.#ring.moveTo(this.#place),
    );
    this.element.addEventListener("pointerdown", () => this.#ring.hide(), true);
    this.#listen();
  }

  get #hint() {
    return this.element.getAttribute("aria-description") ?? HINT;
  }

  get #place() {
    const { view } = this.element;
    return this.#feature
      ? screenPointOf(view, this.#feature.graphic)
      : { x: view.width / 2, y: view.height / 2 };
  }

  #listen() {
    const { view } = this.element;
    const surface = view?.ready ? surfaceOf(view) : undefined;
    // A listener that it has already is not added again.
    for (const type of ["focus", "blur", "keydown"]) {
      surface?.addEventListener(type, this);
    }
    if (!view?.aria?.description) {
      surface?.setAttribute("aria-description", this.#hint);
    }
  }

  /** @param {Event} event */
  handleEvent(event) {
    const surface = /** @type {HTMLElement} */ (event.currentTarget);
    if (event.type === "blur" || this.served.size === 0) {
      this.#ring.hide();
    } else if (event instanceof KeyboardEvent) {
      this.#press(surface, event);
    } else if (surface.matches(":focus-visible")) {
      this.#show(surface);
    }
  }

  /** @param {HTMLElement} surface */
  #show(surface) {
    if (!this.#ring.isShown) {
      this.#ring.say(this.#hint);
      this.#ring.show(surface);
      this.#ring.moveTo(this.#place);
    }
  }

  /**
   * @param {HTMLElement} surface
   * @param {KeyboardEvent} event
   */
  #press(surface, event) {
    const { key, altKey, ctrlKey, metaKey, repeat } = event;
    const step = STEPS.get(key);
    if (altKey || ctrlKey || metaKey) {
      return;
    }
    if (step) {
      event.preventDefault();
      this.#show(surface);
      this.#inTurn(() => this.#step(step));
    } else if (key.startsWith("Arrow")) {
      this.#show(surface);
      this.#inTurn(() => this.#goTo(undefined, this.#hint));
    } else if (key === "Enter" && this.#ring.isShown && !repeat) {
      // With no ring, the user has a mouse, and Enter ends what that has sketched.
      this.#inTurn(() => this.#click(event));
    }
  }

  /** @param {() => unknown} task */
  #inTurn(task) {
    const { controller, element } = this;
    const [[{ field }]] = this.served;
    this.#lastKey = this.#lastKey.then(async () => {
      while (element.isConnected && !element.view.stationary) {
        await pause();
      }
      await controller.attempt("binding", field, task);
    });
  }

  /**
   * @param {(Hit & {key: string}) | undefined} feature
   * @param {string} words
   */
  #goTo(feature, words) {
    this.#feature = feature;
    this.#ring.moveTo(this.#place);
    this.#ring.say(words);
  }

  #features() {
    const { map, view } = this.element;
    const ids = new Set([...this.served].flat().map(({ layer }) => layer ?? ""));
    return shownFeatures(
      view,
      [...ids].flatMap((id) => map?.findLayerById(id) ?? []).flatMap(leavesOf),
    );
  }

  /** @param {number} step */
  async #step(step) {
    const all = await this.#features();
    const from = all.findIndex(({ key }) => key === this.#feature?.key);
    const to = (Math.max(from + step, -1) + all.length) % all.length;
    const feature = all.at(to);
    this.#goTo(feature, feature ? `${await nameOf(feature)} (${to + 1}/${all.length})` : "0/0");
  }

  /** @param {KeyboardEvent} native */
  async #click(native) {
    const { view } = this.element;
    // An update may have moved the feature since, or taken it away.
    const key = this.#feature?.key;
    this.#feature = key ? (await this.#features()).find((each) => each.key === key) : undefined;
    if (key && !this.#feature) {
      this.#goTo(undefined, this.#hint);
      return;
    }
    const { x, y } = this.#place;
    const screenPoint = { x, y };
    const detail = {
      type: "click",
      x,
      y,
      screenPoint,
      mapPoint: view.toMap(screenPoint),
      button: 0,
      native,
      stopPropagation() {},
    };
    if (this.#feature) {
      chosenByKey.set(detail, this.#feature);
    }
    this.element.dispatchEvent(
      new CustomEvent("arcgisViewClick", { detail, bubbles: true, composed: true }),
    );
  }
}
