import assert from "node:assert/strict";
import { test } from "node:test";
import { fitRenderer, matchBooleans, symbolFor } from "./renderers.js";
import { fitSymbol } from "./symbols.js";
import { guardLinks, markupFor } from "./text.js";

const MARKER = { type: "simple-marker", color: "red", size: 30 };
const FILL = { type: "simple-fill", color: "blue" };

test("each kind of shape takes a symbol that fits it, in the renderer's colours", () => {
  const renderer = {
    type: "unique-value",
    uniqueValueInfos: [{ value: 1, symbol: MARKER }],
    defaultSymbol: FILL,
    visualVariables: [{ type: "size" }, { type: "color" }],
  };
  const areas = fitRenderer(renderer, "polygon", true);
  assert.deepEqual(areas.uniqueValueInfos[0].symbol, { type: "simple-fill", color: "red" });
  assert.deepEqual([areas.defaultSymbol, areas.visualVariables], [FILL, [{ type: "color" }]]);
  const points = fitRenderer(renderer, "point", true);
  assert.deepEqual(points.defaultSymbol, { type: "simple-marker", color: "blue", size: 8 });
  assert.deepEqual(points.uniqueValueInfos[0].symbol, MARKER);
  const rest = fitSymbol(
    { type: "rest-symbol", json: { type: "esriSMS", color: [1] } },
    "polyline",
    true,
  );
  assert.deepEqual([rest.json.type, rest.json.color], ["esriSLS", [1]]);
});

test("a marker on areas alone is its author's choice, and a fill on points is not", () => {
  assert.equal(fitSymbol(MARKER, "polygon", false), MARKER);
  assert.equal(fitSymbol(FILL, "point", false).type, "simple-marker");
});

test("a boolean value matches a field of numbers or of text", () => {
  const values = (/** @type {string} */ type) => {
    const renderer = { uniqueValueInfos: [{ value: true }, { value: "false" }, { value: "x" }] };
    matchBooleans(renderer, { type, holds: new Set(["boolean"]) });
    return renderer.uniqueValueInfos.map(({ value }) => value);
  };
  assert.deepEqual(values("small-integer"), [1, 0, "x"]);
  assert.deepEqual(values("string"), ["true", "false", "x"]);
});

test("a graphic gets the symbol that the SDK's renderer would give it", () => {
  const unique = {
    type: "unique-value",
    field: "v",
    uniqueValueInfos: [{ value: 7, symbol: "A" }],
  };
  assert.deepEqual(
    [{ v: "7" }, {}].map((each) => symbolFor(unique, each)),
    ["A", null],
  );
  const classBreakInfos = [
    { minValue: 10, maxValue: 20, symbol: "high" },
    { maxValue: 10, symbol: "low" },
  ];
  const breaks = { type: "class-breaks", field: "v", classBreakInfos, defaultSymbol: "other" };
  const symbols = [-5, 10, 11, 21, null].map((v) => symbolFor(breaks, { v }));
  assert.deepEqual(symbols, ["low", "low", "high", "other", "other"]);
});

test("a value is shown as text", () => {
  assert.equal(markupFor('<a href="x">\n&', "string"), "&#60;a href=&#34;x&#34;&#62;<br>&#38;");
  assert.equal(markupFor(["<b>"], undefined), "[&#34;&#60;b&#62;&#34;]");
  assert.equal(markupFor(false, "small-integer"), "false");
  assert.equal(markupFor("2026-03-01", "date", "en-US"), "3/1/2026");
  assert.deepEqual([markupFor("plain", "string"), markupFor(3, "double")], [undefined, undefined]);
});

test("a value cannot end the link that it stands in", () => {
  const template = { content: [{ text: `<a href="/it's/{id}">a</a> <a href="/plain">b</a>` }] };
  guardLinks(template);
  assert.equal(template.content[0].text, `<a href='/it&#39;s/{id}'>a</a> <a href="/plain">b</a>`);
});

test("a renderer of graphics finds its field as the SDK would", () => {
  const symbol = { type: "simple-marker" };
  const properties = { status: "dry", "water depth": 3, site: { kind: "dry" } };
  for (const field of ["Status", "site.kind"]) {
    const renderer = { type: "unique-value", field, uniqueValueInfos: [{ value: "dry", symbol }] };
    assert.equal(symbolFor(renderer, properties), symbol);
  }
  const breaks = {
    type: "class-breaks",
    field: "WATER_DEPTH",
    classBreakInfos: [{ maxValue: 5, symbol }],
  };
  assert.equal(symbolFor(breaks, properties), symbol);
});
