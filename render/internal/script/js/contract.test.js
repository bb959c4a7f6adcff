import { test } from "node:test";
import { FACTS, SEQUENCES } from "./testing/contract.js";
import { FakeWorld } from "./testing/fake/world.js";

const SEEDS = 10;

for (const [name, run] of Object.entries({ ...FACTS, ...SEQUENCES })) {
  test(name, async () => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const world = new FakeWorld(seed);
      await run(world);
      await world.wantReports();
    }
  });
}
