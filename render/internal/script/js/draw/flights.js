// Takes the view to where the model's moves end. Only the last is flown. An earlier one counts
// where the last leaves something open: it may find nothing, or be a place with no scale.

import { Seen } from "../common/loops.js";
import { PLACE_SCALE, fly, isPlace } from "../sdk/camera.js";
import { newGeometry } from "../sdk/geometries.js";
import { PLAIN, revive } from "../sdk/revive.js";
import { extentOf } from "./fit.js";

/** @type {WeakMap<Move, Promise<Destination | undefined>>} */
const destinations = new WeakMap();

/**
 * @param {MapLoop} map
 * @param {Move} move
 * @returns {Promise<Destination | undefined>}
 */
async function findDestination(map, { fit, place }) {
  try {
    if (!map.map) {
      throw new Error("it has no map");
    }
    if (place) {
      await revive(place, PLAIN);
      return { target: await newGeometry(place.geometry), scale: place.scale };
    }
    const target = fit && (await extentOf(map, fit));
    return target && { target, scale: 0 };
  } catch (error) {
    map.host.report(fit ? "layer" : "update", fit?.layer.defined.id ?? map.element.id, error);
    return undefined;
  }
}

/**
 * Returns the moves that decide where the view ends, in order.
 * @param {MapLoop} map
 * @param {Move[]} moves
 */
async function decisive(map, moves) {
  /** @type {{assignment?: Assignment, destination?: Destination}[]} */
  const found = [];
  for (const move of moves.toReversed()) {
    if (!move.assignment && !destinations.has(move)) {
      destinations.set(move, findDestination(map, move));
    }
    const destination = await destinations.get(move);
    if (move.assignment || destination) {
      found.unshift({ assignment: move.assignment, destination });
    }
    if (
      map.model.moves !== moves ||
      (destination && (destination.scale || !isPlace(destination.target)))
    ) {
      break;
    }
  }
  return found;
}

/**
 * @param {MapLoop} map
 * @param {Move[]} moves
 */
async function travel(map, moves) {
  const { loops, model, element, host } = map;
  /** @type {<T>(work: Promise<T>) => Promise<T>} */
  const wait = (work) => loops.unless(() => model.moves !== moves, work);
  const steps = await wait(decisive(map, moves));
  // A map that is hidden is not ready, and ends no flight.
  await (steps.length > 0 && wait(map.ready()));
  let scale = 0;
  for (const [i, { assignment, destination }] of steps.entries()) {
    if (assignment) {
      await host.properties.set(assignment);
      scale = 0;
    } else if (destination) {
      if (!destination.scale && isPlace(destination.target)) {
        destination.scale = Math.min(scale || element.view.scale, PLACE_SCALE);
      }
      scale = destination.scale;
      // The next place needs only this one's scale, so the view need not jump here first.
      if (!scale || !steps[i + 1]?.destination) {
        await wait(fly(element.view, destination, i === steps.length - 1));
      }
    }
  }
}

/** @param {MapLoop} map */
export function followMoves(map) {
  const { model, loops, host } = map;
  const seen = new Seen();
  const step = async () => {
    const { moves } = model;
    await travel(map, moves).finally(() => {
      model.moves = model.moves === moves ? [] : model.moves;
    });
  };
  loops.run(
    () => (model.moves.length > 0 && map.isKnown && seen.isNew(model.moves) ? step : undefined),
    (error) => host.report("update", map.element.id, error),
  );
}
