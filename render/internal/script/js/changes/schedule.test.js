import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as settled } from "node:timers/promises";
import { deletesOf } from "../features/edits.js";
import { Schedule } from "./schedule.js";

function scene() {
  const schedule = new Schedule();
  /** @type {string[]} */
  const log = [];
  /**
   * @param {string} name
   * @param {Partial<Step>} step
   */
  const add = (name, step = {}) =>
    schedule.add({
      ...step,
      async run() {
        await settled();
        log.push([name, ...(step.edits?.keys() ?? [])].join(" "));
      },
    });
  /**
   * Adds a step that waits until the returned function is called.
   * @param {string | undefined} layer the step stands aside if it has one
   */
  const stall = (layer) => {
    let resume = () => {};
    const waiting = new Promise((resolve) => {
      resume = resolve;
    });
    schedule.add({
      layer,
      async run(standAside) {
        await (layer ? standAside(waiting) : waiting);
        log.push("stalled");
      },
    });
    return resume;
  };
  const drain = async () => {
    for (let i = 0; i < 20; i++) {
      await settled();
    }
    return log.splice(0);
  };
  return { schedule, add, stall, drain, log };
}

test("steps run one at a time, in order", async () => {
  const { add, stall, drain } = scene();
  const resume = stall(undefined);
  add("a1", { layer: "a" });
  add("set");
  add("b1", { layer: "b" });
  assert.deepEqual(await drain(), []);
  resume();
  assert.deepEqual(await drain(), ["stalled", "a1", "set", "b1"]);
});

test("a slow layer holds up only itself", async () => {
  const { add, stall, drain } = scene();
  const resume = stall("a");
  add("a1", { layer: "a" });
  add("b1", { layer: "b" });
  add("set");
  add("a2", { layer: "a" });
  assert.deepEqual(await drain(), ["b1", "set"]);
  resume();
  assert.deepEqual(await drain(), ["stalled", "a1", "a2"]);
});

test("edits that wait are merged, but not across another change to their layer", async () => {
  const { add, stall, drain } = scene();
  const edit = (/** @type {string} */ layer, /** @type {string[]} */ ...ids) =>
    add(layer, { layer, edits: deletesOf(ids) });
  const resume = stall(undefined);
  edit("a", "1", "2");
  edit("b", "9");
  edit("a", "1", "3");
  add("fit", { layer: "a" });
  edit("a", "4");
  add("put", { layer: "group", changesLayers: true });
  edit("a", "5");
  resume();
  assert.deepEqual(await drain(), ["stalled", "a 2 1 3", "b 9", "fit", "a 4", "put", "a 5"]);
});

test("refreshes that wait together are one", async () => {
  const { add, stall, drain } = scene();
  const resume = stall("a");
  add("refresh", { layer: "a", isRefresh: true });
  add("refresh", { layer: "a", isRefresh: true });
  resume();
  assert.deepEqual(await drain(), ["stalled", "refresh"]);
});

test("an interruption goes ahead of what waits, and not of what runs", async () => {
  const { schedule, add, stall, drain, log } = scene();
  const resume = stall(undefined);
  add("later");
  schedule.interrupt(() => log.push("urgent"));
  resume();
  assert.deepEqual(await drain(), ["stalled", "urgent", "later"]);
});

test("a wait that fails frees its layer", async () => {
  const { schedule, add, drain } = scene();
  schedule.add({ layer: "a", run: (standAside) => assert.rejects(standAside(Promise.reject())) });
  add("a1", { layer: "a" });
  assert.deepEqual(await drain(), ["a1"]);
});
