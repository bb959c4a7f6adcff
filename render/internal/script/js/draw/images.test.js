import { testWorlds } from "../testing/fake/world.js";
import * as live from "../testing/messages.js";

/** Returns what has a view ask a layer for tiles. Only those of row 0 are there, and the others give a status. */
async function drawTiles(world) {
  world.render(live.morph({ type: "web-tile", id: "a", urlTemplate: `${world.base}{z}/{x}/{y}` }));
  await world.serve("1/0/0", "tile");
  await world.settle();
  return async (httpStatus, ...rows) => {
    for (const row of rows) {
      world.server.files.set(`${world.base}1/0/${row || "none"}`, { httpStatus });
      world.layer("a").fetchImageBitmapTile(1, row, 0).catch(String);
    }
    await world.settle();
  };
}

testWorlds("a layer whose every tile fails is reported once, until one comes", async (world) => {
  const ask = await drawTiles(world);
  await ask(404, 1);
  await world.wantReports();
  await ask(404, 1, 2);
  await ask(404, 3, 4);
  await world.wantReports("it can draw nothing");
  await ask(500, 1, 2, 0);
  await world.wantReports();
  await ask(500, 1, 2);
  await world.wantReports("(status 500)");
});

testWorlds("a set of tiles need not cover the world", async (world) => {
  const ask = await drawTiles(world);
  await ask(404, 0, 1);
  await ask(404, 1, 2);
  await ask(403, 3, 4);
});
