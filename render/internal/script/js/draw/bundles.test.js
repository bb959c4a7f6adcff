// The script asks for each module once, so a bundle that lacks one needs a process of its own.

import { MODULES, testWorlds } from "../testing/fake/world.js";
import * as live from "../testing/messages.js";

delete MODULES["layers/GeoJSONLayer"];

testWorlds("the SDK reads a CSV file where a bundle has no GeoJSON layer", async (world) => {
  await world.serve("a", "longitude,latitude,name,v\n-2,0,A,1\n2,0,B,2");
  world.render(live.morph({ type: "csv", id: "a", url: `${world.base}a` }));
  world.update(live.filter("a", "v = 2"), live.fit("a"), live.erase("a", "2"));
  const all = async () => [
    world.layer("a").type,
    await world.features("a"),
    world.place(),
    world.server.requests.length,
  ];
  await world.want(all, ["csv", "B@2", "2 at 20000", 1]);
  await world.wantReports("add layers/GeoJSONLayer to the bundle");
  await world.serve("a", "longitude,latitude,name,v\n3,0,C,2");
  world.update(live.refresh("a"), live.erase("a", "1"));
  await world.want(() => world.features("a"), "C@3");
  await world.wantReports("add layers/GeoJSONLayer to the bundle");
});
