import assert from "node:assert/strict";
import { test } from "node:test";
import { Component } from "../testing/fake/elements.js";
import { FakeWorld, testWorlds } from "../testing/fake/world.js";
import { readHit } from "../bindings/pointer.js";
import { noticeMovedElements } from "../page/payloads.js";
import * as live from "../testing/messages.js";
import { seeded } from "../testing/random.js";

const { fetched, inline, morph, spot, textOf } = live;

const two = [spot(1, "A", -2, { v: 1 }), spot(2, "B", 2, { v: 2 })];

/** Returns what a function reads once some time has passed, although a server has yet to answer. */
async function soon(world, read) {
  await world.advance(3000);
  const value = read();
  await world.advance(3000);
  return value;
}

testWorlds("a slow layer holds up only itself", async (world) => {
  await world.serve("slow", textOf(spot(1, "first", 3)), 10000);
  world.render(morph(inline("quick", [spot(1, "A")])));
  world.update(
    live.put(fetched("slow", `${world.base}slow`)),
    live.put({ type: "graphics", id: "top" }),
  );
  assert.equal(await soon(world, () => world.ids()), "quick slow top");
  const layers = world.element.map.layers.toArray();
  await world.want(() => world.features("slow"), "first@3");
  assert.ok(layers.every((layer) => world.layer(layer.id) === layer));

  await world.serve("slow", textOf(spot(1, "second", 3)), 10000);
  world.update(live.refresh("slow"), live.upsert("slow", spot(2, "upserted", 4)), live.fit("slow"));
  world.update(live.upsert("quick", spot(1, "B")), live.goTo(-2, 1e7));
  const all = () => Promise.all([world.features("quick"), world.place(), world.features("slow")]);
  assert.deepEqual(await soon(world, all), ["B@0", "-2 at a wide scale", "first@3 upserted@4"]);
  await world.want(all, ["B@0", "-2 at a wide scale", "second@3 upserted@4"]);
});

testWorlds("one request is under way, and at most one is to come", async (world) => {
  await world.serve("a", textOf(...two), 1000);
  world.render(morph(fetched("a", `${world.base}a`)));
  await world.settle();
  for (let i = 0; i < 40; i++) {
    world.update(live.refresh("a"), live.highlight("a", "1"), live.fit("a"));
    await world.advance(250);
  }
  await world.settle();
  assert.equal(world.server.requests.length, 1 + 10 + 1);
});

testWorlds(
  "a hidden tab gets one edit of a fast feed, and then one for all the rest",
  async (world) => {
    world.render(morph(inline("a", two)));
    await world.settle();
    let edits = 0;
    world.layer("a").on("edits", () => edits++);
    document.hidden = true;
    for (let i = 0; i <= 20; i++) {
      world.update(live.upsert("a", spot(1, `A${i}`, 0, { v: 1 })));
      await world.advance(100);
    }
    assert.equal(edits, 1);
    document.hidden = false;
    await world.want(async () => [edits, await world.features("a")], [2, "A20@0 B@2"]);
  },
);

test("a layer that is switched off takes few edits of a feed, and catches up when that pauses", async () => {
  const world = new FakeWorld();
  const fleet = (name) => Array.from({ length: 1000 }, (_, i) => spot(i, name));
  world.render(morph(inline("a", fleet("first"), { visible: false })));
  await world.settle();
  const first = world.layer("a");
  let edits = 0;
  first.on("edits", () => edits++);
  for (let i = 1; i <= 20; i++) {
    world.update(live.upsert("a", ...fleet(`step${i}`)));
    await world.advance(500);
  }
  assert.deepEqual([edits, first.destroyed], [2, false]);
  await world.advance(2000);
  const names = async () => [...new Set((await world.features("a")).split(" "))];
  await world.want(
    async () => [await names(), first.destroyed, world.layer("a").visible],
    [["step20@0"], true, false],
  );
});

