import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { nearest } from "../common/spelling.js";
import { unknownColors } from "./colors.js";
import { unknownFields } from "./fields.js";
import { unknownKeys } from "./keys.js";

test("a slip gets the nearest spelling, and another word gets none", () => {
  const names = ["incidents", "vehicles", "zones"];
  const guesses = ["incidnets", "Vehicle", "roads", "z"].map((name) => nearest(name, names));
  assert.deepEqual(guesses, ["incidents", "vehicles", undefined, undefined]);
});

test("only colours that the SDK cannot read are reported", () => {
  const found = (/** @type {unknown} */ color) => [...unknownColors({ a: [{ haloColor: color }] })];
  for (const color of [
    "Teal",
    "#0af",
    "#0079c180",
    "rgba(0, 1, 2, 0.5)",
    "hsl(9 50% 50% / 1)",
    [1, 2, 3],
  ]) {
    assert.deepEqual(found(color), [], String(color));
  }
  for (const color of [
    "#12345",
    "0079c1",
    "rgb(1, 2)",
    "rgb(123)",
    "var(--brand)",
    "oklch(1 1 1)",
  ]) {
    assert.equal(found(color).length, 1, color);
  }
  assert.match(found("steelbleu")[0], /"steelbleu".*did you mean "steelblue"/);
  assert.deepEqual([...unknownColors({ attributes: { color: "sunset" } })], []);
});

test("a key is judged by the class that the SDK built", () => {
  /** @type {(name: string, members: Keyed) => Keyed} */
  const instance = (name, members) => Object.create({ declaredClass: `esri.${name}`, ...members });
  const symbol = instance("Marker", { type: "m", outline: null });
  const layer = instance("Layer", { blendMode: "normal", symbols: [symbol], customParameters: {} });
  const given = {
    blendMod: "x",
    blendMode: "multiplyy",
    symbols: [{ type: "m", outlne: {} }],
    customParameters: { free: 1 },
  };
  assert.deepEqual(
    [...unknownKeys(given, layer)],
    [
      'a Layer has no property "blendMod"; did you mean "blendMode"?',
      'blendMode cannot be "multiplyy"',
      'a Marker has no property "outlne"; did you mean "outline"?',
    ],
  );
});

test("a field is looked for wherever a definition names one", () => {
  // Package check's fields_test.go reads the same cases.
  const path = new URL("../../../../../testdata/fields.json", import.meta.url);
  const cases = JSON.parse(readFileSync(path, "utf8"));
  const fields = cases.known.map((name) => ({ name: name.replace(" ", "_") }));
  const missing = (/** @type {Keyed} */ definition) =>
    unknownFields(definition, fields, true).join();
  for (const definition of cases["naming stauts"]) {
    assert.match(missing(definition), /"stauts", which it lacks; did you mean "status"/);
  }
  assert.equal(cases.sound.map(missing).join(""), "");
  const sparse = { popupTemplate: { title: "{remark}" } };
  assert.deepEqual([missing(sparse), unknownFields(sparse, fields, false).length], ["", 1]);
});
