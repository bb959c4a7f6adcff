import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";

const root = import.meta.dirname;

/** @param {string} name */
function importsOf(name) {
  const matches = readFileSync(join(root, name), "utf8").matchAll(/ from "(\.[^"]+)";/g);
  return [...matches].map(([, path]) => join(dirname(name), path));
}

/**
 * Returns all that a module leads to, and fails on a cycle.
 * @param {string[]} chain
 * @param {Set<string>} seen
 */
function walk(chain, seen = new Set()) {
  const name = chain[chain.length - 1];
  assert.equal(chain.indexOf(name), chain.length - 1, `a cycle: ${chain.join(" > ")}`);
  if (!seen.has(name)) {
    seen.add(name);
    importsOf(name).forEach((next) => walk([...chain, next], seen));
  }
  return seen;
}

test("the entry leads to every module, and no import leads back", () => {
  const modules = readdirSync(root, { recursive: true, encoding: "utf8" }).filter(
    (name) => name.endsWith(".js") && !name.endsWith(".test.js") && !name.startsWith("testing"),
  );
  assert.deepEqual([...walk(["main.js"])].sort(), modules.sort());
});

test("the logic of features imports nothing that needs a page or the SDK", () => {
  for (const name of readdirSync(join(root, "features")).filter((file) => !/test/.test(file))) {
    const outside = [...walk([join("features", name)])].filter(
      (each) => !/^(features|common)/.test(each),
    );
    assert.deepEqual(outside, [], name);
  }
});

test("only sdk/names.js names a module of the SDK", () => {
  for (const name of walk(["main.js"])) {
    assert.doesNotMatch(readFileSync(join(root, name), "utf8"), /load\w*\(["`]esri/, name);
  }
});
