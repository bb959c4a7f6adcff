import assert from "node:assert/strict";
import { test } from "node:test";
import { namesInTile, withLayer } from "./mvt.js";

/**
 * @param {number} number
 * @param {string | number[]} content
 */
function field(number, content) {
  const bytes = typeof content === "string" ? [...new TextEncoder().encode(content)] : content;
  const length =
    bytes.length < 128 ? [bytes.length] : [128 + (bytes.length % 128), bytes.length >> 7];
  return [number * 8 + 2, ...length, ...bytes];
}

const namesIn = (/** @type {number[]} */ bytes) => [...namesInTile(Uint8Array.from(bytes).buffer)];

test("the layers of a tile and their attributes are named", () => {
  const version = [0x78, 2];
  const feature = field(2, new Array(300).fill(0));
  const wells = field(3, [
    ...version,
    ...feature,
    ...field(3, "größe"),
    ...field(1, "wells"),
    ...field(3, "id"),
  ]);
  assert.deepEqual(namesIn([...wells, ...field(3, field(1, "pipes"))]), [
    ["wells", ["größe", "id"]],
    ["pipes", []],
  ]);
  assert.deepEqual(namesIn([]), []);
});

test("what is not a tile is refused", () => {
  const texts = ["<!doctype html>", '{"error": 1}'].map((text) => [
    ...new TextEncoder().encode(text),
  ]);
  for (const bytes of [
    ...texts,
    [0x1f, 0x8b, 8, 0],
    field(3, "wells").slice(0, -1),
    [0x1a, 0x80],
  ]) {
    assert.throws(() => namesIn(bytes), /not a vector tile/);
  }
});

test("a layer is put in front of a tile's own", () => {
  const tile = Uint8Array.from(field(3, field(1, "pipes"))).buffer;
  const long = "ö".repeat(100);
  assert.deepEqual([...namesInTile(withLayer(tile, long)).keys()], [long, "pipes"]);
});
