import assert from "node:assert/strict";
import { test } from "node:test";
import { batchOf } from "../testing/features.js";
import * as live from "../testing/messages.js";
import { needsNewLayer, parse, within } from "./definition.js";
import { Model } from "./model.js";

const { fetched, inline, morph, spot } = live;

const group = (id, ...layers) => ({ type: "group", id, layers });
const bare = (id, more) => ({ type: "graphics", id, ...more });

/** Returns a model that has had these messages, and sends it more. */
function modelAfter(...first) {
  const reports = [];
  const others = { borrow() {}, ids: () => [] };
  const model = new Model((_kind, _name, { message }) => reports.push(message), others);
  const send = (...messages) => {
    for (const parsed of messages.map((message) => parse(JSON.stringify(message)))) {
      if (parsed.value.op) {
        model.apply({ ...parsed.value, parsed: within(parsed, "value") });
      } else {
        model.render(parsed);
      }
    }
  };
  send(...first);
  return { model, send, reports };
}

function idsOf({ members }) {
  const idOf = (layer) =>
    layer.defined.id + (layer.defined.type === "group" ? `[${idsOf(layer)}]` : "");
  return members.list.map(idOf).join(" ");
}

const namesIn = ({ store }) => [...store].map(({ item }) => item.properties.name).join(" ");

test("which layers there are, and where", async (t) => {
  const [a, b, p] = ["a", "b", "p"].map((id) => bare(id));
  const cases = {
    "a Put layer keeps its place among the markup's": [
      [morph(a), live.put(p), morph(b, a)],
      "b p a",
    ],
    "the same markup does not undo a Remove": [
      [morph(a, b), live.remove("a"), morph(a, { ...b, title: "B" })],
      "b",
    ],
    "a new definition does": [
      [morph(a, b), live.remove("a"), morph({ ...a, title: "A" }, b)],
      "a b",
    ],
    "a group comes back whole": [
      [morph(group("g", a)), live.remove("g"), morph({ ...group("g", a), title: "G" })],
      "g[a]",
    ],
    "a member outlives the group that it leaves": [[morph(group("g", a, b)), morph(a)], "a"],
    "a Put replaces a group's members": [
      [morph(group("g", a), b), live.put(group("g", b, p))],
      "g[b p]",
    ],
    "which a morph that says nothing new leaves": [
      [morph(group("g", a)), live.put(group("g", p)), morph(group("g", a), b)],
      "g[p] b",
    ],
    "a Put turns groups inside out": [
      [morph(group("g", group("h"))), live.put(group("h", group("g")))],
      "h[g[]]",
    ],
    "and so does a morph": [
      [
        morph(group("k", group("g")), group("h")),
        live.put(group("g", group("h"))),
        morph(group("k"), group("h", group("g"))),
      ],
      "k[] h[g[]]",
    ],
    "what is no longer a group has no members": [
      [morph(group("g", a)), live.put(bare("g")), live.put(a)],
      "g a",
    ],
  };
  for (const [name, [messages, ids]] of Object.entries(cases)) {
    await t.test(name, () => assert.equal(idsOf(modelAfter(...messages).model.tree), ids));
  }
});

test("markup sets what has changed, and a Put also takes back what it names", () => {
  const first = bare("a", { title: "a", opacity: 1, renderer: live.dots(1), copyright: "c" });
  const next = bare("a", { title: "b", opacity: 1, renderer: live.dots(1) });
  const changedBy = (message) => {
    const changes = [
      live.setLayer("a", "renderer", live.dots(2)),
      live.setLayer("a", "apiKey", "k"),
    ];
    const { model, send } = modelAfter(morph(first), ...changes);
    const { choices } = model.layer("a").settings;
    const before = new Map(choices);
    send(message);
    return [...choices.keys()].filter((key) => choices.get(key) !== before.get(key));
  };
  assert.deepEqual(changedBy(morph(next)), ["title", "copyright"]);
  assert.deepEqual(changedBy(live.put(next)), ["title", "opacity", "renderer", "copyright"]);
});

