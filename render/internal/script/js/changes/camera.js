// Flies to a place. Of flights that wait, only the last is flown.

import { isAbort } from "../common/report.js";

// Fitted exactly, features at the edge would be cut in half.
const MARGIN = 1.2;
// A single place has no size to fit. It is shown at this scale, unless the map is closer already.
const PLACE_SCALE = 20000;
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

/**
 * @param {View} view
 * @param {Geometry} target
 * @param {number} scale
 */
function destination(view, target, scale) {
  const box = target.extent;
  const isPlace =
    !box || (box.width + box.height) * box.spatialReference.metersPerUnit < PLACE_METRES;
  if (!isPlace && !scale) {
    return withMargin(box);
  }
  return { target: box?.center ?? target, scale: scale || Math.min(view.scale, PLACE_SCALE) };
}

/**
 * It is not to be awaited by a step: a map that is hidden is not ready, and ends no flight.
 * @param {Controller} controller
 * @param {Geometry} target
 * @param {() => boolean} isWanted
 */
export async function fly({ element: { view } }, target, isWanted, scale = 0) {
  await view.when();
  try {
    if (isWanted()) {
      await view.goTo(destination(view, target, scale));
    }
  } catch (error) {
    if (!isAbort(error)) {
      throw error;
    }
  }
}
