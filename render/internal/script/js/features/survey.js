// What a layer's features hold: the kinds of value in each property, and the kinds of shape.

import { propertiesOf } from "./ids.js";
import { hasHeight, isGeoJSONShape, kindOf } from "./shapes.js";
import { kindOfValue } from "./values.js";

/** @param {Iterable<Row>} rows */
function shapesIn(rows) {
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

export class Survey {
  /** @type {Map<string, Set<ValueKind>>} */
  properties = new Map();

  /**
   * @param {Iterable<Row>} rows all of the layer's
   * @param {Survey} [previous] which says what these do not: a clause may name a property that none has now
   */
  constructor(rows, previous) {
    this.#addValues(rows);
    for (const [property, holds] of previous?.properties ?? []) {
      if (!this.properties.get(property)?.size) {
        this.properties.set(property, new Set(holds));
      }
    }
    const shapes = shapesIn(rows);
    /** @type {ReturnType<typeof shapesIn>} */
    this.shapes = shapes.kinds.size > 0 || !previous ? shapes : previous.shapes;
  }

  /**
   * Notes more rows, and reports whether they bring anything new.
   * @param {Row[]} rows
   * @param {Iterable<Row>} all the layer's rows, with these
   */
  add(rows, all) {
    const { kinds, hasZ, canConvert } = shapesIn(rows);
    const known = this.shapes;
    const isNewShape =
      [...kinds].some((kind) => !known.kinds.has(kind)) ||
      (hasZ && !known.hasZ) ||
      (!canConvert && known.canConvert);
    // The layer is then built again, so the kinds that are gone can be left out.
    this.shapes = isNewShape ? shapesIn(all) : known;
    return this.#addValues(rows) || isNewShape;
  }

  /** @param {Iterable<Row>} rows */
  #addValues(rows) {
    let isNew = false;
    for (const { item } of rows) {
      const properties = propertiesOf(item);
      for (const name of Object.keys(properties)) {
        const holds = this.properties.get(name) ?? new Set();
        const before = this.properties.size + holds.size;
        this.properties.set(name, holds);
        if (properties[name] !== null) {
          holds.add(kindOfValue(properties[name]));
        }
        isNew ||= this.properties.size + holds.size > before;
      }
    }
    return isNew;
  }
}
