// Applies an element's payload, and ends its work when the element is gone.

import { rebind, unbind } from "../bindings/bindings.js";
import { reportedElsewhere } from "../common/report.js";
import { isSame } from "../common/values.js";
import { pause } from "../common/waiting.js";
import { followMap, homeMap } from "../layers/home.js";
import { renderLayers } from "../layers/tree.js";
import { VIEWS, controllerOf, controllers, forget } from "./controller.js";
import { setProperty } from "./properties.js";
import { isPlaceholder, watchStartUp } from "./startup.js";

// The SDK destroys a component that has been out of the page for a second. Turbo brings one back sooner.
const RETURN_WAIT_MS = 1500;

/**
 * Applies what differs from the element's last payload.
 * @param {Controller} controller
 * @param {Payload} payload
 * @param {string} text
 */
async function render(controller, { props = {}, layers = [] }, text) {
  const before = controller.props;
  controller.props = props;
  const changed = Object.keys(props).filter((name) => !isSame(props[name], before[name]));
  const propsSet = Promise.all(changed.map((name) => setProperty(controller, name, props[name])));
  if (layers.length > 0 || controller.members.length > 0) {
    const map = propsSet.then(() => homeMap(controller));
    map.catch(reportedElsewhere);
    await renderLayers(controller, layers, { text, path: ["layers"] }, map);
  }
  await propsSet;
}

/** @param {Controller} controller */
function noteClicks(controller) {
  const notePress = () => {
    controller.wasPressedInEdit = controller.isEditing;
  };
  controller.element.addEventListener("pointerdown", notePress, true);
  controller.element.addEventListener("arcgisViewClick", (event) => {
    const { x, y } = /** @type {CustomEvent<{x: number, y: number}>} */ (event).detail;
    controller.lastClick = { x, y };
  });
}

/**
 * Returns the controller of an element that the script is to work on.
 * @param {Element} element
 */
export function manage(element) {
  const controller = controllerOf(element);
  if (element.matches(VIEWS) && !controller.isWatched) {
    controller.isWatched = true;
    element.addEventListener("arcgisViewReadyChange", () => followMap(controller));
    noteClicks(controller);
    watchStartUp(controller);
  }
  return controller;
}

/**
 * @param {Element} element
 * @param {string | null} text
 */
export function renderElement(element, text) {
  if (isPlaceholder(element)) {
    const view = element.closest(VIEWS);
    if (view) {
      manage(view);
    }
    return;
  }
  const controller = manage(element);
  if (text !== controller.text) {
    controller.text = text;
    controller.attempt("element", controller.name, () => {
      /** @type {Payload} */
      const payload = JSON.parse(text ?? "{}");
      controller.bindings = payload.bind ?? [];
      controller.enqueue({
        changesLayers: true,
        run: () => render(controller, payload, text ?? "{}"),
      });
    });
  }
  // An element that has been out of the page takes its bindings up again.
  rebind(controller);
}

/** @param {Controller} controller */
async function stopUnlessBack(controller) {
  const { element } = controller;
  controllers.delete(controller);
  unbind(controller);
  await pause(RETURN_WAIT_MS);
  if (element.isConnected) {
    controllerOf(element);
  } else if (!element.autoDestroyDisabled) {
    forget(controller);
    controller.entries.forEach((entry) => entry.discard());
  }
}

/** An element that only moved is connected again by the time this runs. */
export function noticeMovedElements() {
  for (const controller of controllers) {
    if (!controller.element.isConnected) {
      stopUnlessBack(controller);
    }
  }
}
