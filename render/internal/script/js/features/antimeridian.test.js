import assert from "node:assert/strict";
import { test } from "node:test";
import { wrapped } from "./antimeridian.js";

test("what lies beyond 180° is moved to the other side", () => {
  for (const [type, given, want, wantType = type] of [
    ["Point", "[210,1,5]", "[-150,1,5]"],
    ["MultiPoint", "[[180,0],[-190,0]]", "[[180,0],[170,0]]"],
    [
      "LineString",
      "[[160,0,0],[220,6,30]]",
      "[[[160,0,0],[180,2,10]],[[-180,2,10],[-140,6,30]]]",
      "MultiLineString",
    ],
    [
      "LineString",
      "[[170,0],[190,0],[170,2]]",
      "[[[170,0],[180,0]],[[180,1],[170,2]],[[-180,0],[-170,0],[-180,1]]]",
      "MultiLineString",
    ],
    [
      "Polygon",
      "[[[170,0],[190,0],[190,9],[170,9]],[[182,1],[182,2],[184,2],[182,1]]]",
      "[[[[170,0],[180,0],[180,9],[170,9],[170,0]]],[[[-180,0],[-170,0],[-170,9],[-180,9],[-180,0]],[[-178,1],[-178,2],[-176,2],[-178,1]]]]",
      "MultiPolygon",
    ],
  ]) {
    assert.deepEqual(wrapped({ type, coordinates: JSON.parse(given) }), {
      type: wantType,
      coordinates: JSON.parse(want),
    });
  }
  assert.deepEqual(wrapped({ type: "point", x: 210, y: 1 }), { type: "point", x: -150, y: 1 });
  assert.deepEqual(wrapped({ type: "point", longitude: 210 }), { type: "point", longitude: -150 });
  const line = {
    type: "polyline",
    paths: JSON.parse("[[[2e7,0],[3e7,0]]]"),
    spatialReference: { wkid: 3857 },
  };
  assert.deepEqual(
    wrapped(line)
      .paths.flat()
      .map(([x]) => Math.round(x / 1e6)),
    [20, 20, -20, -10],
  );
});

test("any other shape is left as it is", () => {
  for (const shape of [
    { type: "LineString", coordinates: JSON.parse("[[-180.00000001,0],[180,0]]") },
    { type: "point", x: 530000, y: 180000, spatialReference: { wkid: 27700 } },
  ]) {
    assert.equal(wrapped(shape), shape);
  }
});
