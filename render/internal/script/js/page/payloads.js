// Gives an element's controller its payload, and ends its work when the element is gone.

import { rebind, unbind } from "../bindings/bindings.js";
import { pause } from "../common/waiting.js";
import { controllerOf, controllers, knownController } from "../elements/controller.js";
import { isPlaceholder, watchStartUp } from "../elements/startup.js";
import { parse } from "../model/definition.js";
import { VIEWS } from "../sdk/views.js";

// The SDK destroys a component that has been out of the page for a second. Turbo brings one back sooner.
const RETURN_WAIT_MS = 1500;

/** @type {WeakSet<Controller>} */
const watched = new WeakSet();

/**
 * Returns the controller of an element that the script is to work on.
 * @param {Element} element
 */
export function manage(element) {
  const controller = controllerOf(element);
  if (controller.isView && !watched.has(controller)) {
    watched.add(controller);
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
      const payload = parse(text ?? "{}");
      controller.bindings = /** @type {Payload} */ (payload.value).bind ?? [];
      controller.receive([payload]);
    });
  }
  // An element that has been out of the page takes its bindings up again.
  rebind(controller);
}

/**
 * Takes an attribute that a morph has changed, which earlier updates must not overtake.
 * @param {Element} element
 * @param {string} attribute the name of its property
 * @param {string} text
 */
export function renderAttribute(element, attribute, text) {
  knownController(element)?.receive([{ attribute, text }]);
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
    controller.stop();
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
