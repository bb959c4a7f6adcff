// Plays a random sequence on the fake SDK at several paces, and finds where the ends differ.

import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { seeded } from "../random.js";
import { begin, sequenceOf } from "../sequences.js";
import { matcher } from "./layers.js";
import { FakeWorld } from "./world.js";

/** How much time passes after each message. */
const PACES = {
  apart: (world) => world.settle(),
  together: () => undefined,
  "at random": (world, random) => world.advance([0, 1, 10, 50][random(4)]),
};

async function play(sequence, pace) {
  const world = new FakeWorld(sequence.seed);
  const random = seeded(sequence.seed);
  await begin(world, sequence, world.settle);
  for (const message of sequence.messages) {
    world.send(message);
    const pause = pace(world, random);
    if (pause) {
      await pause;
    }
  }
  return { shown: await world.read(() => world.all()), model: world.model, reports: world.reports };
}

/** Returns the names of the features that a layer's model says are to be shown. */
function namesInModel({ features, settings }) {
  const fields = features.plan.schema.fields().map(({ name }) => name);
  const matchers = (settings.choices.get("definitionExpression") ?? [{}]).flatMap(({ value }) => {
    try {
      return matcher((features.definition.type !== "graphics" && value) || "1=1", fields);
    } catch {
      return [];
    }
  });
  const rows = [...features.store].filter(({ shapes }) => shapes.length > 0);
  const properties = rows.map(({ item }) => item.properties ?? item.attributes);
  return properties.filter(matchers.at(-1) ?? (() => false)).map(({ name }) => name);
}

function assertShowsModel({ shown, model }) {
  const all = model.tree.members.list.flatMap((layer) => [layer, ...layer.children]);
  const isRefused = ({ settings }) =>
    settings.choices.get("renderer")?.every(({ value }) => value?.json);
  const drawn = all.filter((layer) => shown.layers[layer.defined.id] || !isRefused(layer));
  const ids = drawn.map(({ defined }) => defined.id);
  assert.deepEqual(
    shown.ids.match(/\w+/g)?.filter((id) => ids.includes(id) || !/^own/.test(id)) ?? [],
    ids,
  );
  for (const layer of drawn) {
    const { id, visible = true, opacity = 1, title = null } = layer.settings.newest;
    const { features, ...settings } = shown.layers[id];
    assert.deepEqual(settings, { ...settings, visible, opacity, title });
    if (layer.features) {
      assert.deepEqual(features.match(/N\d+/g)?.sort() ?? [], namesInModel(layer).sort());
    }
  }
}

/** Resolves to what is wrong with a sequence, if anything is. */
async function faultOf(sequence) {
  try {
    let apart;
    for (const [name, pace] of Object.entries(PACES)) {
      const end = await play(sequence, pace);
      apart ??= end;
      assertShowsModel(end);
      if (!isDeepStrictEqual(end.shown, apart.shown)) {
        return `apart: ${JSON.stringify(apart.shown)}\n${name}: ${JSON.stringify(end.shown)}`;
      }
      // Work that is outrun is no failure, and nor is a slip of the script's.
      assert.doesNotMatch(end.reports.join("\n"), /abort|undefined|null|is not a func/i);
      assert.ok(apart.reports.length > 0 || end.reports.length === 0, `${name}: ${end.reports}`);
    }
    return undefined;
  } catch (error) {
    return error.stack;
  }
}

/** Leaves out each message that the fault does not need. */
async function shortened(sequence) {
  for (const index of sequence.messages.keys()) {
    const shorter = { ...sequence, messages: sequence.messages.toSpliced(index, 1) };
    if (await faultOf(shorter)) {
      return shortened(shorter);
    }
  }
  return sequence;
}

/**
 * Resolves to nothing, or to the seed with a short sequence that fails, and how it does.
 * @param {number} seed
 */
export async function failureOf(seed) {
  const sequence = sequenceOf(seed, new FakeWorld());
  if (!(await faultOf(sequence))) {
    return undefined;
  }
  const short = await shortened(sequence);
  const lines = [short.first, ...short.messages].map((message) => JSON.stringify(message));
  return [`SEED=${seed}`, ...lines, await faultOf(short)].join("\n");
}
