// Makes random sequences of every kind of message, with slow servers and values that are refused.

import * as live from "./messages.js";
import { seeded } from "./random.js";

const LAYERS = ["a", "b", "c"];
const FEATURES = ["1", "2", "3"];

/** The ids of the layers that the page adds itself. */
const OWN = ["own", "ownMarks"];

class Generator {
  #names = 0;

  /**
   * @param {number} seed
   * @param {Pick<World, "base" | "service">} addresses
   */
  constructor(seed, { base, service }) {
    this.random = seeded(seed);
    this.base = base;
    this.service = service;
    // If an address is outrun, its fields are never seen. So a sequence either has
    // addresses that fail, or a clause on a field that only a server brings.
    this.hasFailures = this.random(2) === 0;
    this.markup = this.#tree();
  }

  #one = (list) => list[this.random(list.length)];
  #some = (list) => list.filter(() => this.random(3) > 0);
  #sometimes = (times, value) => (this.random(times) === 0 ? value : undefined);

  #feature(id, more) {
    this.#names += 1;
    return live.spot(Number(id), `N${this.#names}`, this.random(13) - 6, {
      v: this.random(3),
      ...more,
    });
  }

  #features(more) {
    return FEATURES.filter((id) => id === "1" || this.random(4) > 0).map((id) =>
      this.#feature(id, more),
    );
  }

  /** Returns what each URL has. The server changes once, before the messages begin. */
  files(more) {
    const table = () => [
      "longitude,latitude,name,v",
      ...this.#features().map(({ geometry, properties }) => [
        ...geometry.coordinates,
        properties.name,
        properties.v,
      ]),
    ];
    const names = ["one", "one?q=2", "two", "own"];
    return {
      ...Object.fromEntries(
        names.map((name) => [name, live.textOf(...this.#features(name === "own" ? {} : more))]),
      ),
      table: table().join("\n"),
    };
  }

  #clause() {
    const clauses = ["", "v = 1", "v > 0", "v <> 1", "wrong = 1", "more = 1"];
    return this.#one([...clauses, ...(this.hasFailures ? [] : ["fresh = 1"])]);
  }

  #renderer() {
    return this.#sometimes(4, live.REFUSED_RENDERER) ?? live.dots(10 * (1 + this.random(9)));
  }

  #source() {
    const graphics = () => this.#features().map(live.asGraphic);
    const names = ["one", "one?q=2", "two", ...(this.hasFailures ? ["one?q=none", "none"] : [])];
    const inline = () => ({
      type: "geojson",
      data: live.collection(...this.#features()),
      geometryType: this.#sometimes(3, "point"),
    });
    const fetched = () => ({ type: "geojson", url: this.base + this.#one(names) });
    return this.#one([
      inline,
      inline,
      fetched,
      fetched,
      fetched,
      () => ({ type: "feature", source: graphics() }),
      () => ({ type: "graphics", graphics: graphics() }),
      () => ({ type: "feature", url: this.service }),
      () => ({ type: "csv", url: `${this.base}table` }),
    ])();
  }

  /** Returns a definition, which has its source from an earlier one if that is given. */
  #definition(id, { type, data, url, source, graphics, geometryType } = this.#source()) {
    const hasFields = type !== "graphics";
    return {
      ...{ id, type, data, url, source, graphics, geometryType },
      title: this.#sometimes(3, `Title${this.random(2)}`),
      opacity: this.#sometimes(5, 0.5),
      renderer: this.#sometimes(2, this.#renderer()),
      popupTemplate: hasFields ? live.popupTemplate : undefined,
      definitionExpression: (hasFields && this.#sometimes(4, this.#clause())) || undefined,
    };
  }

  #tree(before = []) {
    const leaves = before.flatMap((layer) => layer.layers ?? layer);
    const layers = LAYERS.filter((id) => id === "a" || this.random(4) > 0).map((id) => {
      const old = leaves.find((layer) => layer.id === id);
      const kept = old && this.#one([old, old, this.#definition(id, old), undefined]);
      return kept ?? this.#definition(id);
    });
    const ordered = this.#sometimes(4, layers.toReversed()) ?? layers;
    const grouped = [{ type: "group", id: "g", layers: ordered.slice(1) }, ordered[0]];
    return this.#sometimes(3, grouped) ?? ordered;
  }

  #upserted() {
    const feature = this.#feature(this.#one([...FEATURES, "4"]), this.#sometimes(6, { more: 1 }));
    return this.#sometimes(8, live.asLine(feature)) ?? feature;
  }

  message() {
    const layer = this.#one([...LAYERS, "a", "a", "a", "g", ...OWN]);
    const id = this.#one([...FEATURES, "1", "4", "7"]);
    const upsert = () => live.upsert(layer, this.#upserted(), ...this.#some([this.#feature("5")]));
    const filter = () => live.filter(layer, this.#clause());
    const morph = () => {
      this.markup = this.#tree(this.markup);
      return live.morph(...this.markup);
    };
    return this.#one([
      ...[upsert, upsert, upsert, filter, filter, morph, morph],
      () => live.put(this.#definition(layer)),
      () =>
        live.put({
          type: "group",
          id: "g",
          layers: this.#some(LAYERS).map((each) => this.#definition(each)),
        }),
      () => live.remove(layer),
      () => live.show(layer, this.random(2) === 0),
      () => live.refresh(layer),
      () => live.refresh(layer),
      () => live.erase(layer, id),
      () => live.setLayer(layer, "renderer", this.#renderer()),
      () => live.setLayer(layer, "opacity", this.#one([0.25, 1])),
      () => live.select(layer, this.#one([id, id, id, ""])),
      () => live.highlight(layer, ...this.#some(FEATURES)),
      () => live.edit(layer, id),
      () => live.fit(layer, ...this.#one([[], [id], ["1", "2"]])),
      () =>
        this.#one([
          live.goTo(this.random(5), this.#one([0, 5000, 5e6])),
          live.set("center", [this.random(5), 0]),
          live.set("scale", 10000),
        ]),
    ])();
  }
}

/**
 * @param {number} seed
 * @param {Pick<World, "base" | "service">} addresses
 */
export function sequenceOf(seed, addresses) {
  const generator = new Generator(seed, addresses);
  const first = live.morph(...generator.markup);
  const files = { before: generator.files(), after: generator.files({ fresh: 1 }) };
  const messages = Array.from({ length: 3 + generator.random(8) }, () => generator.message());
  // As JSON, which has no undefined.
  return JSON.parse(JSON.stringify({ seed, files, first, messages }));
}

/**
 * Draws a sequence's first markup over the page's own layers, and then changes what the server has.
 * @param {World} world
 * @param {ReturnType<typeof sequenceOf>} sequence
 * @param {() => Promise<unknown>} drawn
 */
export async function begin(world, { files, first }, drawn) {
  const serve = (all) =>
    Promise.all(Object.entries(all).map(([name, text]) => world.serve(name, text)));
  await serve(files.before);
  const [GeoJSONLayer, GraphicsLayer] = await world.load([
    "esri/layers/GeoJSONLayer",
    "esri/layers/GraphicsLayer",
  ]);
  const own = new GeoJSONLayer({
    id: OWN[0],
    url: `${world.base}own`,
    popupTemplate: live.popupTemplate,
  });
  world.element.map.layers.addMany([own, new GraphicsLayer({ id: OWN[1] })]);
  own.load();
  world.render(first);
  await drawn();
  await serve(files.after);
}
