// Times the script's own work on the fake SDK, each figure as a ratio in one run:
//
//   node render/internal/script/js/testing/benchmark.js

import { hrtime } from "node:process";
import { FakeWorld } from "./fake/world.js";
import * as live from "./messages.js";

const ROUNDS = 15;

/**
 * Resolves to the milliseconds from an update's text until an empty layer has drawn it.
 * @param {Keyed[]} changes
 */
async function time(changes) {
  const world = new FakeWorld();
  const text = JSON.stringify({ target: "map", changes });
  world.render(live.morph(live.inline("a", [])));
  await world.settle();
  const start = hrtime.bigint();
  world.deliver(text);
  await world.settle();
  const took = Number(hrtime.bigint() - start) / 1e6;
  if (world.reports.length > 0 || world.layer("a").features.length === 0) {
    throw new Error(`nothing was drawn: ${world.reports}`);
  }
  return took;
}

/**
 * @param {string} name
 * @param {Keyed[][]} contenders
 */
async function compare(name, ...contenders) {
  const times = contenders.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, changes] of contenders.entries()) {
      times[i].push(await time(changes));
    }
  }
  const [first, second] = times.map((all) => all.sort((a, b) => a - b)[ROUNDS >> 1]);
  console.log(
    `${name}: ${first.toFixed(0)} ms and ${second.toFixed(0)} ms, ${(first / second).toFixed(1)} times`,
  );
}

const spots = (count, more) =>
  Array.from({ length: count }, (_, i) => live.spot(i, `Well ${i}`, i % 90, more(i)));
const singly = (features) => features.map((feature) => live.upsert("a", feature));
const together = (features) => [live.upsert("a", ...features)];

for (const [name, more] of Object.entries({
  "": (i) => ({ depth: i }),
  ", with long integers": (i) => ({ serial: 1e18 + i }),
  ", each with a new property": (i) => ({ [`p${i}`]: i }),
})) {
  await compare(
    `4,000 Upserts and one of 4,000${name}`,
    singly(spots(4000, more)),
    together(spots(4000, more)),
  );
}
const named = (count) => together(spots(count, (i) => ({ [`Name ${i}`]: i })));
await compare("20,000 property names and 2,000", named(20000), named(2000));
