// Reads what the user drew or edited with an arcgis-sketch.

import { pause } from "../common/waiting.js";
import { toGeoJSON } from "../sdk/geometries.js";
import { editedFeature } from "../draw/editing.js";

/** @type {EventReader} */
export async function readSketch(element, _, detail) {
  const { state, graphic } = /** @type {{state: string, graphic: Graphic}} */ (detail);
  if (state !== "complete") {
    return undefined;
  }
  // It would go on to edit the draft, and leave the handles of a shape that is gone.
  if (element.creationMode === "update") {
    element.creationMode = "single";
  }
  const shape = await toGeoJSON(graphic.geometry);
  // The sketch is still busy with its draft while it fires the event.
  await pause();
  graphic.layer?.graphics?.removeMany([graphic]);
  return shape ? JSON.stringify(shape) : "";
}

/** @type {EventReader} */
export function readEdited(_element, _binding, detail) {
  return editedFeature(/** @type {SketchEvent} */ (detail));
}
