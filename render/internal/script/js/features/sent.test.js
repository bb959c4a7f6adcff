import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { batchOf, batchOfText, feature, storeOf } from "../testing/features.js";
import { seeded } from "../testing/random.js";
import { graphicsBatch, parsedBatch, responseBatch } from "./batch.js";
import { Faults } from "./faults.js";
import { Plan } from "./plan.js";
import { featureText } from "./sent.js";
import { Survey } from "./survey.js";

const WRITERS = new URL("../../../../../testdata/writers/", import.meta.url);

const VALUES = String.raw`12.50 -0.0 1E+2 9007199254740993 -12345678901234567890 0 true false null
  "" "12" "12B" "2026-03-01" "}]\"{" "\\" "<b>" "\u00e5" "東" [] [1.0,"]",[{}]] {"a":{"b":2.10}}`.split(
  /\s+/,
);
const KEYS = String.raw`"name" "a.b" "constructor" "__proto__" "\"" "" "geometry" "features"`.split(
  " ",
);
const GEOMETRIES = [
  "null",
  '{"type":"Point","coordinates":[1.10,2,3,4]}',
  '{"coordinates":[],"type":"Polygon"}',
  '{"type":"GeometryCollection","geometries":[{"type":"LineString","coordinates":[[0,0],[1e0,1]]}]}',
];

test("any collection goes in and comes back out the same", () => {
  for (let seed = 1; seed <= 300; seed++) {
    const random = seeded(seed);
    const one = (/** @type {string[]} */ list) => list[random(list.length)];
    const gap = () => one(["", " ", "\n\t"]);
    const features = Array.from({ length: random(6) }, (_, i) => {
      const id = one([`${i * 7}`, `"f${i}"`, `900719925474099${3 + i * 10}`]);
      const keys = KEYS.filter(() => random(2));
      const properties = keys.map((key) => `${gap()}${key}${gap()}:${gap()}${one(VALUES)}`);
      return `{"type":"Feature","id":${id},"geometry":${one(GEOMETRIES)},"properties":{${properties}},"more":${one(VALUES)}}`;
    });
    const text = `${gap()}{"name":${one(VALUES)},"features":${gap()}[${features.join(`,${gap()}`)}${gap()}],"type":"FeatureCollection"}`;
    const { store } = storeOf(batchOfText(text));
    assert.deepEqual(
      [...store].map((row) => featureText(row)),
      features,
      `seed ${seed}`,
    );
    const ids = features.map((each) => /"id":"?(\w+)/.exec(each)?.[1]);
    assert.deepEqual([...store.rows.keys()], ids, `seed ${seed}`);
  }
});

test("a feature with no id of its own comes back with the one that it is known by", () => {
  const text = '{"type":"Feature","geometry":null,"properties":{"FID":9007199254740993}}';
  const [byProperty] = storeOf(batchOfText(text)).store;
  assert.equal(featureText(byProperty), `${text.slice(0, -1)},"id":9007199254740993}`);
  const [, byPosition] = storeOf([feature(null), feature(null)]).store;
  assert.equal(JSON.parse(featureText(byPosition)).id, 2);
});

test("a graphic comes back as a Feature", () => {
  const text = '{"source":[{"attributes":{"n":4,"price":1.50},"geometry":{"type":"point"}}]}';
  const batch = graphicsBatch(JSON.parse(text).source, { text, path: ["source"] });
  const [row] = storeOf(batch, { objectIdField: "n" }).store;
  const want = '{"type":"Feature","id":4,"geometry":null,"properties":{"n":4,"price":1.50}}';
  assert.equal(featureText(row, null), want);
});

test("what came in metres comes back in degrees", () => {
  const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::3857" } };
  const point = { type: "Point", coordinates: [1113194.9079327357, 0] };
  const [row] = storeOf(batchOf([feature(1, {}, point)], { crs })).store;
  assert.deepEqual(JSON.parse(featureText(row)).geometry.coordinates, [10, 0]);
});

test("a response's bytes", async (t) => {
  const json = '{"type":"Feature","properties":{"name":"Gävle"}}';
  const read = (/** @type {Buffer} */ bytes, type = "") => {
    const { items, faults } = responseBatch(new Uint8Array(bytes).buffer, type);
    return [items[0].properties.name, faults.join()];
  };
  await t.test("may start with a byte order mark", () => {
    assert.deepEqual(read(Buffer.from(`\ufeff${json}`)), ["Gävle", ""]);
    assert.deepEqual(read(Buffer.from(`\ufeff${json}`, "utf16le")), ["Gävle", ""]);
  });
  await t.test("are reported if they are Latin-1 and do not say so", () => {
    const bytes = Buffer.from(json, "latin1");
    assert.match(read(bytes, "application/json; charset=utf-8").join(), /^Gävle,.*Latin-1/);
    assert.deepEqual(read(bytes, "application/json; charset=ISO-8859-1"), ["Gävle", ""]);
    assert.match(parsedBatch(JSON.parse(bytes.toString())).faults.join(), /Latin-1/);
  });
  await t.test("are refused with the cause and the place", () => {
    assert.throws(() => batchOfText('{"a":"NaN,]","b":NaN}'), /offset 17: it has NaN/);
    assert.throws(() => batchOfText('{"features":[{}, ]}'), /offset 15: it has a trailing comma/);
    assert.throws(() => batchOfText("<!doctype html>"), /offset 0: it is HTML/);
    assert.throws(() => batchOfText('{"error":{"code":498}}'), /498/);
    assert.throws(() => batchOfText("[]"), /not a GeoJSON Feature or FeatureCollection/);
  });
});

test("what real writers wrote is drawn whole, or reported", async (t) => {
  const names = readdirSync(WRITERS).filter((name) => /^(?!.*none).*\.geojson$/.test(name));
  assert.ok(names.length > 10);
  for (const name of names) {
    await t.test(name, () => {
      const text = readFileSync(new URL(name, WRITERS), "utf8");
      const { store, faults } = storeOf(batchOfText(text));
      const rows = [...store];
      assert.equal(store.rows.size, 9);
      if (name.includes("utm")) {
        assert.match(faults.join(), /32633; send longitude and latitude/);
        return;
      }
      assert.deepEqual(
        faults.filter((fault) => !/is empty/.test(fault)),
        [],
      );
      assert.equal(rows.filter(({ shapes }) => shapes.length > 0).length, 7);
      const harbour = rows.find(({ item }) => item.properties.name === "Gävle hamn");
      const place = harbour.shapes[0].coordinates.slice(0, 2).map((n) => n.toFixed(5));
      assert.deepEqual(place, ["17.15000", "60.68000"]);
      assert.match(featureText(harbour), /: ?9007199254740993,/);

      const { kinds, schema } = new Plan(new Survey(store), {});
      assert.deepEqual(kinds, ["polygon", "polyline", "point"]);
      const types = ["unit", "open", "seen_at", "site note"].map((each) => schema.find(each).type);
      assert.deepEqual(types, ["string", "small-integer", "date", "string"]);
      const lost = new Faults();
      rows.forEach((row) => schema.attributesOf(row, lost));
      assert.deepEqual(lost.messages(), []);
    });
  }
});
