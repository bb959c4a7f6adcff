import assert from "node:assert/strict";
import { test } from "node:test";
import { TileAnswers } from "./answers.js";

/** Returns the start of what is reported for each view, which is the statuses of its tiles. */
function reportsOf(...views) {
  const answers = new TileAnswers();
  return views.map((statuses) => {
    for (const httpStatus of statuses) {
      if (httpStatus === 200) {
        answers.noteTile();
      } else {
        answers.noteError("1/0/0", { details: { httpStatus } });
      }
    }
    return /missing|refuses|none/.exec(answers.newFault() ?? "")?.[0] ?? "";
  });
}

test("a sparse set of tiles is no fault", () => {
  assert.deepEqual(reportsOf([200], [404, 404], [403, 200], [403, 403]), ["", "", "", ""]);
});

test("a wrong address, a token that expires and a failure are each reported once", () => {
  assert.deepEqual(reportsOf([404], [], [404]), ["none", "", ""]);
  assert.deepEqual(reportsOf([200, 404], [403], [403]), ["", "refuses", ""]);
  assert.deepEqual(reportsOf([200, 500], [500], [200], [0]), ["missing", "", "", "missing"]);
});
