import assert from "node:assert/strict";
import { test } from "node:test";
import { notForTiles, unknownInTiles } from "./tiles.js";

test("a layer that is not in view is no fault among several, unless it is misspelt", () => {
  /** @type {(sourceLayer: string, names: string[], others?: string[]) => number} */
  const count = (sourceLayer, names, others = []) =>
    unknownInTiles({ sourceLayer }, new Map(names.map((name) => [name, new Set()])), others).length;
  assert.equal(count("wells", []), 0);
  assert.equal(count("wells", ["default"]), 1);
  assert.equal(count("wells", ["pipes"], ["pipes"]), 0);
  assert.equal(count("wells", ["pipes", "roads"]), 0);
  assert.equal(count("wlels", ["wells", "roads"]), 1);
});

test("each part of a renderer that tiles cannot have is named once", () => {
  const square = { symbol: { type: "simple-marker", style: "square" } };
  const faults = notForTiles({
    type: "unique-value",
    valueExpression: "1",
    uniqueValueInfos: [1, 2].map((value) => ({ value, ...square })),
    defaultSymbol: { type: "picture-marker" },
    visualVariables: [{ type: "rotation", field: "a" }],
  });
  assert.equal(faults.length, 4);
  assert.match(faults.join(), /picture-marker.*"square".*one field.*rotation/);
  assert.deepEqual(
    notForTiles({ type: "simple", symbol: { type: "simple-line", style: "dot" } }),
    [],
  );
  assert.deepEqual(notForTiles(undefined), []);
});
