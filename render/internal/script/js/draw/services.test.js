import assert from "node:assert/strict";
import { testWorlds } from "../testing/fake/world.js";
import * as live from "../testing/messages.js";

/** Returns what reads the clause of a service that has been drawn. */
async function drawService(world) {
  world.render(
    live.morph({ type: "feature", id: "a", url: world.service, definitionExpression: "v = 1" }),
  );
  await world.advance(20000);
  return () => world.layer("a").definitionExpression;
}

for (const status of [0, 429, 500, 503]) {
  testWorlds(`one answer of ${status} changes no clause`, async (world) => {
    const shown = await drawService(world);
    for (const [clause, want] of [
      ["name = '東'", "name = N'東'"],
      ["name = 'refuses 東'", "name = 'refuses 東'"],
      ["wrong = 1", "name = 'refuses 東'"],
    ]) {
      world.server.statuses = [status];
      world.update(live.filter("a", clause));
      await world.advance(5000);
      assert.equal(shown(), want);
    }
    await world.wantReports('the clause "wrong = 1" is refused');
  });
}

testWorlds(
  "a clause stands while its service is busy, which is asked ever less often",
  async (world) => {
    const shown = await drawService(world);
    Object.assign(world.server, { statuses: Array(100).fill(429), queries: [] });
    world.update(live.filter("a", "v = 2"));
    await world.advance(100000);
    assert.deepEqual([shown(), world.server.queries.length], ["v = 2", 7]);
  },
);
