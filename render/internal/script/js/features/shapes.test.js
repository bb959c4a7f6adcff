import assert from "node:assert/strict";
import { test } from "node:test";
import { feature, storeOf } from "../testing/features.js";
import { boundsText, boxesOf, enclose } from "./bounds.js";
import { fromEsri, positionOn, toEsri } from "./geometry.js";
import { Plan, shapesFor } from "./plan.js";
import { readGeometry } from "./shapes.js";
import { Survey } from "./survey.js";

/**
 * @param {string} type
 * @param {string} coordinates
 */
function shape(type, coordinates) {
  return { type, coordinates: JSON.parse(coordinates) };
}

const POINT = shape("Point", "[1,2]");
const POINTS = shape("MultiPoint", "[[1,2],[3,4]]");
const LINE = shape("LineString", "[[0,0],[1,1]]");
const HOLED = shape("Polygon", "[[[0,0],[6,0],[6,6],[0,6],[0,0]],[[2,2],[2,4],[4,4],[4,2],[2,2]]]");

/** @param {unknown[]} geometries */
function storeWith(...geometries) {
  return storeOf(geometries.map((geometry, i) => feature(i, {}, geometry))).store;
}

test("what can be drawn of a geometry is", () => {
  const drawn = (/** @type {unknown} */ geometry) => readGeometry(geometry, undefined);
  assert.deepEqual(drawn(shape("Point", "[1,2,3,4]")), { shapes: [shape("Point", "[1,2,3]")] });
  assert.deepEqual(drawn(shape("Point", "[1,2,null]")), { shapes: [POINT] });
  assert.deepEqual(drawn(shape("MultiPoint", "[[1,2],[],[3,4]]")), { shapes: [POINTS] });
  assert.deepEqual([drawn(null), drawn({ type: null })], [{ shapes: [] }, { shapes: [] }]);
  const inner = { type: "GeometryCollection", geometries: [shape("Point", "[3,4]"), LINE] };
  const nested = drawn({ type: "GeometryCollection", geometries: [POINT, inner] });
  assert.deepEqual(nested, { shapes: [POINTS, LINE] });
});

test("what cannot be drawn has its cause named", () => {
  const named = (/** @type {string} */ name) => ({ type: "name", properties: { name } });
  for (const [geometry, cause] of [
    [shape("Polygon", "[]"), /empty/],
    [shape("MultiPolygon", "[[[]]]"), /empty/],
    [shape("Point", '["1","2"]'), /lacks a number/],
    [shape("Point", "[60,170]"), /longitude and then latitude/],
    [shape("Polygon", "[[0,0],[1,1],[1,0]]"), /not nested/],
    [shape("LineString", "[[0,0]]"), /too few/],
    [shape("CircularString", "[]"), /"CircularString"/],
    ["0101000020E6", /not an object/],
    [{ ...POINT, crs: named("EPSG:27700") }, /EPSG:27700/],
  ]) {
    const { shapes, fault } = readGeometry(geometry, undefined);
    assert.deepEqual(shapes, []);
    assert.match(fault, cause);
  }
});

test("each kind of shape gets a layer, and points share one with multipoints", () => {
  const kinds = (/** @type {unknown[]} */ ...all) =>
    new Plan(new Survey(storeWith(...all)), {}).kinds;
  assert.deepEqual(kinds(POINT, HOLED, LINE), ["polygon", "polyline", "point"]);
  assert.deepEqual([kinds(POINTS), kinds(POINTS, POINT)], [["multipoint"], ["point"]]);
  assert.deepEqual(kinds(null), ["point"]);
  const [row] = storeWith(POINTS);
  assert.deepEqual(shapesFor(row, "point", ["point"]), [POINT, shape("Point", "[3,4]")]);
  assert.deepEqual(shapesFor(row, "polygon", ["polygon", "point"]), []);
});

test("a loaded layer takes no new kind of shape, and no first height", () => {
  const admits = (/** @type {unknown} */ geometry) => {
    const survey = new Survey(storeWith(POINT));
    const { outline } = new Plan(survey, {});
    survey.add([...storeWith(geometry)], storeWith(POINT, geometry));
    return new Plan(survey, {}).outline === outline;
  };
  const later = [POINTS, null, LINE, shape("Point", "[1,2,3]")];
  assert.deepEqual(later.map(admits), [true, true, false, false]);
});

test("a geometry comes back from the SDK's form as it went, whichever way its rings ran", () => {
  const reversed = { ...HOLED, coordinates: HOLED.coordinates.map((ring) => ring.toReversed()) };
  for (const geometry of [POINT, POINTS, LINE, HOLED]) {
    assert.deepEqual(fromEsri(toEsri(geometry, false)), geometry);
  }
  assert.deepEqual(fromEsri(toEsri(reversed, false)), HOLED);
  const open = shape("Polygon", "[[[0,0,5],[1,0,5],[1,1,5]]]");
  const closed = shape("MultiPolygon", "[[[[0,0,5],[1,0,5],[1,1,5],[0,0,5]]]]");
  assert.deepEqual(fromEsri(toEsri(open, true), { keepZ: true, multi: true }), closed);
});

test("a popup points into a polygon, not into its hole", () => {
  assert.deepEqual(positionOn(toEsri(HOLED, false)), [1, 3]);
});

test("a box crosses the antimeridian only to fit in half the world", () => {
  const around = (/** @type {string} */ points) => enclose(boxesOf(shape("MultiPoint", points)));
  assert.deepEqual(around("[[178,-17],[-178,-19]]"), [178, -19, 182, -17]);
  assert.deepEqual(around("[[-10,0],[20,5]]"), [-10, 0, 20, 5]);
  assert.deepEqual(around("[[-122,0],[0,0],[139,0]]"), [-122, 0, 139, 0]);
  assert.equal(boundsText([171, -4, 185, 95]), "171,-4,-175,90");
  assert.equal(boundsText([-400, 0, 400, 1]), "-180,0,180,1");
});
