// What must hold on the fake SDK and on the real one alike. Node runs these, and so does the browser suite.

import * as live from "./messages.js";

const { dots, fetched, inline, morph, spot, textOf } = live;

const two = [spot(1, "A", -2, { v: 1 }), spot(2, "B", 2, { v: 2 })];

/**
 * Draws layers, and waits until the first shows these features.
 * @param {World} world
 * @param {Keyed[]} layers
 */
async function start(world, layers, shown = "A@-2 B@2") {
  world.render(morph(...layers));
  await world.want(() => world.features(layers[0].id), shown);
}

/**
 * What the script relies on the SDK for. Each uses the SDK's classes by hand.
 * @type {Record<string, (world: World) => Promise<void>>}
 */
export const FACTS = {
  async "an update keeps the attributes that it leaves out, and an add gets a new object id"(
    world,
  ) {
    await start(world, [inline("a", two)]);
    const layer = Object.assign(world.layer("a"), { editingEnabled: true });
    const geometry = { type: "point", x: 3, y: 0 };
    const results = layer.applyEdits({
      addFeatures: [{ geometry, attributes: { name: "C" } }],
      updateFeatures: [{ geometry, attributes: { [layer.objectIdField]: 1 } }],
    });
    await world.want(async () => (await results).addFeatureResults[0].objectId, 3);
    await world.want(() => world.features("a"), "A@3 B@2 C@3");
  },

  async "a query refuses a clause with an unknown field, and ignores the layer's own"(world) {
    await start(world, [inline("a", two, { definitionExpression: "v = 1" })], "A@-2");
    const count = (where) =>
      world
        .layer("a")
        .queryFeatureCount({ where })
        .catch(() => "refused");
    await world.want(
      () => Promise.all(["v > 0", "wrong = 1", "v = = 1"].map(count)),
      [2, "refused", "refused"],
    );
  },

  async "a layer leaves its group when another takes it, and a group destroys its members"(world) {
    const [Group, Graphics] = await world.load([
      "esri/layers/GroupLayer",
      "esri/layers/GraphicsLayer",
    ]);
    const members = ["x", "y"].map((id) => new Graphics({ id }));
    const group = new Group({ id: "g", layers: members });
    world.element.map.layers.addMany([group, members[0]]);
    await world.want(() => world.ids(), "g[y] x");
    group.destroy();
    await world.want(
      () => [world.ids(), ...members.map(({ destroyed }) => destroyed)],
      ["x", false, true],
    );
  },

  async "a popup stays open when its graphic or its layer goes"(world) {
    const Graphics = await world.load("esri/layers/GraphicsLayer");
    const layer = new Graphics({ id: "x" });
    layer.graphics.addMany([{ ...live.asGraphic(two[0]), popupTemplate: live.popupTemplate }]);
    world.element.map.layers.addMany([layer]);
    const features = layer.graphics.toArray();
    await world.element.openPopup({ features, location: features[0].geometry });
    await world.want(() => world.popup(), "A@-2");
    layer.graphics.removeMany(features);
    layer.destroy();
    await world.settle();
    await world.want(() => world.popup(), "A@-2");
    await world.element.closePopup();
  },

  async "the release has every private name that the script uses"(world) {
    await world.serve("a", textOf(...two));
    const marks = { type: "graphics", id: "marks", graphics: two.map(live.asGraphic) };
    await start(world, [
      fetched("a", `${world.base}a`),
      marks,
      { type: "feature", id: "wells", url: world.service },
    ]);
    const heard = [];
    world.layer("a").on("refresh", ({ dataChanged }) => heard.push(dataChanged));
    await world.serve("a", textOf(two[0]));
    world.layer("a").refresh();
    await world.want(async () => [await world.features("a"), heard], ["A@-2", [true]]);
    world.update(live.refresh("a"));
    await world.want(() => heard, [true, false]);
  },

  async "the page's own layer is read, so that updates can change it"(world) {
    await world.serve("own", textOf(...two));
    const GeoJSONLayer = await world.load("esri/layers/GeoJSONLayer");
    const own = new GeoJSONLayer({ id: "own", url: `${world.base}own` });
    world.element.map.layers.addMany([own]);
    own.load();
    world.update(
      live.upsert("own", spot(2, "B2", 3), spot("new", "C", 4)),
      live.erase("own", "1"),
      live.highlight("own", "new"),
    );
    await world.want(
      async () => [await world.features("own"), await world.lit()],
      ["B2@3 C@4", "C"],
    );
    world.update(live.refresh("own"), live.upsert("own", spot(1, "A2", -1)));
    await world.want(
      async () => [await world.features("own"), world.layer("own") === own],
      ["A2@-1 B@2", true],
    );
  },
};

