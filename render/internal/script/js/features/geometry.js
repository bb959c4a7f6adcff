// Converts between GeoJSON's geometries and the SDK's, as plain values.

import { isGeoJSONShape, kindOf, partsOf } from "./shapes.js";

/**
 * Returns each edge of a ring as its two ends.
 * @param {Position[]} ring
 */
function edgesOf(ring) {
  return ring.map((end, i) => [/** @type {Position} */ (ring.at(i - 1)), end]);
}

/** @param {Position[]} ring */
function isClockwise(ring) {
  return edgesOf(ring).reduce((sum, [[x0, y0], [x1, y1]]) => sum + (x1 - x0) * (y1 + y0), 0) > 0;
}

/**
 * Esri's outer rings run clockwise and GeoJSON's anticlockwise. Holes run the other way.
 * @param {Position[][]} rings
 * @param {boolean} outerClockwise
 */
function wound(rings, outerClockwise) {
  return rings.map((ring, i) => {
    const clockwise = i === 0 ? outerClockwise : !outerClockwise;
    return isClockwise(ring) === clockwise ? ring : [...ring].reverse();
  });
}

/** @param {Position[]} ring */
export function closed(ring) {
  const [[last, first]] = edgesOf(ring);
  return last[0] === first[0] && last[1] === first[1] ? ring : [...ring, first];
}

/**
 * Returns where the edges of rings cross a level line, from west to east.
 * @param {Position[][]} rings
 * @param {number} y
 */
function crossings(rings, y) {
  return rings
    .flatMap(edgesOf)
    .filter(([[, y0], [, y1]]) => y0 > y !== y1 > y)
    .map(([[x0, y0], [x1, y1]]) => x0 + ((x1 - x0) * (y - y0)) / (y1 - y0))
    .sort((a, b) => a - b);
}

/**
 * @param {Position[]} ring
 * @param {Position} position
 */
function encloses(ring, [x, y]) {
  return crossings([ring], y).filter((crossing) => crossing > x).length % 2 === 1;
}

/**
 * Returns a position on a line, or inside a polygon, where the middle of its box may not be.
 * @param {Pick<Geometry, "points" | "paths" | "rings">} geometry
 * @returns {Position | undefined}
 */
export function positionOn({ points, paths, rings }) {
  if (!rings?.length) {
    const line = paths?.[0];
    if (line?.length === 2) {
      return [(line[0][0] + line[1][0]) / 2, (line[0][1] + line[1][1]) / 2];
    }
    return line ? line[line.length >> 1] : points?.[0];
  }
  const heights = rings[0].map(([, y]) => y).sort((a, b) => a - b);
  const middle = (heights[0] + heights[heights.length - 1]) / 2;
  const [west, east] = crossings(rings, middle);
  return east === undefined ? rings[0][0] : [(west + east) / 2, middle];
}

/**
 * Returns a shape as the SDK autocasts it.
 * @param {Shape} shape
 * @param {boolean} hasZ
 * @returns {Shape}
 */
export function toEsri(shape, hasZ) {
  if (!isGeoJSONShape(shape)) {
    return structuredClone(shape);
  }
  /** @param {unknown} line */
  const sized = (line) =>
    /** @type {Position[]} */ (line).map(([x, y, z = 0]) => (hasZ ? [x, y, z] : [x, y]));
  const parts = partsOf(shape);
  switch (kindOf(shape)) {
    case "polygon": {
      const polygons = /** @type {Position[][][]} */ (parts);
      const rings = polygons.flatMap((each) => wound(each.map(sized).map(closed), true));
      return { type: "polygon", hasZ, rings };
    }
    case "polyline":
      return { type: "polyline", hasZ, paths: parts.map(sized) };
    case "multipoint":
      return { type: "multipoint", hasZ, points: sized(parts) };
    default: {
      const [[x, y, z]] = sized(parts);
      return { type: "point", x, y, z };
    }
  }
}

/**
 * A map repeats to the east and the west. This is how far a longitude is from the true world.
 * @param {number} longitude
 */
export function overshoot(longitude) {
  return Math.abs(longitude) > 180 ? 360 * Math.round(longitude / 360) : 0;
}

/** @param {Position[][]} rings */
function polygonsOf(rings) {
  const polygons = rings.filter(isClockwise).map((ring) => [ring]);
  for (const hole of rings.filter((ring) => !isClockwise(ring))) {
    const around = polygons.findLast(([ring]) => encloses(ring, hole[0]));
    if (around) {
      around.push(hole);
    } else {
      polygons.push([hole]);
    }
  }
  return polygons.map((polygon) => wound(polygon, false));
}

/** @param {Geometry} extent */
function ringOf({ xmin, ymin, xmax, ymax }) {
  return closed([
    [xmin, ymin],
    [xmin, ymax],
    [xmax, ymax],
    [xmax, ymin],
  ]);
}

/**
 * @param {Geometry} geometry in degrees
 * @param {{keepZ?: boolean, multi?: boolean}} form
 * @returns {Shape}
 */
export function fromEsri(geometry, { keepZ = false, multi = false } = {}) {
  const { x = 0, y = 0, z = 0, points, paths } = geometry;
  const rings = geometry.type === "extent" ? [ringOf(geometry)] : geometry.rings;
  const shift = overshoot(geometry.extent?.center.x ?? x);
  const lines = (rings ?? paths ?? [points ?? [[x, y, z]]]).map((line) =>
    line.map((at) => [at[0] - shift, at[1], at[2] ?? 0].slice(0, keepZ ? 3 : 2)),
  );
  /** @type {(type: string, parts: unknown[][]) => Shape} */
  const oneOrMany = (type, parts) =>
    parts.length === 1 && !multi
      ? { type, coordinates: parts[0] }
      : { type: `Multi${type}`, coordinates: parts };
  if (rings) {
    return oneOrMany("Polygon", polygonsOf(lines));
  }
  return paths ? oneOrMany("LineString", lines) : oneOrMany("Point", lines[0]);
}
