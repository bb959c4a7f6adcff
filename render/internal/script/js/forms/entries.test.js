import assert from "node:assert/strict";
import { test } from "node:test";

import { setAll } from "./entries.js";

for (const [before, values, after] of [
  ["a=1&b=2&a=3&b=4", ["x", "y"], "a=x&b=2&a=y&b=4"],
  ["a=1&b=2", ["x", "y"], "a=x&a=y&b=2"],
  ["a=1&b=2&a=1", ["1"], "a=1&b=2"],
  ["b=2&a=1", [], "b=2"],
  ["b=2", [""], "b=2&a="],
]) {
  test(`${before} becomes ${after}`, () => {
    const data = new FormData();
    new URLSearchParams(before).forEach((value, name) => data.append(name, value));
    setAll(data, "a", values);
    assert.equal(String(new URLSearchParams(data)), after);
  });
}
