import assert from "node:assert/strict";
import { test } from "node:test";
import { tileAddress, unservedPlaceholders } from "./tiles.js";

globalThis.document = { baseURI: "https://app.test/maps/" };

test("other libraries' addresses of tiles become the SDK's", () => {
  const turns = "https://{subDomain}.t.test/{z}/{x}/{y}.png";
  for (const [urlTemplate, given, want, subDomains] of [
    ["https://{s}.t.test/{z}/{x}/{y}{r}.png", undefined, turns, ["a", "b", "c"]],
    ["https://{s}.t.test/{Z}/{X}/{Y}.png", ["m"], turns, ["m"]],
    ["https://{1-2}.t.test/{z}/{x}/{y}.png", undefined, turns, ["1", "2"]],
    ["https://{switch:p,q}.t.test/{zoom}/{x}/{y}.png", undefined, turns, ["p", "q"]],
    [turns, ["m"], turns, ["m"]],
    ["tiles/{s}/{z}/{x}/{y}", undefined, "https://app.test/maps/tiles/a/{z}/{x}/{y}"],
    ["//tiles{s}/{level}/{col}/{row}", undefined, "//tilesa/{level}/{col}/{row}"],
  ]) {
    const definition = { type: "web-tile", urlTemplate, subDomains: given };
    assert.deepEqual(tileAddress(definition), {
      urlTemplate: want,
      ...(subDomains && { subDomains }),
    });
    assert.deepEqual(unservedPlaceholders(definition), []);
  }
});

test("a placeholder that cannot be filled in is named", () => {
  const named = unservedPlaceholders({
    type: "web-tile",
    urlTemplate: "/{subDomain}/{z}/{x}/{-y}?key={apikey}",
  });
  assert.deepEqual(
    named.map((message) => /\{.*?\}/.exec(message)[0]),
    ["{subDomain}", "{-y}", "{apikey}"],
  );
});
