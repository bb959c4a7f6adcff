// Flies a view to a place.

import { isAbort } from "../common/report.js";

// Fitted exactly, features at the edge would be cut in half.
const MARGIN = 1.2;
// A single place has no size to fit. It is shown at this scale, unless the map is closer already.
export const PLACE_SCALE = 20000;
const PLACE_METRES = 5;

/** @param {Geometry} box */
function withMargin(box) {
  const wider = box.clone();
  // A box around one straight line has no area, and the SDK could not project it.
  const hair = (box.width + box.height) / 1e4;
  wider.xmax += hair;
  wider.ymax += hair;
  const expanded = wider.expand(MARGIN);
  if (box.spatialReference.isWGS84) {
    expanded.ymin = Math.max(expanded.ymin, -90);
    expanded.ymax = Math.min(expanded.ymax, 90);
  }
  return expanded;
}

/** @param {Geometry} target */
export function isPlace({ extent: box }) {
  return !box || (box.width + box.height) * box.spatialReference.metersPerUnit < PLACE_METRES;
}

/**
 * The user or another flight may interrupt it, which is no failure.
 * @param {View} view
 * @param {Destination} destination
 * @param {boolean} isAnimated
 */
export async function fly(view, { target, scale }, isAnimated) {
  const box = /** @type {Geometry} */ (target.extent);
  try {
    const place = scale ? { target: box?.center ?? target, scale } : withMargin(box);
    await view.goTo(place, isAnimated ? undefined : { animate: false });
  } catch (error) {
    if (!isAbort(error)) {
      throw error;
    }
  }
}
