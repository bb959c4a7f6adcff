import assert from "node:assert/strict";
import { test } from "node:test";

import { allows, inheritedInHtmx2, inheritedInHtmx4, parseSelector } from "./attributes.js";

/** Returns the last of a line of elements, each the child of the one before. */
function nested(...line) {
  return line.reduce(
    (parentElement, attributes) => ({
      parentElement,
      getAttribute: (name) => attributes[name] ?? null,
    }),
    null,
  );
}

test("a selector is split at its own commas only", () => {
  assert.deepEqual(
    parseSelector(`closest <tr, li/>, [name="a,b"], :is(a, b),next, previous .x, nextgen, this`),
    [
      ["closest", "tr, li"],
      ["", '[name="a,b"]'],
      ["", ":is(a, b)"],
      ["next", ""],
      ["previous", ".x"],
      ["", "nextgen"],
      ["this", ""],
    ],
  );
  assert.deepEqual(parseSelector(""), []);
});

test("htmx 2 inherits unless it is told not to", () => {
  const find = (config, ...line) => inheritedInHtmx2(nested(...line), "hx-a", config)?.value;
  assert.equal(find({}, { "hx-a": "far" }, { "data-hx-a": "near" }, {}), "near");
  assert.equal(find({}, { "hx-a": "far" }, { "hx-a": "unset" }), undefined);
  assert.equal(find({}, { "hx-a": "far" }, { "hx-disinherit": "hx-b hx-a" }, {}), undefined);
  assert.equal(find({}, { "hx-a": "own", "hx-disinherit": "*" }), "own");
  const strict = { disableInheritance: true };
  assert.equal(find(strict, { "hx-a": "far", "hx-inherit": "*" }, { "hx-a": "near" }, {}), "far");
});

test("htmx 4 inherits only when it is told to", () => {
  const find = (config, ...line) => inheritedInHtmx4(nested(...line), "hx-a", config);
  assert.deepEqual(find({}, { "hx-a": "far" }, {}), []);
  assert.deepEqual(find({ implicitInheritance: true }, { "hx-a": "far" }, {}), ["far"]);
  assert.deepEqual(find({}, { "hx-a:inherited": "far" }, { "hx-a": "own" }), ["own"]);
  assert.deepEqual(
    find({}, { "hx-a:inherited": "a" }, { "hx-a:inherited:append": "b" }, { "hx-a:append": "c" }),
    ["a", "b", "c"],
  );
});

test("hx-params lists names to send, or to leave out", () => {
  const passed = (params) => ["a", "b", "c"].filter((name) => allows(params, name)).join("");
  assert.deepEqual(["*", "none", "a, c", "not a, c"].map(passed), ["abc", "", "ac", "b"]);
});