/**
 * Messages that arrive with no pause, and how the map must end.
 * @type {Record<string, (world: World) => Promise<void>>}
 */
export const SEQUENCES = {
  async "a morph's clause outlasts an earlier Filter"(world) {
    await start(world, [inline("a", two)]);
    world.update(live.filter("a", "v = 1"));
    await start(world, [inline("a", two, { definitionExpression: "v = 2" })], "B@2");
  },

  async "a morph's data outlasts an earlier Upsert"(world) {
    await start(world, [inline("a", two)]);
    world.update(live.filter("a", "v = 1"), live.upsert("a", spot(1, "Older", 0, { v: 1 })));
    await start(world, [inline("a", [spot(1, "Newer", 1, { v: 1 }), two[1]])], "Newer@1");
    await world.settle();
    await world.want(() => world.features("a"), "Newer@1");
  },

  async "a layer that a morph drops stays away"(world) {
    await world.serve("a", textOf(...two));
    const a = fetched("a", `${world.base}a`);
    await start(world, [a]);
    await world.serve("a", textOf(...two), 300);
    world.update(
      live.refresh("a"),
      live.upsert("a", spot(3, "C")),
      live.put({ ...a, title: "Put" }),
    );
    await start(world, [inline("b", two)]);
    await world.settle();
    await world.want(() => world.ids(), "b");
  },

  async "a faulty upsert takes no good change with it"(world) {
    await start(world, [inline("a", two, { geometryType: "point" })]);
    world.update(
      live.upsert("a", spot(1, "A2", 1)),
      live.erase("a", "2"),
      live.upsert("a", ...two.map(live.asLine)),
    );
    await world.want(() => world.features("a"), "A2@1");
    await world.wantReports('features "1", "2": it is a polyline');
  },

  async "a popup has the values of a later Upsert"(world) {
    await start(world, [inline("a", two)]);
    world.update(live.select("a", "1"), live.upsert("a", spot(1, "A2", 1)));
    await world.want(async () => [world.popup(), await world.lit()], ["A2@1", "A2"]);
  },

  async "a clause is judged against the data that it will meet"(world) {
    await world.serve("a", textOf(...two));
    await start(world, [fetched("a", `${world.base}a`)]);
    await world.serve("a", textOf(spot(1, "A", 0, { fresh: 1 }), two[1]), 300);
    world.update(live.refresh("a"), live.filter("a", "fresh = 1"));
    await world.want(() => world.features("a"), "A@0");
  },

  async "a CSV layer is changed in place, and reads its file again by new options"(world) {
    await world.serve("wells.csv", "id;name;lat;lon;east\nx;A;0;-2,0;5\ny;B;0;2,0;6");
    const a = {
      type: "csv",
      id: "a",
      url: `${world.base}wells.csv`,
      popupTemplate: live.popupTemplate,
    };
    world.render(morph(a));
    world.update(live.upsert("a", spot("z", "C", 4)), live.erase("a", "x"), live.select("a", "y"));
    await world.want(async () => [await world.features("a"), world.popup()], ["B@2 C@4", "B@2"]);
    const layer = world.layer("a");
    world.update(live.refresh("a"));
    await world.want(
      async () => [await world.features("a"), world.layer("a") === layer, layer.title],
      ["A@-2 B@2", true, "wells"],
    );
    await start(world, [{ ...a, longitudeField: "east" }], "A@5 B@6");
  },

  async "a layer that is built again fails nothing that was meant for it"(world) {
    await start(world, [inline("a", two, { definitionExpression: "v > 0" })]);
    world.update(
      live.upsert("a", spot(3, "C", 6, { v: 1, one: 1 })),
      live.highlight("a", "3"),
      live.fit("a"),
      live.upsert("a", spot(4, "D", 9, { v: 1, other: 1 })),
    );
    const all = async () => [await world.features("a"), await world.lit(), world.place()];
    await world.want(all, ["A@-2 B@2 C@6 D@9", "C", "2 at a wide scale"]);
  },

  async "of several Edits the last stays, until its feature is deleted"(world) {
    await start(world, [inline("a", two)]);
    world.update(live.edit("a", "1"), live.edit("a", "1"), live.edit("a", "2"));
    await world.want(() => world.drafts(), "2 active");
    world.update(live.edit("a", "1"), live.upsert("a", spot(1, "A", 5)));
    await world.want(() => world.drafts(), "-2 active");
    world.update(live.erase("a", "1"));
    await world.want(() => world.drafts(), "");
  },

  async "a server that does not answer holds up no other change"(world) {
    await world.serve("a", textOf(...two));
    await start(world, [fetched("a", `${world.base}a`)]);
    await world.serve("a", "", Infinity);
    for (const id of ["1", "2", "1", "2"]) {
      world.update(live.refresh("a"), live.highlight("a", id));
    }
    await world.want(() => world.lit(), "B");
    world.update(live.show("a", false));
    await world.want(() => world.layer("a").visible, false);
  },

  async "a morph changes only what differs from the last markup"(world) {
    await start(world, [inline("a", two, { title: "First" })]);
    world.update(live.put(inline("a", two, { title: "First", definitionExpression: "v = 1" })));
    world.render(morph(inline("a", two, { title: "Second" })));
    await world.want(
      async () => [world.layer("a").title, await world.features("a")],
      ["Second", "A@-2"],
    );
  },

  async "a layer has the last values that it accepts, also if they were never drawn"(world) {
    await start(world, [inline("a", two, { renderer: dots(10) })]);
    world.update(
      live.setLayer("a", "renderer", dots(20)),
      live.setLayer("a", "renderer", live.REFUSED_RENDERER),
      live.filter("a", "v = 1"),
      live.filter("a", "wrong = 1"),
      live.upsert("a", spot(3, "C", 4, { v: 1, more: 1 })),
    );
    await world.want(async () => [await world.features("a"), world.shade("a")], ["A@-2 C@4", 20]);
    await world.wantReports(
      "does not recognize the REST value",
      'the clause "wrong = 1" is refused',
    );
  },

  async "a highlight moves to another group with its layer"(world) {
    await start(world, [inline("a", two)]);
    world.update(live.highlight("a", "1"), live.select("a", "2"));
    await world.want(() => world.lit(), "A B");
    world.render(morph({ type: "group", id: "g", layers: [inline("a", two)] }));
    await world.want(
      async () => [world.ids(), await world.lit(), world.popup()],
      ["g[a]", "A B", "B@2"],
    );
  },

  async "a flight that finds nothing, or no scale, leaves that to the one before"(world) {
    await start(world, [inline("a", two), inline("empty", [])]);
    world.update(live.goTo(5, 5000), live.fit("a", "2"), live.fit("empty"));
    await world.want(() => world.place(), "2 at 5000");
    world.update(live.fit("a"), live.set("center", [4, 0]));
    await world.want(() => world.place(), "4 at a wide scale");
  },
};
