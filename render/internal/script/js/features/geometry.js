// Converts between GeoJSON and the SDK's geometries.

import { load, usesAMD } from "../sdk/modules.js";

/** @type {(ring: Position[]) => boolean} */
const isClockwise = (ring) =>
  ring.reduce(
    (sum, [x, y], i) => sum + (x - (ring.at(i - 1) ?? [])[0]) * (y + (ring.at(i - 1) ?? [])[1]),
    0,
  ) > 0;

// Esri's outer rings run clockwise and GeoJSON's anticlockwise. Holes run the other way.
/** @type {(rings: Position[][], clockwise: boolean) => Position[][]} */
const wound = (rings, clockwise) =>
  rings.map((ring, i) => (isClockwise(ring) === (clockwise === !i) ? ring : [...ring].reverse()));

/** @type {(shape?: Shape) => boolean} */
export const hasHeight = (shape) => shape?.z != null || !!shape?.hasZ;

// How many lists lie around a position in one part of a geometry.
/** @type {(type: string) => number} */
const depthOf = (type) => (/Polygon/.test(type) ? 2 : +/Line/.test(type));

/** @type {(geometry: Shape) => unknown[]} */
const partsOf = ({ type, coordinates = [] }) => (/^Multi/.test(type) ? coordinates : [coordinates]);

/** @type {(geometry: Shape) => Position[]} */
export const positionsOf = (geometry) =>
  /** @type {Position[]} */ (partsOf(geometry).flat(depthOf(geometry.type)));

/** @type {(geometry: Shape, keepZ: boolean) => Shape} */
export function fromGeoJSON(geometry, keepZ) {
  const { type } = geometry;
  const depth = depthOf(type);
  const parts = partsOf(geometry);
  const hasZ = keepZ && positionsOf(geometry)[0]?.length > 2;
  /** @type {(position: Position) => Position} */
  const cut = ([x, y, z = 0]) => (hasZ ? [x, y, z] : [x, y]);
  /** @type {(lines: unknown) => Position[][]} */
  const cutAll = (lines) => /** @type {Position[][]} */ (lines).map((line) => line.map(cut));
  if (depth > 1) {
    return { type: "polygon", hasZ, rings: parts.flatMap((rings) => wound(cutAll(rings), true)) };
  }
  if (depth) {
    return { type: "polyline", hasZ, paths: cutAll(parts) };
  }
  const [points] = cutAll([parts]);
  if (type !== "Point") {
    return { type: "multipoint", hasZ, points };
  }
  const [[x, y, z]] = points;
  return { type: "point", x, y, z };
}

/** @type {(geometry: Geometry) => Promise<Geometry | null>} */
export async function inDegrees(geometry) {
  const { isWGS84, isWebMercator, constructor } = geometry.spatialReference;
  if (isWGS84) {
    return geometry;
  }
  // Web Mercator needs no projection engine, which is a large download.
  const name = isWebMercator
    ? "support/webMercatorUtils"
    : usesAMD()
      ? "projection"
      : "operators/projectOperator";
  const module = /** @type {Projector} */ (await load(`esri/geometry/${name}`));
  if (isWebMercator) {
    return module.webMercatorToGeographic(geometry, true);
  }
  await module.load();
  return (module.execute ?? module.project)(geometry, constructor.WGS84);
}

// A map repeats to the east and the west. This is how far a longitude is from the true world.
/** @type {(longitude: number) => number} */
export const overshoot = (longitude) =>
  Math.abs(longitude) > 180 ? 360 * Math.round(longitude / 360) : 0;

/** @type {(geometry?: Geometry | null) => Promise<Shape | null>} */
export async function toGeoJSON(geometry) {
  const shape = geometry && geometry.type !== "mesh" && (await inDegrees(geometry));
  if (!shape) {
    return null;
  }
  const { x = 0, y = 0, xmin, ymin, xmax, ymax, points, paths } = shape;
  const rings =
    shape.type === "extent"
      ? [
          [
            [xmin, ymin],
            [xmin, ymax],
            [xmax, ymax],
            [xmax, ymin],
            [xmin, ymin],
          ],
        ]
      : shape.rings;
  const shift = overshoot(shape.extent?.center.x ?? x);
  const lines = (rings ?? paths ?? [points ?? [[x, y]]]).map((line) =>
    line.map(([x, y]) => [x - shift, y]),
  );
  /** @type {(type: string, parts: unknown[][]) => Shape} */
  const oneOrMany = (type, parts) =>
    parts.length === 1
      ? { type, coordinates: parts[0] }
      : { type: `Multi${type}`, coordinates: parts };
  if (!rings) {
    return paths ? oneOrMany("LineString", lines) : oneOrMany("Point", lines[0]);
  }
  const polygons = lines.filter(isClockwise).map((ring) => [ring]);
  for (const hole of lines.filter((ring) => !isClockwise(ring))) {
    const around = polygons.findLast(([ring]) => encloses(ring, hole[0]));
    if (around) {
      around.push(hole);
    } else {
      polygons.push([hole]);
    }
  }
  return oneOrMany(
    "Polygon",
    polygons.map((polygon) => wound(polygon, false)),
  );
}

/** @type {(ring: Position[], position: Position) => boolean} */
const encloses = (ring, [x, y]) =>
  ring.reduce((inside, [x1, y1], i) => {
    const [x0, y0] = ring.at(i - 1) ?? [];
    return inside !== (y1 > y !== y0 > y && x < x1 + ((x0 - x1) * (y - y1)) / (y0 - y1));
  }, false);
