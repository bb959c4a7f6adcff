// Tells when the live map can take the place of the server's picture.

import { pause } from "../common/waiting.js";

// Under a feed the view may never rest, and a layer's server may never answer.
const OUTDATED_FOR_MS = 3000;

const nextFrame = () => new Promise(requestAnimationFrame);

/** @param {Controller} controller */
function isDrawn({ element: { view }, isCaughtUp, drawing }) {
  const hasEnded = (/** @type {LayerLoop} */ loop) => loop.isLoaded || loop.hasFailed;
  return (
    isCaughtUp && view?.ready && !view.updating && [...drawing.map.layers.values()].every(hasEnded)
  );
}

/**
 * Resolves when a view that is ready has drawn its layers. It does so sooner if the picture has
 * become wrong: at once when the user moves the map, and a while after an update.
 * @param {Controller} controller
 */
export async function previewOutdone(controller) {
  const { element, loops } = controller;
  /** @type {number | undefined} */
  let outdatedAt;
  // The SDK says that it is at rest before it has painted.
  for (let framesAtRest = 0; framesAtRest < 3 && !loops.isStopped;) {
    outdatedAt ??= controller.messageCount > 1 ? performance.now() : undefined;
    if (
      element.view?.navigating ||
      performance.now() - (outdatedAt ?? Infinity) > OUTDATED_FOR_MS
    ) {
      return;
    }
    framesAtRest = isDrawn(controller) ? framesAtRest + 1 : 0;
    await (framesAtRest > 0 ? nextFrame() : pause());
  }
}