testWorlds("a Refresh reaches the members of the page's own group", async (world) => {
  await world.serve("own", textOf(two[0]));
  const [Group, GeoJSON] = await world.load(["esri/layers/GroupLayer", "esri/layers/GeoJSONLayer"]);
  const own = new GeoJSON({ id: "own", url: `${world.base}own` });
  world.element.map.layers.addMany([new Group({ id: "g", layers: [own] })]);
  await world.read(() => own.load());
  await world.serve("own", textOf(two[1]));
  world.update(live.refresh("g"));
  await world.want(() => world.features("own"), "B@2");
});

testWorlds(
  "a service in an element's props is left alone once the element has gone",
  async (world) => {
    world.render(morph());
    const table = Object.assign(new Component("arcgis-feature-table", "table"), {
      view: world.element.view,
    });
    world.render(
      { props: { layer: { type: "arcgis-layer", json: { type: "feature", url: world.service } } } },
      table,
    );
    await world.advance(10000);
    assert.deepEqual(world.server.queries, ["1=0"]);
    table.remove();
    noticeMovedElements();
    world.element.view.extent = "elsewhere";
    await world.advance(20000);
    assert.deepEqual([world.server.queries, table.layer.destroyed], [["1=0"], true]);
  },
);

testWorlds("changes wait for a web map, and go on to the next one", async (world) => {
  world.element.itemId = "first";
  world.render(morph(inline("a", two)));
  world.update(
    live.show("own", false),
    live.upsert("a", spot(3, "C")),
    live.select("a", "3"),
    live.show("none", true),
  );
  const all = async () => [
    world.ids(),
    world.layer("own").visible,
    await world.features("a"),
    world.popup(),
  ];
  await world.want(all, ["own a", false, "A@-2 B@2 C@0", "C@0"]);
  await world.wantReports('no layer with the id "none"');
  world.update(
    live.highlight("a", "1"),
    live.set("itemId", "second"),
    live.setLayer("own", "opacity", 0.5),
  );
  await world.want(() => world.lit(), "A C");
  await world.want(
    async () => [...(await all()), world.layer("own").opacity],
    ["own a", false, "A@-2 B@2 C@0", "C@0", 0.5],
  );
});

testWorlds(
  "what the user does to the layers stands until the server says otherwise",
  async (world) => {
    const [a, b] = [inline("a", two), inline("b", two)];
    world.render(morph(a, b));
    await world.settle();
    world.layer("a").visible = false;
    world.element.map.layers.reorder(world.layer("a"), 1);
    world.update(live.upsert("a", spot(3, "C", 0, { more: 1 })), live.put(inline("c", two)));
    world.render(morph(a, { ...b, title: "B" }));
    await world.want(() => [world.ids(), world.layer("a").visible], ["b a c", false]);
    world.update(live.show("a", true));
    world.render(morph(a, b, inline("d", two)));
    await world.want(() => [world.ids(), world.layer("a").visible], ["a b c d", true]);
  },
);

testWorlds(
  "a popup that the user has closed stays closed, and one that they open follows its feature",
  async (world) => {
    world.render(morph(inline("a", two)));
    world.update(live.select("a", "1"));
    await world.want(() => world.popup(), "A@-2");
    await world.element.closePopup();
    world.update(live.upsert("a", spot(1, "A2", 0, { more: 1 })));
    await world.want(async () => [world.popup(), await world.lit()], [null, "A2"]);

    const { features } = await world.read(() => world.layer("a").queryFeatures({ where: "v = 2" }));
    await world.read(() => world.element.openPopup({ features, location: features[0].geometry }));
    world.update(live.upsert("a", spot(2, "B2", 3, { v: 2 })));
    await world.want(() => world.popup(), "B2@3");
    world.update(live.erase("a", "2"));
    await world.want(() => world.popup(), null);
  },
);

testWorlds("a setting of the wrong form is refused, and the layer goes on", async (world) => {
  world.render(morph(inline("a", two), inline("b", two, { fields: [{}] })));
  world.update(
    live.setLayer("a", "fields", "name"),
    live.setLayer("a", "labelingInfo", 5),
    live.erase("a", "1"),
  );
  await world.want(async () => [world.ids(), await world.features("a")], ["a", "B@2"]);
  await world.wantReports(
    '"b" failed: its fields has the wrong',
    '"a" failed: its fields has',
    "its labelingInfo has",
  );
});

