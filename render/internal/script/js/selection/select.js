// Selects a feature: it is highlighted, and its popup opens.

import { isAlive } from "../layers/entry.js";
import { graphicsOf, layerOf, missingIDs, noFeature, ownerOf } from "../layers/lookup.js";
import { Card } from "./card.js";
import { Marks } from "./marks.js";
import { clickAnswered, openPopup } from "./popup.js";

/** @type {WeakMap<Controller, Selected>} */
const selections = new WeakMap();

/** @param {Controller} controller */
export function selectionOf(controller) {
  const selection = selections.get(controller) ?? { marks: new Marks(), count: 0 };
  selections.set(controller, selection);
  return selection;
}

/**
 * @param {Controller} controller
 * @param {Graphic[]} graphics
 */
export function mark(controller, graphics) {
  /** @type {[Layer, unknown][]} */
  const targets = graphics.map((graphic) => [/** @type {Layer} */ (layerOf(graphic)), graphic]);
  return selectionOf(controller).marks.show(controller.element.view, Promise.resolve(targets));
}

/**
 * Returns the graphics of a feature once the SDK has it, in whichever layer then draws it.
 * @param {Entry} entry
 * @param {string} id
 * @param {() => boolean} isWanted
 * @returns {Promise<Graphic[]>}
 */
export async function currentGraphics(entry, id, isWanted) {
  const { layer } = entry;
  if (!isAlive(layer) || entry.gate) {
    return [];
  }
  await Promise.all([entry.controller.element.view.when(), entry.drawing?.applied(isWanted)]);
  const graphics = await graphicsOf(entry, id).catch((error) => {
    if (isAlive(layer)) {
      throw error;
    }
    return [];
  });
  return entry.layer === layer ? graphics : currentGraphics(entry, id, isWanted);
}

/**
 * @param {Entry} named
 * @param {string} id empty to select nothing
 * @param {HTMLElement | undefined} content for the popup
 * @param {() => boolean} isWanted
 */
export async function select(named, id, content, isWanted) {
  const entry = ownerOf(named, id);
  const { controller } = entry;
  const { element } = controller;
  const isMissing = id !== "" && missingIDs(entry, [id]).length > 0;
  const graphics = id && !isMissing ? await currentGraphics(entry, id, isWanted) : [];
  const [graphic] = graphics;
  // Only its timing matters. What it fails to find is the SDK's own popup.
  await clickAnswered(controller).catch(() => undefined);
  if (!isWanted() || !graphic) {
    content?.remove();
  }
  if (isWanted()) {
    const selection = selectionOf(controller);
    selection.card?.close();
    const card = graphic && content && new Card(element, content);
    // A popup with the server's content has only the SDK's highlight, which goes when it closes.
    const isMarked = graphic && !card;
    Object.assign(selection, { entry: isMarked ? entry : undefined, id, card });
    selection.count += 1;
    const hasPopup = card || graphic?.getEffectivePopupTemplate();
    await Promise.all([
      mark(controller, isMarked ? graphics : []),
      hasPopup ? openPopup(element, card?.dress(graphic) ?? graphic) : element.closePopup(),
    ]);
  }
  // A feature that a later change has deleted is no fault of this one.
  const wasDeleted = missingIDs(entry, [id]).length > 0 || entry.isRemoved;
  if (isMissing || (id && !graphic && isWanted() && !wasDeleted)) {
    throw noFeature([id]);
  }
}
