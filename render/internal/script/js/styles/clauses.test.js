import assert from "node:assert/strict";
import { test } from "node:test";
import { Schema } from "../features/fields.js";
import { Survey } from "../features/survey.js";
import { feature, storeOf } from "../testing/features.js";
import { clauseForStore, clausesForService, fieldHint } from "./clauses.js";

test("a clause is fitted to the fields that the script made", () => {
  const { store } = storeOf([
    feature(1, { open: true, said: true, unit: 12, n: 1, day: "2026-03-01", big: "x", name: "a" }),
    feature(2, { unit: "12B" }),
  ]);
  const schema = new Schema(new Survey(store).properties, {
    fields: [{ name: "said", type: "string" }],
  });
  for (const [clause, want = clause] of [
    ["open = 1"],
    ["OPEN = true AND open <> 'false'", "OPEN = 1 AND open <> 0"],
    ["said = 1 OR said IN (0, true)", "said = 'true' OR said IN ('false', 'true')"],
    ["unit IN (12, '12B') AND unit > 5", "unit IN ('12', '12B') AND unit > 5"],
    ["n IN ('12', '-1.5', 'x')", "n IN (12, -1.5, 'x')"],
    ["big = 9007199254740993", "big = '9007199254740993'"],
    ["name = 'open = true' AND name = 1"],
    ["day < TIMESTAMP '2026-03-01 10:00:00'", "day <= TIMESTAMP '2026-03-01 10:00:00'"],
    ["day >= TIMESTAMP '2026-03-01 00:00:00.500'", "day > TIMESTAMP '2026-03-01 00:00:00.500'"],
    ["day >= TIMESTAMP '2026-03-01 00:00:00'"],
  ]) {
    assert.equal(clauseForStore(clause, schema), want);
  }
});

test("a service gets a time in the zone of its field", () => {
  const zones = new Map([
    ["seen", "America/Chicago"],
    ["edited", "UTC"],
    ["india", "Etc/GMT-5:30"],
    ["day", null],
  ]);
  const forms = (/** @type {string} */ clause) =>
    clausesForService(clause, (name) => zones.get(name));
  assert.deepEqual(
    forms("seen BETWEEN TIMESTAMP '2026-01-01 03:00:00.500' AND TIMESTAMP '2026-07-01 03:00:00'"),
    ["seen BETWEEN TIMESTAMP '2025-12-31 21:00:00.500' AND TIMESTAMP '2026-06-30 22:00:00'"],
  );
  assert.deepEqual(forms("india > TIMESTAMP '2026-01-01 20:00:00'"), [
    "india > TIMESTAMP '2026-01-02 01:30:00'",
  ]);
  for (const clause of [
    "seen > 1 AND edited > TIMESTAMP '2026-01-01 03:00:00'",
    "day > TIMESTAMP '2026-01-01 03:00:00'",
    "seen > timestamp '2026-01-01 03:00:00'",
    "seen > 1 AND note = 'TIMESTAMP ''2026-01-01 03:00:00'''",
  ]) {
    assert.deepEqual(forms(clause), [clause]);
  }
});

test("text outside Latin-1 is tried with N, and then without", () => {
  const forms = clausesForService("a IN ('Gävle', '東''s', N'東')", () => undefined);
  assert.deepEqual(forms, ["a IN ('Gävle', N'東''s', N'東')", "a IN ('Gävle', '東''s', N'東')"]);
});

test("a refused clause gets the nearest field", () => {
  const fields = [{ name: "status" }, { name: "note" }];
  assert.match(fieldHint("NOT stauts = 'nose'", fields), /"stauts"; did you mean "status"/);
  assert.equal(fieldHint("STATUS = = 'nose'", fields), "");
});
