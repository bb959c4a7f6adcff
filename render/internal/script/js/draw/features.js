// Gives features to a GeoJSON layer or a feature layer: all at first, and then by edits.

import { messageOf } from "../common/report.js";
import { Faults } from "../features/faults.js";
import { toEsri } from "../features/geometry.js";
import { applyEdits } from "../sdk/layers.js";
import { showValuesAs } from "../sdk/private.js";
import { reviveEach } from "../sdk/revive.js";
import { isTrusted, markupFor } from "../styles/text.js";

/**
 * @param {Piece} piece
 * @param {Part} part
 * @param {Keyed} attributes
 */
function graphicOf({ shape }, { plan }, attributes) {
  return { geometry: shape && toEsri(shape, plan.hasZ), attributes };
}

/**
 * A geometry that the SDK refuses leaves its feature with none.
 * @param {Keyed[]} graphics
 * @param {Piece[]} pieces
 * @param {LayerMaker} layers
 * @param {Faults} faults
 */
async function reviveGeometries(graphics, pieces, layers, faults) {
  if (pieces.some(({ row }) => !row.source.isGeoJSON)) {
    await reviveEach(graphics, layers, (i, error) => {
      graphics[i].geometry = null;
      faults.add(pieces[i].row.id, messageOf(error));
    });
  }
}

/**
 * Returns the properties that tell a new layer its features, their fields and their shape.
 * @param {string | undefined} type
 * @param {Part} part
 * @param {Row[]} rows
 * @param {LayerMaker} layers
 * @param {Faults} faults
 * @returns {Promise<Keyed>}
 */
export async function supply(type, part, rows, layers, faults) {
  const { schema, hasZ } = part.plan;
  const { objectIdField } = schema;
  const pieces = rows.flatMap((row) => part.piecesOf(row));
  const features = pieces.map((piece) => {
    const attributes = schema.attributesOf(piece.row, faults);
    attributes[objectIdField] = part.add(piece.row);
    return type === "geojson"
      ? { type: "Feature", geometry: piece.shape, properties: attributes }
      : graphicOf(piece, part, attributes);
  });
  const described = { fields: schema.fields(), objectIdField, geometryType: part.kind, hasZ };
  if (type !== "geojson") {
    await reviveGeometries(features, pieces, layers, faults);
    return { ...described, source: features };
  }
  const text = JSON.stringify({ type: "FeatureCollection", features });
  return { ...described, url: URL.createObjectURL(new Blob([text], { type: "application/json" })) };
}

/**
 * @param {Part} part
 * @param {ReturnType<Part["diff"]>} diff
 * @param {LayerMaker} layers
 * @param {Faults} faults
 */
export async function editFeatures(part, { adds, updates, deletes }, layers, faults) {
  const { layer, objectIdField, plan } = part;
  const pieces = [...adds, ...updates];
  if (pieces.length + deletes.length === 0) {
    return;
  }
  const ignored = new Faults();
  /** @param {Piece & {objectId?: ObjectID, before?: Row}} piece */
  const featureOf = (piece) => {
    const attributes = plan.schema.attributesOf(piece.row, faults);
    // The SDK would keep the attributes that a feature no longer has.
    for (const name of Object.keys(
      piece.before ? plan.schema.attributesOf(piece.before, ignored) : {},
    )) {
      if (!Object.hasOwn(attributes, name)) {
        attributes[name] = layer.getField(name)?.defaultValue ?? null;
      }
    }
    attributes[objectIdField] = piece.objectId;
    return graphicOf(piece, part, attributes);
  };
  const graphics = pieces.map(featureOf);
  await reviveGeometries(graphics, pieces, layers, faults);
  const { addFeatureResults, updateFeatureResults } = await applyEdits(layer, {
    addFeatures: graphics.slice(0, adds.length),
    updateFeatures: graphics.slice(adds.length),
    deleteFeatures: deletes.map((objectId) => ({ objectId })),
  });
  addFeatureResults.forEach(
    ({ objectId }, i) => objectId != null && part.add(adds[i].row, objectId),
  );
  [...addFeatureResults, ...updateFeatureResults].forEach(({ error }, i) => {
    if (error) {
      faults.add(pieces[i].row.id, messageOf(error));
    }
  });
}

/**
 * Makes a popup show a feature's values as text, unless its template trusts the field.
 * @param {LayerLoop} loop
 * @param {Part} part
 */
export function showValuesAsText(loop, part) {
  showValuesAs(part.layer, (name, attributes) => {
    const { row, column, value } = part.sentValue(attributes, name);
    const template = /** @type {LayerDefinition} */ (row?.item ?? {}).popupTemplate;
    if (isTrusted(template ?? loop.drawn?.definition.popupTemplate, name)) {
      return undefined;
    }
    // The popup may hold an older value than the store does.
    const shown = attributes?.[name];
    const text = typeof shown === "string" && typeof value !== "boolean" ? shown : (value ?? shown);
    return markupFor(text, column?.type, document.documentElement.lang || undefined);
  });
}
