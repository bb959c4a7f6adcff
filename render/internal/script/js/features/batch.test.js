import assert from "node:assert/strict";
import { test } from "node:test";
import { batchOf, batchOfText, feature, storeOf } from "../testing/features.js";
import { featureText } from "./sent.js";

test("a bare geometry is one feature, and TopoJSON is named", () => {
  const geometry = '{"type":"Point","coordinates":[1.50,2]}';
  const [row] = storeOf(batchOfText(geometry)).store;
  assert.equal(
    featureText(row),
    `{"type":"Feature","geometry":${geometry},"properties":{},"id":1}`,
  );
  assert.throws(() => batchOfText('{"type":"Topology","objects":{}}'), /but TopoJSON/);
});

test("a feature comes back in a form that Go reads", () => {
  const [row] = storeOf([{ geometry: null, properties: [1] }]).store;
  assert.deepEqual(JSON.parse(featureText(row)), {
    type: "Feature",
    id: 1,
    geometry: null,
    properties: null,
  });
});

test("a collection that says that there is more is reported as cut short", () => {
  const links = [{ rel: "self" }, { rel: "next" }];
  const faultsOf = (more) => batchOf([feature(1)], more).faults.join();
  for (const more of [
    { exceededTransferLimit: true },
    { properties: { exceededTransferLimit: true } },
    { links },
    { totalFeatures: "unknown", links },
  ]) {
    assert.match(faultsOf(more), /cut short: the server sent 1 of more features/);
  }
  for (const more of [{ numberMatched: 40, links }, { totalFeatures: 40 }]) {
    assert.match(faultsOf(more), /1 of 40 features/);
  }
  for (const more of [
    {},
    { exceededTransferLimit: false },
    { numberMatched: 1, links },
    { links: links.slice(0, 1) },
  ]) {
    assert.equal(faultsOf(more), "");
  }
});
