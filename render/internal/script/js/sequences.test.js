import assert from "node:assert/strict";
import { test } from "node:test";
import { failureOf } from "./testing/fake/property.js";

// SEEDS=100000 tries more, and SEED=7 only that one.
const FIRST = Number(process.env.SEED ?? 1);
const COUNT = Number(process.env.SEEDS ?? (process.env.SEED ? 1 : 2000));

// Within a test, Node keeps track of every promise, and this would take twice as long.
let failure;
for (let seed = FIRST; seed < FIRST + COUNT && !failure; seed++) {
  failure = await failureOf(seed);
}

test(`${COUNT} random sequences end alike at any pace, and as the model says`, () => {
  assert.ifError(failure && new Error(failure));
});
