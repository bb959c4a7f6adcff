import assert from "node:assert/strict";
import { test } from "node:test";
import { feature, storeOf } from "../testing/features.js";
import { Faults } from "./faults.js";
import { Schema } from "./fields.js";
import { Plan } from "./plan.js";
import { Survey } from "./survey.js";

/** @param {Keyed[]} properties */
function rowsOf(...properties) {
  return [...storeOf(properties.map((each, i) => feature(i, each))).store];
}

/**
 * Returns the type of a property with these values, what the SDK gets for each, and any fault.
 * @param {unknown[]} values
 * @param {LayerDefinition} definition
 */
function column(values, definition = {}) {
  const rows = rowsOf(...values.map((v) => ({ v })));
  const schema = new Schema(new Survey(rows).properties, definition);
  const faults = new Faults();
  const drawn = rows.map((row) => schema.attributesOf(row, faults).v);
  return [schema.find("v")?.type, drawn, ...faults.messages()];
}

/** @param {string} type */
const declared = (type) => ({ fields: [{ name: "v", type }] });
const TEN = Date.UTC(2026, 2, 1, 10);

test("a field's type comes from all its values", () => {
  assert.deepEqual(column([null, 1, 2.5]), ["double", [null, 1, 2.5]]);
  assert.deepEqual(column([12, "12B"]), ["string", ["12", "12B"]]);
  assert.deepEqual(column(["007", "12"]), ["string", ["007", "12"]]);
  assert.deepEqual(column([true, false]), ["small-integer", [1, 0]]);
  assert.deepEqual(column([["a"], { b: 1 }]), ["string", ['["a"]', '{"b":1}']]);
  assert.deepEqual(column([null]), ["string", [null]]);
});

test("only real ISO days and times are dates", () => {
  assert.deepEqual(column(["2026-03-01"]), ["date-only", ["2026-03-01"]]);
  const times = ["2026-03-01T10:00:00Z", "2026-03-01 11:00:00.5+01", "2026-03-01T10:00"];
  assert.deepEqual(column(times), ["date", [TEN, TEN + 500, TEN]]);
  for (const text of ["2026-02-30", "2026-13-01", "2026-03-01T25:00:00", "3/1/2026", "1234-56"]) {
    assert.deepEqual(column(["2026-03-01", text]), ["string", ["2026-03-01", text]]);
  }
});

test("a declared type wins, and what it cannot hold is reported with the field's name", () => {
  const [type, values, fault] = column([3, "4", 3.5, "", true, 2 ** 31], declared("integer"));
  assert.deepEqual([type, values], ["integer", [3, 4, null, null, 1, null]]);
  assert.match(fault, /^features "2", "5": the integer field "v"/);
  assert.match(column(["12B"], declared("double"))[2], /double field "v"/);
  assert.deepEqual(column(["2026-03-01", 1], declared("string")), ["string", ["2026-03-01", "1"]]);
  assert.deepEqual(column([1], declared("esriFieldTypeSmallInteger")), ["small-integer", [1]]);
  assert.deepEqual(column(["a7"], declared("oid")), ["string", ["a7"]]);
});

test("a declared date takes the forms that writers use", () => {
  const forms = [
    "2026/03/01 10:00:00+00",
    "2026/03/01 04:30:00-0530",
    "2026-03-01 10:00:00 +0000 UTC",
    "Sun, 01 Mar 2026 10:00:00 GMT",
    "3/1/2026 10:00:00 AM",
    TEN,
  ];
  assert.deepEqual(column(forms, declared("date")), ["date", forms.map(() => TEN)]);
  assert.match(column(["soon"], declared("date"))[2], /date field "v"/);
  assert.equal(column(["2026-03-01"], declared("date"))[0], "date-only");
  const timed = column(["2026-03-01"], { timeInfo: { startField: "V" } });
  assert.deepEqual(timed, ["date", [Date.UTC(2026, 2, 1)]]);
});

