import { FACTS, SEQUENCES } from "./testing/contract.js";
import { testWorlds } from "./testing/fake/world.js";

for (const [name, run] of Object.entries({ ...FACTS, ...SEQUENCES })) {
  testWorlds(name, run);
}
