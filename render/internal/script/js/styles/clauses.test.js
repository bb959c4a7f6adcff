import assert from "node:assert/strict";
import { test } from "node:test";
import { Schema } from "../features/fields.js";
import { Survey } from "../features/survey.js";
import { feature, storeOf } from "../testing/features.js";
import { clauseForStore, clausesForService, fieldHint } from "./clauses.js";

const { store } = storeOf([
  feature(1, {
    open: true,
    said: true,
    unit: 12,
    n: 1,
    day: "2026-03-01",
    at: "2026-03-01T10:00Z",
    big: "x",
    name: "a",
  }),
  feature(2, { unit: "12B" }),
]);
const schema = new Schema(new Survey(store).properties, {
  fields: [{ name: "said", type: "string" }],
});
const forStore = (clause) => clauseForStore(clause, schema);

const FIELDS = new Map([
  ["at", { type: "date", zone: "America/Chicago" }],
  ["ends", { type: "date", zone: "America/Chicago" }],
  ["edited", { type: "date", zone: "UTC" }],
  ["india", { type: "date", zone: "Etc/GMT-5:30" }],
  ["day", { type: "date-only" }],
  ["rate", { type: "string" }],
  ["id", { type: "oid" }],
]);
const forService = (clause) => clausesForService(clause, (name) => FIELDS.get(name));

/** Each case is a clause, and what it becomes unless it stays. */
function check(fit, cases) {
  for (const [clause, want = clause] of cases) {
    assert.deepEqual([fit(clause)].flat(), [want].flat());
  }
}

test("a clause is fitted to the fields that the script made", () => {
  check(forStore, [
    ["open = 1"],
    ["OPEN = true AND open <> 'false'", "OPEN = 1 AND open <> 0"],
    ["said = 1 OR said IN (0, true)", "said = 'true' OR said IN ('false', 'true')"],
    ["unit IN (12, '12B') AND unit > 5", "unit IN ('12', '12B') AND unit > 5"],
    ["n IN ('12', '-1.5', 'x')", "n IN (12, -1.5, 'x')"],
    ["NOT('12'=n)", "NOT(12 = n)"],
    ["big = 9007199254740993", "big = '9007199254740993'"],
    ["name = 'open = true' AND name = 1"],
    ["name = '(open = true)' OR n+open = 'true' OR n=n"],
    ["name NOT IN (1.5, 'x')", "(NOT (name = 1.5 OR name = 'x'))"],
    [`name IN (${Array(101).fill(1)})`, `name IN (${Array(101).fill("'1'").join(", ")})`],
    [
      "LOWER(name) LIKE LOWER('%ΟΔΟΣ%''') AND name NOT LIKE UPPER('ß')",
      "LOWER(name) LIKE '%οδος%''' AND name NOT LIKE 'SS'",
    ],
  ]);
});

test("a day is its midnight, and stands for all its moments", () => {
  const wholeDay =
    "(at >= TIMESTAMP '2026-03-01 00:00:00' AND at < TIMESTAMP '2026-03-02 00:00:00')";
  const cases = [
    ["day = '2026-03-01'", "day = DATE '2026-03-01'"],
    [
      "day NOT IN ('2026-03-01', DATE '2026-03-02')",
      "day NOT IN (DATE '2026-03-01', DATE '2026-03-02')",
    ],
    [
      "day BETWEEN '2026-03-01T10:00' AND '2026-03-05'",
      "day BETWEEN DATE '2026-03-02' AND DATE '2026-03-05'",
    ],
    ["day < TIMESTAMP '2026-03-01 10:00:00'", "day < DATE '2026-03-02'"],
    ["TIMESTAMP '2026-03-01 00:00:00.500' <= day", "DATE '2026-03-02' <= day"],
    ["day >= TIMESTAMP '2026-03-01 00:00:00'", "day >= DATE '2026-03-01'"],
    ["day < TIMESTAMP '9999-12-31 23:59:59'", "day < DATE '9999-12-31'"],
    ["day = '03/01/2026' OR day = ''"],
    ["at = '2026-03-01'", wholeDay],
    ["at NOT BETWEEN '2026-03-01' AND DATE '2026-03-01'", `(NOT ${wholeDay})`],
    ["'2026-03-01' < at", "at >= TIMESTAMP '2026-03-02 00:00:00'"],
  ];
  check(forStore, cases);
  check(forService, cases);
});

test("a service gets a time in the zone of its field", () => {
  const [utc, local] = ["TIMESTAMP '2026-01-01 03:00:00'", "TIMESTAMP '2025-12-31 21:00:00'"];
  const converted = [
    "T BETWEEN at AND ends",
    "T >= at",
    "(T) < ends + INTERVAL '1' DAY",
    "COALESCE(ends, at) NOT BETWEEN T AND T AND edited IS NULL",
    "at IN (T, T)",
  ];
  check(forService, [
    ...converted.map((clause) => [utc, local].map((time) => clause.replaceAll(/\bT\b/g, time))),
    [
      "at BETWEEN TIMESTAMP '2026-01-01 03:00:00.500' AND TIMESTAMP '2026-07-01 03:00:00'",
      "at BETWEEN TIMESTAMP '2025-12-31 21:00:00.500' AND TIMESTAMP '2026-06-30 22:00:00'",
    ],
    [`${utc} BETWEEN at AND edited`, `(${local} >= at AND ${utc} <= edited)`],
    ["at > '2026-01-01T03:00'", `at > ${local}`],
    ["india > TIMESTAMP '2026-01-01 20:00:00'", "india > TIMESTAMP '2026-01-02 01:30:00'"],
    [`at > 1 AND edited > ${utc}`],
    ["at > TIMESTAMP '0001-01-01 00:00:00'"],
    ["at > timestamp '2026-01-01 03:00:00'"],
    ["at > 1 AND note = 'TIMESTAMP ''2026-01-01 03:00:00'''"],
  ]);
});

test("what databases disagree on is tried in each form", () => {
  check(forService, [
    [
      "a IN ('Gävle', '東''s', N'東')",
      ["a IN ('Gävle', N'東''s', N'東')", "a IN ('Gävle', '東''s', N'東')"],
    ],
    [
      "rate IN (1.5, 2) AND id = '7'",
      ["rate IN (1.5, 2) AND id = 7", "rate IN ('1.5', '2') AND id = 7"],
    ],
  ]);
});

test("a long list is fitted whole", () => {
  const ids = Array.from({ length: 50000 }, (_, i) => i);
  assert.equal(forStore(`n IN ('${ids.join("', '")}')`), `n IN (${ids.join(", ")})`);
  const unread = `n IN (${ids.join(", ")}, NULL)`;
  assert.equal(forStore(unread), unread);
});

test("a refused clause gets the nearest field", () => {
  const fields = [{ name: "status" }, { name: "note" }];
  assert.match(fieldHint("NOT stauts = 'nose'", fields), /"stauts"; did you mean "status"/);
  assert.equal(fieldHint("STATUS = = 'nose'", fields), "");
});
