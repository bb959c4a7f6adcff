import assert from "node:assert/strict";
import { test } from "node:test";
import { Faults } from "../features/faults.js";
import { Plan } from "../features/plan.js";
import { Survey } from "../features/survey.js";
import { batchOf, feature, storeOf } from "../testing/features.js";
import { Part, partByLayer } from "./part.js";

test("a feature keeps its object id while the SDK can change it in place", () => {
  const points = { type: "MultiPoint", coordinates: JSON.parse("[[0,0],[1,1]]") };
  const { store } = storeOf([feature("a"), feature("b", {}, points), feature("c"), feature("d")]);
  const part = new Part(new Plan(new Survey(store), {}), "point");
  [...store].forEach((row) => part.piecesOf(row).forEach(() => part.add(row)));

  const next = [feature("a", { n: 1 }), feature("b"), feature("c", {}, null), feature("e")];
  const { adds, updates, deletes } = part.diff(store.replace(batchOf(next), new Faults()), store);
  assert.deepEqual(
    updates.map(({ row, objectId }) => `${row.id}${objectId}`),
    ["a1", "b3"],
  );
  assert.deepEqual(
    adds.map(({ row }) => row.id),
    ["c", "e"],
  );
  assert.deepEqual(deletes.toSorted(), [2, 4, 5]);
  assert.deepEqual(
    [...part.rows].map(([objectId, { id }]) => `${id}${objectId}`),
    ["a1", "b3"],
  );
});

test("a layer that has been replaced still gives the server's id, never ours", () => {
  const { store } = storeOf([feature(2), feature(1)]);
  const part = new Part(new Plan(new Survey(store), {}), "point");
  [...store].forEach((row) => part.add(row));
  const layer = { objectIdField: "oid" };
  part.layer = layer;
  assert.equal(partByLayer.get(layer).rowOf({ oid: 1 }).id, "2");
});