testWorlds("a definition's features outlast a URL that a change has set", async (world) => {
  await world.serve("a", textOf(spot(1, "Fetched")));
  world.render(morph(inline("a", [])));
  world.update(live.setLayer("a", "url", `${world.base}a`), live.put(inline("a", two)));
  await world.want(() => world.features("a"), "A@-2 B@2");
});

testWorlds("a graphic that the SDK refuses takes no other with it", async (world) => {
  const [good, bad] = two.map(live.asGraphic);
  const symbol = { type: "rest-symbol", json: { type: "unheard-of" } };
  world.render(morph({ type: "graphics", id: "a", graphics: [good, { ...bad, symbol }] }));
  await world.want(
    () =>
      world
        .layer("a")
        .graphics.toArray()
        .map(({ geometry }) => geometry?.x),
    [-2, undefined],
  );
  await world.wantReports('feature "2": esri/symbols/support/jsonUtils does not recognize');
});

testWorlds("a Selection goes on after a layer has gone during a click", async (world) => {
  globalThis.MutationObserver = class {
    observe() {}
  };
  const field = Object.assign(new Component("input", "chosen"), { value: "" });
  const bind = [{ reads: "selection", layer: "a", field: "chosen" }];
  const click = async () => {
    const layer = world.layer("a");
    const [graphic] = (await world.read(() => layer.queryFeatures())).features;
    world.element.view.hits = [{ graphic, layer }];
    world.element.fire("arcgisViewClick", { button: 0 });
  };
  world.render({ layers: [inline("a", two)], bind });
  await world.settle();
  await click();
  world.update(live.remove("a"));
  await world.settle();
  world.update(live.put(inline("a", two)));
  await world.want(() => field.value, "[]");
  await click();
  await world.want(() => field.value, '["1"]');
});

/** Each gives the id of the nth feature, or none for a layer whose features are known by position. */
const ID_STYLES = {
  text: (n) => `unit-${n}`,
  shuffled: (n) => [4, 1, 900, 2, 6, 3][n],
  zero: (n) => n,
  absent: () => undefined,
};

for (const [style, idAt] of Object.entries(ID_STYLES)) {
  testWorlds(
    `random changes leave what a plain map holds, with ${style} ids`,
    async (world, seed) => {
      const random = seeded(seed);
      const isFetched = seed % 2 === 0;
      const idOf = (n) => String(idAt(n) ?? n + 1);
      let held;
      const renew = async (name) => {
        const places = [0, 1, 2, 3, 4, 5].toSorted(() => random(3) - 1).slice(random(6));
        const features = places.map((n, i) => spot(idAt(n), `${name}.${i}`));
        held = new Map(places.map((n, i) => [idOf(idAt(n) === undefined ? i : n), `${name}.${i}`]));
        await world.serve("a", textOf(...features));
        world.render(morph(isFetched ? fetched("a", `${world.base}a`) : inline("a", features)));
        world.update(live.refresh("a"));
      };
      await renew("first");
      for (let step = 1; step <= 80; step++) {
        const [n, roll] = [random(6), random(10)];
        if (roll < 5) {
          world.update(
            live.upsert("a", spot(roll % 2 ? idOf(n) : (idAt(n) ?? n + 1), `step${step}`)),
          );
          held.set(idOf(n), `step${step}`);
        } else if (roll < 8) {
          world.update(live.erase("a", idOf(n)));
          held.delete(idOf(n));
        } else {
          await renew(`step${step}`);
        }
        if (step % 20 === 0) {
          const names = [...held.values()].map((name) => `${name}@0`);
          await world.want(() => world.features("a"), names.sort().join(" "));
        }
      }
      for (const [id, name] of held) {
        const layer = world.layer("a");
        const { features } = await world.read(() => layer.queryFeatures());
        world.element.view.hits = [
          { layer, graphic: features.find(({ attributes }) => attributes.name === name) },
        ];
        await world.want(
          async () => String(JSON.parse(await readHit(world.element, { layer: "a" })).id),
          id,
        );
        world.update(live.select("a", id));
        await world.want(() => world.popup(), `${name}@0`);
        world.update(live.select("a", ""));
        await world.want(() => world.popup(), null);
      }
    },
  );
}
