// Lets the user drag or reshape a copy of a feature, through the map's arcgis-sketch.

import { pause } from "../common/waiting.js";
import { viewElementOf } from "../elements/controller.js";
import { membersOf, objectText } from "../features/json.js";
import { hasHeight } from "../features/shapes.js";
import { entryByLayer } from "../layers/entry.js";
import { featureOf, layerOf, noFeature, ownerOf } from "../layers/lookup.js";
import { inSystemOf, newGraphic, toGeoJSON } from "../sdk/geometries.js";
import { currentGraphics } from "./select.js";

// A tenth of a millimetre. Positions that were not moved come back from the projection as they went.
const DECIMALS = 9;

const DRAFT_COLOR = [0, 155, 255];
const EDGE = { type: "simple-line", color: DRAFT_COLOR, width: 2 };
const MARKER = { type: "simple-marker", color: DRAFT_COLOR, size: 12 };
/** @type {Record<string, Keyed>} */
const DRAFT_SYMBOLS = {
  polyline: EDGE,
  polygon: { type: "simple-fill", color: [...DRAFT_COLOR, 0.2], outline: EDGE },
};

/**
 * The feature that each draft is a copy of, as GeoJSON.
 * @type {WeakMap<Graphic, string>}
 */
const drafts = new WeakMap();

/** @param {Component} element */
async function sketchOf(element) {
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
 * @param {Controller} controller
 * @param {Sketch} sketch
 * @param {Graphic} draft
 */
function endWhenDone(controller, sketch, draft) {
  const aborter = new AbortController();
  const { signal } = aborter;
  /**
   * The sketch hears keys only from the view, and the focus may be on a button outside it.
   * @param {KeyboardEvent} event
   */
  const cancelOnEscape = ({ key }) => key === "Escape" && sketch.cancel();
  /** @param {Event} event */
  const listener = async (event) => {
    const { state, graphics } = /** @type {CustomEvent<SketchEvent>} */ (event).detail;
    if (!graphics.includes(draft)) {
      return;
    }
    controller.isEditing = state !== "complete";
    if (state === "complete") {
      aborter.abort();
      // The sketch is still busy with the draft while it fires the event.
      await pause();
      sketch.layer?.graphics?.removeMany([draft]);
    }
  };
  sketch.addEventListener("arcgisUpdate", listener, { signal });
  document.addEventListener("keydown", cancelOnEscape, { signal });
}

/**
 * @param {Entry} named
 * @param {string} id
 */
export async function beginEdit(named, id) {
  const entry = ownerOf(named, id);
  const { element } = entry.controller;
  const graphics = await currentGraphics(entry, id, () => true);
  const [graphic] = graphics;
  const feature = graphic && (await featureOf(graphic, /** @type {Layer} */ (layerOf(graphic))));
  if (!feature || !graphic.geometry) {
    throw noFeature([id]);
  }
  if (graphics.length > 1) {
    throw new Error(`the feature "${id}" is drawn as several shapes, and a sketch edits one`);
  }
  const sketch = await sketchOf(element);
  if (sketch.state === "active") {
    await sketch.cancel();
  }
  const geometry = await inSystemOf(element.view, graphic.geometry);
  const draft = await newGraphic({ geometry, symbol: DRAFT_SYMBOLS[geometry.type] ?? MARKER });
  drafts.set(draft, feature);
  endWhenDone(entry.controller, sketch, draft);
  const layer = /** @type {Layer} */ (sketch.layer);
  layer.graphics?.addMany([draft]);
  // The sketch added its own layer before ours came, and the draft would lie beneath them.
  if (!entryByLayer.has(layer)) {
    layer.parent?.layers?.reorder(layer, layer.parent.layers.length - 1);
  }
  await element.closePopup();
  await sketch.triggerUpdate([draft], { tool: "reshape", multipleSelectionEnabled: false });
}

/**
 * Returns the feature that an ended edit gives, or nothing if it was cancelled or was not ours.
 * @param {SketchEvent} event
 */
export async function editedFeature({ state, aborted, graphics }) {
  const [draft] = graphics;
  const feature = drafts.get(draft);
  // The sketch's Delete key takes the draft out of its layer.
  if (state !== "complete" || aborted || !feature || !draft.layer) {
    return undefined;
  }
  const members = membersOf(feature);
  /** @type {Shape} */
  const before = JSON.parse(members.get("geometry") ?? "{}");
  // A column of a database takes one type of geometry.
  const form = { multi: before.type.startsWith("Multi"), keepZ: hasHeight(before) };
  const text = JSON.stringify(await toGeoJSON(draft.geometry, form), (_, value) =>
    typeof value === "number" ? Number(value.toFixed(DECIMALS)) : value,
  );
  members.set("geometry", text);
  members.delete("bbox");
  return objectText(members);
}
