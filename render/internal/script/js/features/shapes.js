// Checks a GeoJSON geometry, and gives the shapes that draw it: one for each kind in it.
// Package live has the same rule, and testdata/features.json holds both to it.

import { messageOf } from "../common/report.js";
import { isObject } from "../common/values.js";
import { MAX_LATITUDE, MAX_LONGITUDE } from "../vocabulary.js";
import { converterFor } from "./crs.js";

/**
 * For each type: how many lists lie around a position, and how few positions make one part.
 * @type {Map<unknown, {kind: Kind, depth: number, fewest: number}>}
 */
const TYPES = new Map([
  ["Point", { kind: "point", depth: 0, fewest: 1 }],
  ["MultiPoint", { kind: "multipoint", depth: 1, fewest: 1 }],
  ["LineString", { kind: "polyline", depth: 1, fewest: 2 }],
  ["MultiLineString", { kind: "polyline", depth: 2, fewest: 2 }],
  ["Polygon", { kind: "polygon", depth: 2, fewest: 3 }],
  ["MultiPolygon", { kind: "polygon", depth: 3, fewest: 3 }],
]);

/** @param {{type?: unknown}} shape */
export function isGeoJSONShape(shape) {
  return TYPES.has(shape.type);
}

/**
 * Returns the kind of layer that can draw a shape of GeoJSON's or of the SDK's.
 * @param {Shape} shape
 * @returns {Kind}
 */
export function kindOf({ type, json }) {
  if (isObject(json)) {
    const kinds = { x: "point", points: "multipoint", paths: "polyline", curvePaths: "polyline" };
    const found = Object.entries(kinds).find(([key]) => key in json);
    return /** @type {Kind} */ (found?.[1] ?? "polygon");
  }
  return TYPES.get(type)?.kind ?? /** @type {Kind} */ (type === "extent" ? "polygon" : type);
}

/**
 * Returns the coordinates of each point, line or polygon in a shape.
 * @param {Shape} shape
 */
export function partsOf({ type, coordinates = [] }) {
  return type.startsWith("Multi") ? coordinates : [coordinates];
}

/** @param {Shape} shape */
export function positionsOf({ type, coordinates }) {
  return /** @type {Position[]} */ ([coordinates].flat(TYPES.get(type)?.depth));
}

/** @param {Shape} shape */
export function hasHeight(shape) {
  if (!isGeoJSONShape(shape)) {
    const { z, hasZ } = isObject(shape.json) ? shape.json : shape;
    return z != null || hasZ === true;
  }
  if (shape.type === "Point") {
    return shape.coordinates?.length === 3;
  }
  return positionsOf(shape).some((position) => position.length === 3);
}

/**
 * @param {unknown[]} numbers
 * @param {((position: Position) => Position) | undefined} convert
 */
function readPosition(numbers, convert) {
  if (!Number.isFinite(numbers[0]) || !Number.isFinite(numbers[1])) {
    throw new Error("a position lacks a number for its longitude or its latitude");
  }
  // A fourth number is a measure, which no map draws.
  const length = Number.isFinite(numbers[2]) ? 3 : 2;
  const given = /** @type {Position} */ (
    numbers.length === length ? numbers : numbers.slice(0, length)
  );
  const position = convert ? convert(given) : given;
  if (Math.abs(position[1]) > MAX_LATITUDE || Math.abs(position[0]) > MAX_LONGITUDE) {
    throw new Error(
      "a position is not on the earth; send longitude and then latitude, in degrees, not metres",
    );
  }
  return position;
}

/**
 * Returns coordinates less their empty parts.
 * @param {unknown} coordinates
 * @param {{depth: number, fewest: number}} type
 * @param {((position: Position) => Position) | undefined} convert
 * @returns {unknown[]}
 */
function readCoordinates(coordinates, { depth, fewest }, convert) {
  if (!Array.isArray(coordinates)) {
    throw new Error("its coordinates are not nested as its type needs");
  }
  if (coordinates.length === 0) {
    return coordinates;
  }
  if (depth === 0) {
    return readPosition(coordinates, convert);
  }
  const inner = { depth: depth - 1, fewest };
  const parts = coordinates
    .map((part) => readCoordinates(part, inner, convert))
    .filter((part) => part.length > 0);
  if (depth === 1 && parts.length > 0 && parts.length < fewest) {
    throw new Error("a line or ring of it has too few positions");
  }
  return parts;
}

/**
 * A missing geometry is no fault, since GeoJSON allows it. PostGIS gives it a null type.
 * @param {unknown} geometry
 */
function isMissing(geometry) {
  return isObject(geometry)
    ? geometry.type === null && geometry.coordinates == null
    : geometry == null;
}

/**
 * @param {unknown} geometry
 * @param {unknown} outerCRS
 * @returns {Shape[]}
 */
function simpleShapesIn(geometry, outerCRS) {
  const { type, coordinates, geometries, crs: ownCRS } = isObject(geometry) ? geometry : {};
  const crs = ownCRS ?? outerCRS;
  const members = geometries ?? [];
  if (type === "GeometryCollection" && Array.isArray(members)) {
    return members.flatMap((each) => (isMissing(each) ? [] : simpleShapesIn(each, crs)));
  }
  const known = TYPES.get(type);
  if (!known) {
    const found =
      typeof type === "string" ? `has the type "${type}"` : "is not an object with a type";
    throw new Error(`its geometry ${found}, and so is not GeoJSON`);
  }
  const read = readCoordinates(coordinates === null ? [] : coordinates, known, converterFor(crs));
  return read.length > 0 ? [{ type: String(type), coordinates: read }] : [];
}

/** @param {Shape[]} shapes */
function mergeByKind(shapes) {
  /** @type {Map<string, Shape>} */
  const merged = new Map();
  for (const shape of shapes) {
    const type = `Multi${shape.type.replace("Multi", "")}`;
    const earlier = merged.get(type);
    const coordinates = earlier && [...partsOf(earlier), ...partsOf(shape)];
    merged.set(type, coordinates ? { type, coordinates } : shape);
  }
  return [...merged.values()];
}

/**
 * @param {unknown} geometry
 * @param {unknown} crs
 * @returns {{shapes: Shape[], fault?: string, isEmpty?: boolean}}
 */
export function readGeometry(geometry, crs) {
  if (isMissing(geometry)) {
    return { shapes: [] };
  }
  try {
    const shapes = simpleShapesIn(geometry, crs);
    if (shapes.length === 0) {
      return { shapes, fault: "its geometry is empty, so there is nothing to draw", isEmpty: true };
    }
    return { shapes: shapes.length === 1 ? shapes : mergeByKind(shapes) };
  } catch (error) {
    return { shapes: [], fault: messageOf(error) };
  }
}
