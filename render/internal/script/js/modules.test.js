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

// A folder imports only those before it. The first six know neither the page nor the SDK.
const FOLDERS =
  "common features csv checks styles model sdk draw elements morphs forms bindings page".split(" ");

test("folders import one way", () => {
  const rankOf = (/** @type {string} */ name) => FOLDERS.indexOf(dirname(name));
  for (const name of [...walk(["main.js"])].filter((each) => dirname(each) !== ".")) {
    assert.notEqual(rankOf(name), -1, `${name} is in no known folder`);
    assert.deepEqual(
      importsOf(name).filter((each) => rankOf(each) > rankOf(name)),
      [],
      name,
    );
  }
});

test("only sdk/private.js uses a private name of the SDK, or patches it", () => {
  const names = [
    "addResolvingPromise|childElem|emit|getFieldDomain|handleViewClick|hasDataChanged|importLayerView",
    "fetchImage\\w*|fetchTile|internalFetchImage|requestTile|sourceNameToSource",
    "_isTileHandlerReady|tileServers|ownedBy|parsedUrl|refreshTimestamp|graphic\\.sourceLayer|portal\\.request|ui\\.remove|load =",
  ];
  const pattern = new RegExp(`\\b(${names.join("|")})(?!\\w)`);
  const users = [...walk(["main.js"])].filter((name) =>
    pattern.test(readFileSync(join(root, name), "utf8")),
  );
  assert.deepEqual(users, [join("sdk", "private.js")]);
});

test("only sdk/names.js names a module of the SDK", () => {
  for (const name of walk(["main.js"])) {
    assert.doesNotMatch(readFileSync(join(root, name), "utf8"), /load\w*\(["`]esri/, name);
  }
});
