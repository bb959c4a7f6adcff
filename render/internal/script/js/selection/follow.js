// Makes a selected feature's highlight and popup follow it when it changes, or close when it goes.

import { isSame } from "../common/values.js";
import { propertiesOf } from "../features/ids.js";
import { entryByLayer } from "../layers/entry.js";
import { idOf, layerOf, missingIDs, partOf } from "../layers/lookup.js";
import { locationOf, openPopup, openPopupOf } from "./popup.js";
import { currentGraphics, mark, selectionOf } from "./select.js";

/**
 * @param {Entry} entry
 * @param {Set<string> | undefined} changed
 * @param {Promise<unknown>} done
 */
async function followMark(entry, changed, done) {
  const selection = selectionOf(entry.controller);
  const { id = "", count } = selection;
  if (selection.entry !== entry || changed?.has(id) === false) {
    return;
  }
  const isWanted = () => selection.count === count;
  await done;
  const graphics = await currentGraphics(entry, id, isWanted);
  if (isWanted()) {
    // A later feature with a deleted one's id is not selected.
    selection.entry = entry.gate || missingIDs(entry, [id]).length === 0 ? entry : undefined;
    await mark(entry.controller, graphics);
  }
}

/**
 * Shows a feature as it now is. The popup is drawn again only if its content may differ.
 * @param {Popup} popup
 * @param {Graphic} graphic
 * @param {Row | undefined} before
 * @param {(graphic: Graphic) => Graphic} dress
 */
function updatePopup(popup, graphic, before, dress) {
  const shown = /** @type {Graphic} */ (popup.selectedFeature);
  const layer = layerOf(graphic);
  const after = partOf(layer)?.rowOf(graphic.attributes);
  const isSameGraphic = layer === layerOf(shown) && !layer?.graphics;
  if (isSameGraphic && isSame(propertiesOf(before?.item), propertiesOf(after?.item))) {
    shown.geometry = graphic.geometry;
  } else {
    const { location } = popup;
    Object.assign(popup, { features: [dress(graphic)], location });
  }
  if (!isSame(before?.shapes, after?.shapes)) {
    popup.location = locationOf(graphic);
  }
}

/**
 * It follows a popup that the user opened, too.
 * @param {Entry} entry
 * @param {Set<string> | undefined} changed
 * @param {Promise<unknown>} done
 */
async function followPopup(entry, changed, done) {
  const { element } = entry.controller;
  const shown = openPopupOf(element)?.selectedFeature;
  const layer = shown ? layerOf(shown) : undefined;
  const id = shown && layer && entryByLayer.get(layer) === entry ? idOf(shown) : undefined;
  if (!shown || id === undefined || changed?.has(id) === false) {
    return;
  }
  const selection = selectionOf(entry.controller);
  const { count } = selection;
  const card = selection.card?.isOn(shown) ? selection.card : undefined;
  const before = partOf(layer)?.rowOf(shown.attributes);
  // The SDK closes the popup of a layer that goes, although another may take its place.
  const release = card?.hold();
  await done;
  const [graphic] = await currentGraphics(entry, id, () => false).finally(release);

  const popup = openPopupOf(element);
  const now = popup?.selectedFeature;
  // An earlier change may have given the popup a newer graphic of the same feature.
  const isStillShown = now === shown || (now && layerOf(now) === layer && idOf(now) === id);
  const wentWithLayer = !now && (layer?.destroyed || layer?.graphics);
  /** @param {Graphic} plain */
  const dress = (plain) => card?.dress(plain) ?? plain;
  if (selection.count !== count || !(isStillShown || wentWithLayer)) {
    return;
  }
  if (!graphic) {
    card?.close();
    await element.closePopup();
  } else if (popup && isStillShown) {
    updatePopup(popup, graphic, before, dress);
  } else {
    await openPopup(element, dress(graphic));
  }
}

/**
 * @param {Entry} entry
 * @param {Set<string> | undefined} changed
 * @param {Promise<unknown>} done
 */
export function followSelection(entry, changed, done) {
  entry.controller.attempt("layer", String(entry.settings.id), () =>
    Promise.all([followMark(entry, changed, done), followPopup(entry, changed, done)]),
  );
}
