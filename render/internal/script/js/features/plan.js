// Decides which layers of the SDK draw a store. Each can hold only one kind of shape.

import { Schema } from "./fields.js";
import { hasHeight, isGeoJSONShape, kindOf, partsOf } from "./shapes.js";

/**
 * Bottom first, so that areas hide no points.
 * @type {Kind[]}
 */
const KINDS = ["mesh", "polygon", "polyline", "multipoint", "point"];

/**
 * Returns the shapes of a row that a layer of one kind draws, in that kind.
 * @param {Row} row
 * @param {Kind} kind
 * @param {Kind[]} kinds all that are drawn
 * @returns {Shape[]}
 */
export function shapesFor(row, kind, kinds) {
  return row.shapes.flatMap((shape) => {
    const own = kindOf(shape);
    if (own === kind) {
      return shape;
    }
    return kinds.includes(own) ? [] : (convert(shape, kind) ?? []);
  });
}

/**
 * Turns a point into a multipoint of one, or a multipoint into its points.
 * @param {Shape} shape
 * @param {Kind} kind
 * @returns {Shape[] | undefined}
 */
function convert(shape, kind) {
  if (shape.type === "MultiPoint" && kind === "point") {
    const positions = /** @type {Position[]} */ (partsOf(shape));
    return positions.map((coordinates) => ({ type: "Point", coordinates }));
  }
  if (shape.type === "Point" && kind === "multipoint") {
    return [{ type: "MultiPoint", coordinates: partsOf(shape) }];
  }
  return undefined;
}

/** @param {Iterable<Row>} rows */
function surveyShapes(rows) {
  /** @type {Set<Kind>} */
  const kinds = new Set();
  let hasZ = false;
  let canConvert = true;
  for (const { shapes } of rows) {
    for (const shape of shapes) {
      kinds.add(kindOf(shape));
      hasZ ||= hasHeight(shape);
      canConvert &&= isGeoJSONShape(shape);
    }
  }
  return { kinds, hasZ, canConvert };
}

export class Plan {
  /**
   * @param {FeatureStore} store
   * @param {LayerDefinition} definition
   * @param {Plan} [previous]
   */
  constructor(store, definition, previous) {
    const { kinds, hasZ, canConvert } = surveyShapes(store);
    const declared = /** @type {Kind | undefined} */ (definition.geometryType);
    if (declared) {
      kinds.add(declared);
    }
    // Points and multipoints share a layer, which clusters and heatmaps need to be of points.
    if (canConvert && kinds.has("point") && kinds.has("multipoint")) {
      kinds.delete(declared === "multipoint" ? "point" : "multipoint");
    }
    /**
     * With no kind of shape, a layer would be a table, which no map can hold.
     * @type {Kind[]}
     */
    this.kinds = kinds.size > 0 ? KINDS.filter((kind) => kinds.has(kind)) : ["point"];
    this.isHeightDeclared = definition.hasZ !== undefined;
    this.hasZ = definition.hasZ ?? hasZ;
    this.schema = new Schema(store, definition, previous?.schema);
  }

  /**
   * Reports whether more rows can be drawn. A loaded layer takes no new field or kind of shape.
   * @param {Row[]} rows
   */
  admit(rows) {
    const { kinds, hasZ, canConvert } = surveyShapes(rows);
    if (canConvert && this.kinds.includes("point")) {
      kinds.delete("multipoint");
    } else if (canConvert && this.kinds.includes("multipoint")) {
      kinds.delete("point");
    }
    return (
      this.schema.admit(rows) &&
      [...kinds].every((kind) => this.kinds.includes(kind)) &&
      (this.hasZ || this.isHeightDeclared || !hasZ)
    );
  }
}
