import assert from "node:assert/strict";
import { test } from "node:test";
import { styleOf } from "./paint.js";
import { featureTilesAddress } from "./tiles.js";

/**
 * @param {Keyed} symbol
 * @param {string} id
 */
function paintOf(symbol, id) {
  const { layers } = styleOf({ renderer: { type: "simple", symbol } }, "");
  return layers.find((layer) => layer.id === id)?.paint;
}

test("a symbol's sizes, colours and dashes are those of its style", () => {
  const line = paintOf(
    { type: "simple-line", style: "long-dash-dot", width: 3, color: [1, 2, 3] },
    "polyline-0-line",
  );
  assert.deepEqual(line, {
    "line-color": "rgba(1, 2, 3, 1)",
    "line-width": 4,
    "line-opacity": 1,
    "line-dasharray": [8, 3, 1, 3],
  });
  assert.equal(
    paintOf({ type: "simple-line", width: "3px" }, "polyline-0-line")?.["line-width"],
    3,
  );
  assert.equal(
    paintOf({ type: "simple-fill", outline: { style: "none" } }, "polygon-0-line"),
    undefined,
  );
  assert.equal(
    paintOf({ type: "simple-fill", style: "none" }, "polygon-0-fill")?.["fill-color"],
    "rgba(0, 0, 0, 0)",
  );
});

test("the address of tiles keeps its query, and gets the layer's parameters", () => {
  const definition = {
    tiles: "https://a.test/{z}/{x}/{y}?name=a+b%2B",
    customParameters: { c: "d&" },
    apiKey: "k",
  };
  assert.equal(
    featureTilesAddress(definition, 7),
    "https://a.test/{z}/{x}/{y}?name=a%20b%2B&c=d%26&token=k&_ts=7",
  );
});
