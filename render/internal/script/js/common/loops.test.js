import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as settled } from "node:timers/promises";
import { Loops, OUTRUN, Seen, wakeAll } from "./loops.js";

test("a comparison that throws is reported once, and the loop goes on when it is mended", async () => {
  const log = [];
  const seen = new Seen();
  let model;
  const compare = () => (seen.isNew(model.value) ? () => log.push(model.value) : undefined);
  new Loops({ isConnected: true }).run(compare, ({ name }) => log.push(name));
  for (const next of [undefined, undefined, { value: "a" }, { value: "a" }, { value: "b" }]) {
    model = next;
    wakeAll();
    await settled();
  }
  assert.deepEqual(log, ["TypeError", "a", "b"]);
});

test("a list of any length can be compared", () => {
  const [seen, ids] = [new Seen(), Array.from({ length: 500000 }, (_, i) => i)];
  const lists = [ids, [...ids], ids.with(-1, 0)];
  assert.deepEqual(
    lists.map((list) => seen.isNewList(list)),
    [true, false, true],
  );
});

test("work that is outrun is not waited for, and its failure is no failure", async () => {
  const loops = new Loops({ isConnected: true });
  let isOutrun = false;
  const waiting = loops.unless(() => isOutrun, new Promise(() => {}));
  isOutrun = true;
  wakeAll();
  await assert.rejects(waiting, OUTRUN);
  await assert.rejects(
    loops.unless(() => isOutrun, Promise.reject(new Error("late"))),
    OUTRUN,
  );
});
