// Prints random sequences with what the fake shows after each message, for the browser suite to hold the real SDK to.
//
//   node record.js BASE SERVICE SEED...

import { argv } from "node:process";
import { begin, sequenceOf } from "../sequences.js";
import { FakeWorld } from "./world.js";

const [base, service, ...seeds] = argv.slice(2);
const sequences = [];
for (const seed of seeds.map(Number)) {
  const world = Object.assign(new FakeWorld(seed), { base, service });
  const sequence = { ...sequenceOf(seed, world), ends: [] };
  const note = async () => sequence.ends.push(await world.read(() => world.all()));
  await begin(world, sequence, note);
  for (const message of sequence.messages) {
    world.send(message);
    await note();
  }
  sequences.push(sequence);
}
console.log(JSON.stringify(sequences));
