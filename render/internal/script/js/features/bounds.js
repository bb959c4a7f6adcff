// Boxes around features, in degrees. A box that crosses the antimeridian has an east above 180.

import { isObject } from "../common/values.js";
import { overshoot } from "./geometry.js";
import { partsOf, positionsOf } from "./shapes.js";

/**
 * @param {Box[]} boxes
 * @returns {Box}
 */
function union(boxes) {
  let [west, south, east, north] = boxes[0];
  for (const box of boxes) {
    west = Math.min(west, box[0]);
    south = Math.min(south, box[1]);
    east = Math.max(east, box[2]);
    north = Math.max(north, box[3]);
  }
  return [west, south, east, north];
}

/**
 * Returns a box for each part of a GeoJSON shape, whose parts may lie on both sides of the antimeridian.
 * @param {Shape} shape
 * @returns {Box[]}
 */
export function boxesOf(shape) {
  const type = shape.type.replace("Multi", "");
  return partsOf(shape).map((part) => {
    const positions = positionsOf({ type, coordinates: /** @type {unknown[]} */ (part) });
    return union(positions.map(([x, y]) => [x, y, x, y]));
  });
}

/**
 * Returns the box around boxes. It crosses the antimeridian if that makes it fit in half the world.
 * @param {Box[]} boxes
 * @returns {Box}
 */
export function enclose(boxes) {
  const plain = union(boxes);
  if (plain[2] - plain[0] <= 180) {
    return plain;
  }
  const across = union(
    boxes.map(([west, south, east, north]) => {
      const shift = west < 0 ? 360 : 0;
      return [west + shift, south, east + shift, north];
    }),
  );
  return across[2] - across[0] <= 180 ? across : plain;
}

/**
 * Returns what a view shows as "west,south,east,north". It can reach past the world.
 * @param {Box} box
 */
export function boundsText([west, south, east, north]) {
  const isWhole = east - west >= 360;
  return [
    isWhole ? -180 : west - overshoot(west),
    Math.max(south, -90),
    isWhole ? 180 : east - overshoot(east),
    Math.min(north, 90),
  ]
    .map((degrees) => Number(degrees.toFixed(7)))
    .join();
}

/** The width of the world, by well-known id. */
const WORLD_WIDTHS = new Map([
  [4326, 360],
  [3857, 40075016.68557849],
  [102100, 40075016.68557849],
]);

/**
 * Is 0 for a system in which the world does not repeat.
 * @param {Keyed} geometry as the SDK autocasts it
 */
export function worldWidthOf({ spatialReference }) {
  return WORLD_WIDTHS.get(Number(isObject(spatialReference) ? spatialReference.wkid : 4326)) ?? 0;
}

/**
 * Changes in place an extent whose west is the greater, which lies across the antimeridian.
 * The SDK would take it for the rest of the world.
 * @param {Keyed} extent
 */
export function unwrapExtent(extent) {
  const { xmin, xmax } = extent;
  if (typeof xmin === "number" && typeof xmax === "number" && xmin > xmax) {
    extent.xmax = xmax + worldWidthOf(extent);
  }
}
