// What a layer's features hold: the kinds of value in each property, and the kinds of shape.

import { isObject } from "../common/values.js";
import { propertiesOf } from "./ids.js";
import { hasHeight, isGeoJSONShape, kindOf } from "./shapes.js";
import { kindOfValue } from "./values.js";

// A feed whose objects have new keys in every message must not fill the memory. A later path is taken for text.
const MOST_PATHS = 10000;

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
   * The same for each property that is an object or a list, and for the paths inside an object.
   * @type {Map<string, Set<ValueKind>>}
   */
  paths = new Map();

  /**
   * @param {Iterable<Row>} rows all of the layer's
   * @param {Survey} [previous] which says what these do not: a clause may name a property that none has now
   */
  constructor(rows, previous) {
    this.#addValues(rows);
    for (const key of /** @type {const} */ (["properties", "paths"])) {
      for (const [name, holds] of previous?.[key] ?? []) {
        if (!this[key].get(name)?.size) {
          this[key].set(name, new Set(holds));
        }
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
    /** @type {(kinds: Survey["properties"], name: string, value: unknown) => void} */
    const note = (kinds, name, value) => {
      const holds = kinds.get(name) ?? new Set();
      const before = kinds.size + holds.size;
      kinds.set(name, holds);
      if (value !== null) {
        holds.add(kindOfValue(value));
      }
      isNew ||= kinds.size + holds.size > before;
    };
    /** @type {(path: string, value: unknown) => void} */
    const notePaths = (path, value) => {
      note(this.paths, path, value);
      if (isObject(value) && !Array.isArray(value) && this.paths.size < MOST_PATHS) {
        Object.entries(value).forEach(([key, inner]) => notePaths(`${path}.${key}`, inner));
      }
    };
    for (const { item } of rows) {
      const properties = propertiesOf(item);
      for (const name of Object.keys(properties)) {
        note(this.properties, name, properties[name]);
        if (isObject(properties[name])) {
          notePaths(name, properties[name]);
        }
      }
    }
    return isNew;
  }
}
