// Finds the feature, or the place, under the pointer.

import { controllerOf } from "../elements/controller.js";
import { featureOf, idOf, layerIn } from "../draw/lookup.js";
import { hitTest } from "../draw/tiles.js";
import { toGeoJSON } from "../sdk/geometries.js";
import { leavesOf } from "../sdk/layers.js";
import { chosenByKey } from "./keyboard.js";
import { StateField } from "./state.js";

/**
 * Returns the topmost of a layer's features at a place on the screen. A cluster is no feature.
 * @param {Component} element
 * @param {string | undefined} layerID
 * @param {unknown} place
 */
export async function hitAt(element, layerID, place) {
  const include = leavesOf(layerIn(element.map, layerID ?? ""));
  const chosen = chosenByKey.get(/** @type {object} */ (place));
  if (chosen && include.includes(chosen.layer)) {
    return chosen;
  }
  const { results } = await hitTest(element.view, place, include);
  return results.find(({ graphic }) => graphic && !graphic.isAggregate);
}

/** @type {EventReader} */
export async function readHit(element, { layer }, click) {
  if (controllerOf(element).drawing.edit.wasPressedInEdit) {
    return undefined;
  }
  const hit = await hitAt(element, layer, click);
  return (hit && (await featureOf(hit.graphic, hit.layer))) ?? "";
}

/** @type {EventReader} */
export async function readClick(element, _, click) {
  if (controllerOf(element).drawing.edit.wasPressedInEdit) {
    return undefined;
  }
  const geometry = await toGeoJSON(/** @type {{mapPoint?: Geometry}} */ (click).mapPoint);
  return geometry ? JSON.stringify({ type: "Feature", geometry, properties: null }) : "";
}

/** @type {Watch} */
export async function watchHover(watcher, [{ layer = "", field: id }]) {
  const { controller, signal } = watcher;
  const { element } = controller;
  const field = new StateField(watcher, id);
  /** @type {unknown} */
  let place;
  let isTesting = false;
  let hasFailed = false;

  /** @param {unknown} at */
  const idAt = async (at) => {
    // A layer that a later Put brings is no fault. One that is misspelt has been reported.
    if (!at || !element.map?.findLayerById(layer)) {
      return "";
    }
    const hit = await hitAt(element, layer, at);
    return (hit && idOf(hit.graphic, hit.layer)) ?? "";
  };
  // The pointer moves faster than the view answers, so only its last place is tested.
  const test = async () => {
    isTesting = true;
    let tested;
    do {
      tested = place;
      const found = await idAt(tested).catch((error) => {
        if (!hasFailed) {
          controller.report("binding", id, error);
        }
        hasFailed = true;
        return "";
      });
      field.change(place ? found : "");
    } while (tested !== place);
    isTesting = false;
  };
  /** @param {Event} event */
  const move = (event) => {
    const { x, y } = /** @type {CustomEvent<{x: number, y: number}>} */ (event).detail;
    place = event.type === "arcgisViewPointerLeave" ? undefined : { x, y };
    if (!isTesting) {
      test();
    }
  };
  field.hold("");
  element.addEventListener("arcgisViewPointerMove", move, { signal });
  element.addEventListener("arcgisViewPointerLeave", move, { signal });
}
