// Draws a store in a layer of graphics, each of which carries its own symbol.

import { unknownColors } from "../checks/colors.js";
import { unknownFields } from "../checks/fields.js";
import { messageOf } from "../common/report.js";
import { isObject } from "../common/values.js";
import { Faults } from "../features/faults.js";
import { toEsri } from "../features/geometry.js";
import { propertiesOf } from "../features/ids.js";
import { PATH, pathsIn, valueAt } from "../features/nested.js";
import { hasHeight, kindOf } from "../features/shapes.js";
import { slipsIn } from "../sdk/layers.js";
import { tieToLayer } from "../sdk/private.js";
import { reviveEach } from "../sdk/revive.js";
import { adaptPopup } from "../styles/props.js";
import { symbolFor, whyNotForGraphics } from "../styles/renderers.js";
import { fitSymbol } from "../styles/symbols.js";

// A program makes many graphics in the same way, so the first show its slips.
const GRAPHICS_CHECKED = 200;

// In the JSON of a popup template.
const NAMED_PATH = new RegExp(`(\\{|"fieldName":")(${PATH.source})`, "gu");

/**
 * A popup cannot reach into an object, so each value that it names there gets an attribute of its own.
 * @param {Keyed} graphic
 * @param {Keyed} properties
 */
function flattenPaths(graphic, properties) {
  const attributes = /** @type {Keyed} */ (graphic.attributes);
  /** @type {(whole: string, start: string, path: string) => string} */
  const rename = (whole, start, path) => {
    if (!(path in properties || path.split(".")[0] in properties)) {
      return whole;
    }
    const name = path.replaceAll(".", "__");
    attributes[name] = valueAt(properties, path) ?? null;
    return start + name;
  };
  graphic.popupTemplate &&= JSON.parse(
    JSON.stringify(graphic.popupTemplate).replace(NAMED_PATH, rename),
  );
}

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
  flattenPaths(graphic, properties);
  const symbol = renderer && shape && !graphic.symbol ? symbolFor(renderer, properties) : undefined;
  if (symbol === null) {
    graphic.visible = false;
  } else if (symbol && shape) {
    graphic.symbol = structuredClone(fitSymbol(symbol, kindOf(shape), true));
  }
  return graphic;
}

/**
 * @param {LayerLoop} loop
 * @param {Part} part
 * @param {{adds: Piece[], deletes: ObjectID[]}} diff
 */
export async function editGraphics({ settings, builder }, part, { adds, deletes }) {
  const { renderer } = settings.definition;
  const fault = renderer && whyNotForGraphics(renderer);
  builder.warn([...(fault ? [fault] : []), ...unknownColors(renderer)]);
  const graphics = adds.map((piece) => graphicOf(piece, part, renderer));
  const given = structuredClone(graphics.slice(0, GRAPHICS_CHECKED));
  const faults = new Faults();
  await reviveEach(graphics, builder, (i, error) => {
    faults.add(adds[i].row.id, messageOf(error));
    graphics[i] = { attributes: graphics[i].attributes };
  });

  const drawn = /** @type {Collection<Graphic>} */ (part.layer.graphics);
  const gone = new Set(/** @type {unknown[]} */ (deletes));
  drawn.removeMany(
    drawn.toArray().filter(({ attributes }) => gone.has(attributes?.[part.objectIdField])),
  );
  const first = drawn.length;
  drawn.addMany(graphics);
  const added = drawn.toArray().slice(first);
  added.forEach((graphic) => tieToLayer(graphic, part.layer));
  builder.warn([...faults.messages(), ...slipsIn(given, added.slice(0, given.length))]);
}

/**
 * Returns a message for each field that a renderer names, and no graphic that it styles has.
 * @param {LayerDefinition} definition
 * @param {FeatureStore} store
 */
export function unknownFieldsOfGraphics(definition, store) {
  const styled = definition.renderer ? [...store].filter(({ item }) => !item.symbol) : [];
  const names = new Set(styled.flatMap(({ item }) => Object.keys(propertiesOf(item))));
  const paths = [...pathsIn(definition)].filter((path) =>
    styled.some(({ item }) => valueAt(propertiesOf(item), path) !== undefined),
  );
  const fields = [...names, ...paths].map((name) => ({ name }));
  return styled.length > 0 ? unknownFields(definition, fields, true) : [];
}
