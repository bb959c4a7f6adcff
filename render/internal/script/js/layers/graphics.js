// Draws a store in a layer of graphics, each of which carries its own symbol.

import { unknownColors } from "../checks/colors.js";
import { isObject } from "../common/values.js";
import { toEsri } from "../features/geometry.js";
import { propertiesOf } from "../features/ids.js";
import { hasHeight, kindOf } from "../features/shapes.js";
import { revive } from "../sdk/revive.js";
import { symbolFor, whyNotForGraphics } from "../styles/renderers.js";
import { fitSymbol } from "../styles/symbols.js";
import { adaptPopup } from "./adapt.js";
import { reportUnknown } from "./construct.js";

// A program makes many graphics in the same way, so the first show its slips.
const GRAPHICS_CHECKED = 200;

/**
 * @param {Piece} piece
 * @param {Part} part
 * @param {Renderer | undefined} renderer
 */
function graphicOf({ row, shape }, part, renderer) {
  const properties = propertiesOf(row.item);
  /** @type {Keyed} */
  const graphic = row.source.isGeoJSON ? {} : structuredClone(row.item);
  graphic.geometry = shape && toEsri(shape, hasHeight(shape));
  // Only a popup's copy of a graphic needs the object id, to learn which markup to trust.
  const enumerable = isObject(graphic.popupTemplate) && "markupFields" in graphic.popupTemplate;
  const objectId = { value: part.add(row), enumerable };
  graphic.attributes = Object.defineProperty({ ...properties }, part.objectIdField, objectId);
  // An id in Extra names the graphic to us alone.
  delete graphic.id;
  adaptPopup(graphic, true);
  const symbol = renderer && shape && !graphic.symbol ? symbolFor(renderer, properties) : undefined;
  if (symbol === null) {
    graphic.visible = false;
  } else if (symbol && shape) {
    graphic.symbol = structuredClone(fitSymbol(symbol, kindOf(shape), true));
  }
  return graphic;
}

/**
 * @param {Entry} entry
 * @param {Part} part
 * @param {Iterable<string>} ids
 */
export async function editGraphics(entry, part, ids) {
  const { renderer } = entry.definition;
  const fault = renderer && whyNotForGraphics(renderer);
  entry.reportOnce([...(fault ? [fault] : []), ...unknownColors(renderer)]);
  const { adds, deletes } = part.diff(ids, /** @type {FeatureStore} */ (entry.store));
  const graphics = adds.map((piece) => graphicOf(piece, part, renderer));
  const given = structuredClone(graphics.slice(0, GRAPHICS_CHECKED));
  await revive({ graphics }, entry.maker);

  const drawn = /** @type {Collection<Graphic>} */ (part.layer.graphics);
  const gone = new Set(/** @type {unknown[]} */ (deletes));
  drawn.removeMany(
    drawn.toArray().filter(({ attributes }) => gone.has(attributes?.[part.objectIdField])),
  );
  const first = drawn.length;
  drawn.addMany(graphics);
  const added = drawn.toArray().slice(first);
  // Before release 5, a popup's copy of a graphic knows its layer only by this.
  added.forEach((graphic) => Object.assign(graphic, { sourceLayer: part.layer }));
  reportUnknown(entry, given, added.slice(0, given.length));
}
