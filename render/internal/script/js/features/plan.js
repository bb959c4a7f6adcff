// Decides which layers of the SDK draw a store. Each can hold only one kind of shape.

import { Schema } from "./fields.js";
import { kindOf, partsOf } from "./shapes.js";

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
  if (row.shapes.every((shape) => kindOf(shape) === kind)) {
    return row.shapes;
  }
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

export class Plan {
  /**
   * @param {Survey} survey
   * @param {LayerDefinition} definition
   */
  constructor({ shapes, properties, paths }, definition) {
    const kinds = new Set(shapes.kinds);
    const declared = /** @type {Kind | undefined} */ (definition.geometryType);
    if (declared) {
      kinds.add(declared);
    }
    // Points and multipoints share a layer, which clusters and heatmaps need to be of points.
    if (shapes.canConvert && kinds.has("point") && kinds.has("multipoint")) {
      kinds.delete(declared === "multipoint" ? "point" : "multipoint");
    }
    /**
     * With no kind of shape, a layer would be a table, which no map can hold.
     * @type {Kind[]}
     */
    this.kinds = kinds.size > 0 ? KINDS.filter((kind) => kinds.has(kind)) : ["point"];
    this.hasZ = definition.hasZ ?? shapes.hasZ;
    this.schema = new Schema(properties, definition, paths);
    const fields = [...this.schema.columns.values()].map(({ property, name, type }) =>
      JSON.stringify([property, name, type]),
    );
    /** All that a layer cannot change once it has loaded. */
    this.outline = [this.kinds, this.hasZ, fields.sort()].join();
  }
}
