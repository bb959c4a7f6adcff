// A layer of features draws nothing beyond 180°, so what lies there is cut off and moved to the other side.

import { worldWidthOf } from "./bounds.js";
import { closed } from "./geometry.js";
import { isGeoJSONShape, kindOf, partsOf } from "./shapes.js";

// Rounding puts some coasts a hair beyond, which is not worth a cut.
const HAIR = 1e-7;

/**
 * Returns the stretches of a line that lie on one side of a meridian.
 * @param {Position[]} line
 * @param {number} meridian
 * @param {1 | -1} side which is 1 for the east
 */
function stretchesOf(line, meridian, side) {
  const isKept = (/** @type {Position} */ [x]) => (x - meridian) * side >= 0;
  /** @type {Position[][]} */
  const stretches = [];
  line.forEach((to, i) => {
    const from = line[i - 1];
    if (isKept(to) && (!from || !isKept(from))) {
      stretches.push([]);
    }
    if (from && isKept(from) !== isKept(to)) {
      const share = (meridian - from[0]) / (to[0] - from[0]);
      const between = from.map((start, axis) => start + share * ((to[axis] ?? start) - start));
      stretches.at(-1)?.push(between.with(0, meridian));
    }
    if (isKept(to)) {
      stretches.at(-1)?.push(to);
    }
  });
  return stretches;
}

/**
 * Returns what lies of some lines in each copy of the world, moved to the true one.
 * @param {Position[][]} lines
 * @param {number} width of the world
 * @param {boolean} areRings
 */
function cut(lines, width, areRings) {
  /** @type {(line: Position[], meridian: number, side: 1 | -1) => Position[][]} */
  const keep = (line, meridian, side) => {
    const stretches = stretchesOf(
      areRings && line.length > 0 ? closed(line) : line,
      meridian,
      side,
    );
    return areRings ? [stretches.flat()] : stretches;
  };
  const worlds = [-width, 0, width].map((middle) =>
    lines
      .flatMap((line) => keep(line, middle - width / 2, 1))
      .flatMap((line) => keep(line, middle + width / 2, -1))
      .filter((line) => line.some(([x]) => Math.abs(x - middle) < width / 2))
      .map((line) => (areRings ? closed(line) : line).map((at) => at.with(0, at[0] - middle))),
  );
  return worlds.filter((inside) => inside.length > 0);
}

/**
 * @param {unknown} coordinates a position, or lists of them
 * @param {number} width
 * @returns {boolean}
 */
function isBeyond(coordinates, width) {
  if (!Array.isArray(coordinates)) {
    return false;
  }
  return typeof coordinates[0] === "number"
    ? Math.abs(coordinates[0]) > width * (0.5 + HAIR)
    : coordinates.some((each) => isBeyond(each, width));
}

/**
 * @param {Position} position
 * @param {number} width
 */
function moved(position, width) {
  const [x] = position;
  return Math.abs(x) > width / 2 ? position.with(0, x - width * Math.round(x / width)) : position;
}

/** @param {Shape} shape */
function wrappedGeoJSON(shape) {
  const parts = partsOf(shape);
  switch (kindOf(shape)) {
    case "polygon": {
      const polygons = /** @type {Position[][][]} */ (parts);
      return {
        type: "MultiPolygon",
        coordinates: polygons.flatMap((rings) => cut(rings, 360, true)),
      };
    }
    case "polyline":
      return {
        type: "MultiLineString",
        coordinates: cut(/** @type {Position[][]} */ (parts), 360, false).flat(),
      };
    default: {
      const points = /** @type {Position[]} */ (parts).map((position) => moved(position, 360));
      return { type: shape.type, coordinates: shape.type === "Point" ? points[0] : points };
    }
  }
}

/**
 * Returns the shape itself if all of it is within the world.
 * @param {Shape} shape of GeoJSON's or of the SDK's
 * @returns {Shape}
 */
export function wrapped(shape) {
  if (isGeoJSONShape(shape)) {
    return isBeyond(shape.coordinates, 360) ? wrappedGeoJSON(shape) : shape;
  }
  const key = shape.longitude === undefined ? "x" : "longitude";
  const { [key]: x, points, paths, rings } = /** @type {Partial<Geometry> & Keyed} */ (shape);
  const width = key === "x" ? worldWidthOf(shape) : 360;
  if (!width || !isBeyond(rings ?? paths ?? points ?? [x], width)) {
    return shape;
  }
  if (rings || paths) {
    return {
      ...shape,
      [rings ? "rings" : "paths"]: cut(rings ?? paths ?? [], width, Boolean(rings)).flat(),
    };
  }
  return points
    ? { ...shape, points: points.map((position) => moved(position, width)) }
    : { ...shape, [key]: moved([Number(x)], width)[0] };
}
