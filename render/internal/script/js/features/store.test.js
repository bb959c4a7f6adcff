import assert from "node:assert/strict";
import { test } from "node:test";
import { batchOf, feature, storeOf } from "../testing/features.js";
import { Faults } from "./faults.js";

const POLYGON = JSON.parse('{"type": "Polygon", "coordinates": [[[0,0], [1,0], [1,1], [0,0]]]}');

/** @param {FeatureStore} store */
function names(store) {
  return Object.fromEntries(
    [...store.rows].map(([id, rows]) => [id, rows.map(({ item }) => item.properties.name).join()]),
  );
}

/**
 * @param {FeatureStore} store
 * @param {unknown[]} features
 */
function upsert(store, features) {
  const faults = new Faults();
  const changed = store.upsert(batchOf(features), faults);
  return { changed: [...changed], faults: faults.messages() };
}

/** @param {Keyed[]} properties */
function withoutIDs(...properties) {
  return properties.map((each) => feature(undefined, each));
}

test("a feature's id", async (t) => {
  const cases = {
    "is its own, in any order": [[feature(3), feature(0), feature("x")], {}, "3 0 x"],
    "comes before a property": [[feature(100, { id: 1 })], {}, "100"],
    "is else the object id field": [withoutIDs({ id: 1, n: 9 }), { objectIdField: "n" }, "9"],
    "or the field of type oid": [
      withoutIDs({ N: 9 }),
      { fields: [{ name: "n", type: "oid" }] },
      "9",
    ],
    "is else a usual property": [withoutIDs({ id: 2 }, { id: 3 }), {}, "2 3"],
    "in any letter case": [withoutIDs({ OBJECTID: 5 }, { ObjectId: 4 }), {}, "5 4"],
    "that none repeats": [withoutIDs({ id: 7, fid: 8 }, { id: "7", fid: 6 }), {}, "8 6"],
    "and all have": [withoutIDs({ id: 7 }, { id: null }), {}, "1 2"],
    "is else its position": [withoutIDs({}, {}, {}), {}, "1 2 3"],
  };
  for (const [name, [features, definition, ids]] of Object.entries(cases)) {
    await t.test(name, () => {
      const { store, faults } = storeOf(features, definition);
      assert.deepEqual([[...store.rows.keys()].join(" "), faults], [ids, []]);
    });
  }
});

test("7 and its text are one id", () => {
  const { store } = storeOf([feature(7, { name: "old" }), feature(8, { name: "other" })]);
  upsert(store, [feature("7", { name: "new" })]);
  assert.deepEqual(names(store), { 7: "new", 8: "other" });
});

test("an upsert finds its id where the layer's features have theirs", () => {
  const { store } = storeOf(withoutIDs({ id: 1, fid: 5, name: "a" }, { id: 1, fid: 6, name: "b" }));
  upsert(store, withoutIDs({ id: 5, fid: 6, name: "c" }));
  assert.deepEqual(names(store), { 5: "a", 6: "c" });
  assert.match(upsert(store, withoutIDs({ name: "d" })).faults[0], /position 1.*no id/);
});

test("features that share an id are both kept, and reported", () => {
  const { store, faults } = storeOf([feature(-99, { name: "a" }), feature(-99, { name: "b" })]);
  assert.match(faults[0], /^feature "-99": another feature has the same id/);
  const again = upsert(store, [feature(1, { name: "c" }), feature("1", { name: "d" })]);
  assert.equal(again.faults.length, 1);
  assert.deepEqual(names(store), { "-99": "a,b", 1: "c,d" });
});

test("a faulty upsert changes nothing, and the others go on", () => {
  const { store } = storeOf([feature(1, { name: "a" })], { geometryType: "point" });
  const { changed, faults } = upsert(store, [
    feature(1, { name: "area" }, POLYGON),
    feature(2, { name: "b" }),
    feature(3, { name: "far" }, { type: "Point", coordinates: [1909129, 6800125] }),
  ]);
  assert.deepEqual([changed, names(store)], [["2"], { 1: "a", 2: "b" }]);
  assert.match(faults[0], /"1": it is a polygon, and the layer's geometry type is point/);
  assert.match(faults[1], /"3": .*not metres/);
});

test("what has not changed is not drawn again", () => {
  const { store } = storeOf([feature(1, { a: 1, b: 2 }), feature(2), feature(3)]);
  const [row] = store.rows.get("1");
  const next = batchOf([feature(4), feature(2, { c: 1 }), feature(1, { b: 2, a: 1 })]);
  assert.deepEqual([...store.replace(next, new Faults())].sort(), ["2", "3", "4"]);
  assert.equal(store.rows.get("1")[0], row);
  assert.equal(row.source, next.source, "it lets go of the old text");
});

test("one cause makes one report, however many features it has", () => {
  const empty = { type: "Polygon", coordinates: [] };
  const { faults } = storeOf(Array.from({ length: 25 }, (_, i) => feature(i, {}, empty)));
  assert.equal(faults.length, 1);
  assert.match(faults[0], /^features "0", .*"9" and 15 more: its geometry is empty/);
});