test("fields have the names that the SDK would give, and no two are the same", () => {
  const properties = { "a b": 1, a_b: 2, "2020 pop": 3, name: 4, Name: 5, arcgis_templ_oid: 6 };
  const rows = rowsOf(properties);
  const schema = new Schema(new Survey(rows).properties, {});
  const want = { a_b_: 1, a_b: 2, F2020_pop: 3, name: 4, Name: 5, arcgis_templ_oid: 6 };
  assert.deepEqual(schema.attributesOf(rows[0], new Faults()), want);
  const names = schema.fields().map(({ name }) => name);
  assert.deepEqual(names.slice(-2), ["name", "arcgis_templ_oid_"]);
  assert.equal(schema.objectIdField, "arcgis_templ_oid_");
});

test("a declared field finds its property in any letter case", () => {
  const rows = rowsOf({ NAME: "a" });
  const schema = new Schema(new Survey(rows).properties, {
    fields: [{ name: "name", type: "string", alias: "Who", nullable: false }],
  });
  assert.deepEqual(schema.attributesOf(rows[0], new Faults()), { name: "a" });
  const [{ alias, nullable }] = schema.fields();
  assert.deepEqual([alias, nullable], ["Who", true]);
});

test("later features fit unless they need another field or type", () => {
  const admits = (/** @type {Keyed} */ properties) => {
    const survey = new Survey(rowsOf({ n: 1, s: "a", none: null }));
    const { outline } = new Plan(survey, {});
    survey.add(rowsOf(properties), []);
    return new Plan(survey, {}).outline === outline;
  };
  assert.equal(admits({ n: null, s: 2, none: "x" }), true);
  assert.equal(admits({ n: "12B" }), false);
  assert.equal(admits({ none: 1 }), false);
  assert.equal(admits({ other: 1 }), false);
});

test("a field stays when no feature has it any longer", () => {
  const survey = new Survey(rowsOf({ s: "a" }), new Survey(rowsOf({ n: 1 })));
  assert.equal(new Schema(survey.properties, {}).find("n")?.type, "double");
});

/** Returns the type of a field, and each feature's value in it. */
function fieldOf(name, properties, definition = {}) {
  const rows = rowsOf(...properties);
  const { schema } = new Plan(new Survey(rows), definition);
  const found = schema.find(name);
  return (
    found && [found.type, ...rows.map((row) => schema.attributesOf(row, new Faults())[found.name])]
  );
}

test("PostgreSQL's endless values and old offsets leave a field its type", () => {
  const of = (...values) =>
    fieldOf(
      "v",
      values.map((v) => ({ v })),
    );
  assert.deepEqual(of("2026-03-01", "infinity", "-infinity"), [
    "date-only",
    "2026-03-01",
    "9999-12-30",
    "0001-01-02",
  ]);
  assert.deepEqual(of("1890-01-01T00:53:28+00:53:28", "infinity"), [
    "date",
    Date.UTC(1890, 0),
    Date.UTC(9999, 11, 30),
  ]);
  assert.deepEqual(of(1.5, "NaN", "-Infinity"), ["double", 1.5, null, null]);
  assert.deepEqual(of("infinity"), ["string", "infinity"]);
});

test("a value inside an object is a field if the definition names it", () => {
  const rows = [{ address: { town: "Ely", at: { floor: 2 } } }, { address: null }];
  const definition = {
    popupTemplate: { title: "{address.town}" },
    renderer: { field: "address.at.floor" },
  };
  assert.deepEqual(fieldOf("address.town", rows, definition), ["string", "Ely", null]);
  assert.deepEqual(fieldOf("address.at.floor", rows, definition), ["double", 2, null]);
  assert.equal(fieldOf("address.town", rows), undefined);
});

test("objects with ever new keys are not all remembered", () => {
  const rows = rowsOf(...Array.from({ length: 20000 }, (_, i) => ({ log: { [`at${i}`]: i } })));
  assert.equal(new Survey(rows).paths.size, 10000);
});
