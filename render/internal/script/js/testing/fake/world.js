// Runs the script in Node, with a fake SDK behind its door. The SDK's delays come from a seed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { advance, restart, settle } from "./clock.js";
import { MapElement, SketchElement, elements } from "./elements.js";
import { knownController } from "../../elements/controller.js";
import { noticeMovedElements, renderElement } from "../../page/payloads.js";
import { deliver, receive } from "../../page/updates.js";
import { load, setImporter } from "../../sdk/modules.js";
import { LAYER_CLASSES } from "../../vocabulary.js";
import { seeded } from "../random.js";
import { World } from "../world.js";
import { Graphic } from "./geometry.js";
import { CLASSES } from "./layers.js";
import { server } from "./server.js";

const fromJSON = (json) => (/^(simple|esriSMS)$/.test(json.type) ? { ...json } : null);

/** What the page's bundle has. */
export const MODULES = {
  Graphic,
  config: { request: { interceptors: [] } },
  request: async (url, { query }) => ({
    data: new TextEncoder().encode(await server.fetch(url, query)).buffer,
  }),
  "renderers/support/jsonUtils": { fromJSON },
  "symbols/support/jsonUtils": { fromJSON },
  ...Object.fromEntries(
    Object.entries(CLASSES).map(([type, Class]) => [`layers/${LAYER_CLASSES[type]}`, Class]),
  ),
};
setImporter(async (name) => MODULES[name.slice("@arcgis/core/".length, -".js".length)]);

// Reports are read from their events.
console.error = () => {};

let ending = new AbortController();

export class FakeWorld extends World {
  base = "https://app.test/";
  service = "https://app.test/FeatureServer/0";
  server = server;
  load = load;

  constructor(seed = 1) {
    for (const element of elements) {
      knownController(element)?.stop();
    }
    elements.clear();
    ending.abort();
    ending = new AbortController();
    noticeMovedElements();
    restart(seeded(seed));
    Object.assign(server, { files: new Map(), requests: [], queries: [], statuses: [] });
    const element = new MapElement();
    super(element, new SketchElement(element), ending.signal);
  }

  /** @returns {Model} */
  get model() {
    return knownController(this.element).model;
  }

  render(payload, element = this.element) {
    renderElement(element, JSON.stringify(payload));
  }

  deliver(text, holder = null) {
    receive(text, holder);
    deliver(() => false);
  }

  async serve(name, text, milliseconds) {
    server.files.set(this.base + name, { text, milliseconds });
  }

  /** Resolves when the script and the SDK have nothing more to do. */
  settle = settle;
  advance = advance;

  /** Returns what a function reads from the SDK, which takes time. */
  async read(read) {
    await settle();
    const value = Promise.resolve().then(read);
    value.catch(() => undefined);
    await settle();
    return value;
  }

  async want(read, expected) {
    assert.deepEqual(await this.read(read), expected);
  }
}

/**
 * Runs a test with several seeds for the SDK's delays. It must leave no report unread.
 * @param {string} name
 * @param {(world: FakeWorld, seed: number) => Promise<void>} run
 */
export function testWorlds(name, run) {
  test(name, async () => {
    for (let seed = 1; seed <= 10; seed++) {
      const world = new FakeWorld(seed);
      await run(world, seed);
      await world.wantReports();
    }
  });
}