test("markup that changes the data takes the source back from a Put", () => {
  const { model, send } = modelAfter(
    morph(inline("a", [spot(1, "A")])),
    live.put(fetched("a", "/a")),
  );
  send(morph(inline("a", [spot(1, "A")], { title: "Only" })));
  assert.equal(model.layer("a").settings.newest.url, "/a");
  send(morph(inline("a", [spot(1, "B")], { title: "Only" })));
  assert.deepEqual(
    [model.layer("a").settings.newest.url, namesIn(model.layer("a").features)],
    [undefined, "B"],
  );
});

test("only what the SDK reads while loading needs a new layer", () => {
  const before = { type: "geojson", url: "/a?x=1" };
  const needs = (/** @type {Keyed} */ changes) => needsNewLayer(before, { ...before, ...changes });
  assert.deepEqual([{ url: "/a?x=2" }, { renderer: {} }].map(needs), [false, false]);
  assert.deepEqual([{ url: "/b" }, { fields: [] }, { objectIdField: "n" }].map(needs), [
    true,
    true,
    true,
  ]);
});

test("a setting keeps its first value and a limited number of others", () => {
  const filters = Array.from({ length: 500 }, (_, i) => live.filter("a", `v = ${i}`));
  const { model } = modelAfter(
    morph(inline("a", [], { definitionExpression: "first" })),
    ...filters,
  );
  const values = model
    .layer("a")
    .settings.choices.get("definitionExpression")
    .map(({ value }) => value);
  assert.deepEqual([values.length, values[0], values.at(-1)], [100, "first", "v = 499"]);
});

test("edits are laid over the answers to the requests before them", () => {
  const { model, send } = modelAfter(morph(fetched("a", "/a")), live.upsert("a", spot(2, "early")));
  const { features } = model.layer("a");
  send(
    live.refresh("a"),
    live.upsert("a", spot(3, "outrun")),
    live.refresh("a"),
    live.erase("a", "1"),
  );
  assert.equal(features.requests.length, 2);
  features.answer(batchOf([spot(1, "A"), spot(4, "D")]));
  assert.equal(namesIn(features), "D early outrun");
  features.answer(batchOf([spot(1, "A"), spot(5, "E")]));
  assert.equal(namesIn(features), "E");
});

test("a refresh that fails keeps the features, and another address that fails does not", () => {
  const { model, send } = modelAfter(morph(fetched("a", "/a")));
  const { features } = model.layer("a");
  features.answer(batchOf([spot(1, "A")]));
  send(live.refresh("a"));
  features.answer(undefined);
  assert.equal(namesIn(features), "A");
  send(morph(fetched("a", "/a?q=1")), live.upsert("a", spot(2, "B")));
  features.answer(undefined);
  assert.equal(namesIn(features), "B");
});

test("a later feature with a deleted one's id is not chosen", () => {
  const chosen = [live.select("a", "1"), live.highlight("a", "1", "2")];
  const two = [spot(1, "A"), spot(2, "B")];
  for (const gone of [live.erase("a", "1"), morph(inline("a", two.slice(1)))]) {
    const { model } = modelAfter(
      morph(inline("a", two)),
      ...chosen,
      gone,
      live.upsert("a", two[0]),
    );
    assert.deepEqual([model.selection, model.popup, model.layer("a").highlighted], [{}, {}, ["2"]]);
  }
});

test("a highlight is judged by the answer that it was meant for, and outlasts one that lacks it", () => {
  const { model, send, reports } = modelAfter(
    morph(fetched("a", "/a")),
    live.highlight("a", "1", "9"),
  );
  const layer = model.layer("a");
  const after = (...features) => {
    layer.features.answer(batchOf(features));
    send(live.refresh("a"));
    return layer.highlighted;
  };
  assert.deepEqual([after(spot(1, "A")), after(), after(spot(1, "A"))], [["1"], [], ["1"]]);
  assert.deepEqual(reports, ['it shows no feature with the id "9"']);
});

test("an attribute that a morph changes outlasts an earlier Set or flight", () => {
  const { model } = modelAfter(live.set("basemap", "osm"), live.goTo(1, 0));
  model.renderAttribute("basemap", "gray");
  model.renderAttribute("center", "3, 4");
  assert.deepEqual(
    [model.assignments, model.moves.at(-1).assignment],
    [[], { name: "center", value: [3, 4] }],
  );
});
