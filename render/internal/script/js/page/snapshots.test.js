import assert from "node:assert/strict";
import { test } from "node:test";

import { APPLIED, extended, recall, remember } from "./snapshots.js";

function element(entries = []) {
  const attributes = new Map(entries);
  return {
    attributes,
    getAttribute: (name) => attributes.get(name) ?? null,
    setAttribute: (name, value) => attributes.set(name, value),
  };
}

test("a copy gets the updates once, and the original never", () => {
  const original = element();
  remember(original, ["a"]);
  remember(original, ["b"]);
  const copy = element(original.attributes);
  assert.deepEqual([recall(original), recall(copy), recall(copy)], [[], ["a", "b"], []]);
});

test("what a morph removes is written again", () => {
  const original = element();
  remember(original, ["a"]);
  original.attributes.clear();
  recall(original);
  assert.deepEqual(recall(element(original.attributes)), ["a"]);
});

test("an attribute that this tab did not write gives nothing", () => {
  for (const text of ['["guess","a"]', "{", ""]) {
    assert.deepEqual(recall(element([[APPLIED, text]])), []);
  }
});

test("an update that comes again moves to the end", () => {
  assert.deepEqual(extended(["a", "b"], ["a", "c", "a"]), ["b", "a", "c", "a"]);
});

test("the list ends at the limit, with no gap", () => {
  assert.deepEqual(extended(["aa"], ["bb", "ccc", "d"], 5), ["aa", "bb"]);
});
