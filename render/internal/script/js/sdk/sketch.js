// Gives a draft to the map's arcgis-sketch, for the user to drag or reshape.

import { pause } from "../common/waiting.js";
import { inSystemOf, newGraphic } from "./geometries.js";
import { viewElementOf } from "./views.js";

// The sketch first fetches its tools.
const BEGIN_WAIT_MS = 30000;

const COLOR = [0, 155, 255];
const EDGE = { type: "simple-line", color: COLOR, width: 2 };
const MARKER = { type: "simple-marker", color: COLOR, size: 12 };
/** @type {Record<string, Keyed>} */
const SYMBOLS = {
  polyline: EDGE,
  polygon: { type: "simple-fill", color: [...COLOR, 0.2], outline: EDGE },
};

/** @param {Component} element */
export async function sketchOf(element) {
  const sketches = /** @type {Sketch[]} */ ([...document.querySelectorAll("arcgis-sketch")]);
  await Promise.all(sketches.map((each) => each.componentOnReady?.()));
  const sketch = sketches.find(
    (each) => each.view === element.view || viewElementOf(each) === element,
  );
  if (!sketch) {
    throw new Error("the map has no arcgis-sketch, which Edit needs");
  }
  while (sketch.isConnected && (!sketch.layer || sketch.state === "disabled")) {
    await pause();
  }
  return sketch;
}

/**
 * @param {View} view
 * @param {Geometry} shape
 */
export async function newDraft(view, shape) {
  const geometry = await inSystemOf(view, shape);
  return newGraphic({ geometry, symbol: SYMBOLS[geometry.type] ?? MARKER });
}

/**
 * Puts a sketch's layer on top.
 * @param {Layer} layer
 */
export async function raise(layer) {
  const siblings = layer.parent?.layers;
  if (siblings && siblings.indexOf(layer) < siblings.length - 1) {
    siblings.reorder(layer, siblings.length - 1);
    // The sketch hears of this a moment later, and then cancels what it is doing.
    await pause();
  }
}

/**
 * Resolves when the sketch has begun. Its own promise does not wait for that, and until then it cannot be cancelled.
 * @param {Sketch} sketch
 * @param {Graphic} draft
 */
export async function reshape(sketch, draft) {
  sketch.layer?.graphics?.addMany([draft]);
  const begun = new Promise((resolve) => {
    sketch.addEventListener("arcgisUpdate", () => resolve(true), { once: true });
  });
  const options = { tool: "reshape", multipleSelectionEnabled: false };
  // The method had the second name until 4.32.
  await (sketch.triggerUpdate ?? sketch.update).call(sketch, [draft], options);
  if (!(await Promise.race([begun, pause(BEGIN_WAIT_MS)]))) {
    throw new Error("the sketch did not begin to edit the feature");
  }
}
