import assert from "node:assert/strict";
import { test } from "node:test";
import { FailureLimit } from "./limit.js";

test("a failure that its own answer causes again is posted once", () => {
  const limit = new FailureLimit();
  const posted = [0, 100, 4000, 6000].map((time) => limit.allows("same", time));
  assert.deepEqual(posted, [true, false, false, true]);
});

test("failures that all differ stop at ten in a minute", () => {
  const limit = new FailureLimit();
  const posted = Array.from({ length: 50 }, (_, i) => limit.allows(`number ${i}`, i));
  assert.equal(posted.filter(Boolean).length, 10);
  assert.equal(limit.allows("later", 61000), true);
});
