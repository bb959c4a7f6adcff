import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { storeOf } from "../testing/features.js";

// Package live's rule_test.go reads the same cases.
const path = new URL("../../../../../testdata/features.json", import.meta.url);
const cases = JSON.parse(readFileSync(path, "utf8"));

const WANTED = {
  drawn: { isDrawn: true, isReported: false },
  placeless: { isDrawn: false, isReported: false },
  empty: { isDrawn: false, isReported: true, isEmpty: true },
  undrawable: { isDrawn: false, isReported: true, isEmpty: false },
  refused: { isReported: true, isEmpty: false },
};

for (const [verdict, wanted] of Object.entries(WANTED)) {
  test(`the script takes the features that Go does: ${verdict}`, () => {
    assert.notDeepEqual(cases[verdict], {});
    for (const [name, feature] of Object.entries(cases[verdict])) {
      const { store, faults } = storeOf([feature]);
      const got = {
        isDrawn: [...store][0].shapes.length > 0,
        isReported: faults.length > 0,
        isEmpty: /is empty/.test(faults.join()),
      };
      assert.deepEqual(got, { ...got, ...wanted }, name);
    }
  });
}
