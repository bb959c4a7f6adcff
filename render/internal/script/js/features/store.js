// Holds the features of one layer as they were sent. The SDK only draws them.

import { isObject, isSame } from "../common/values.js";
import { declaredIDField, findIDProperty, identify } from "./ids.js";
import { kindOf, readGeometry } from "./shapes.js";

const SHARED_ID = "another feature has the same id; both are drawn, and a change names both";

/** @param {string} kind */
function familyOf(kind) {
  return kind === "multipoint" ? "point" : kind;
}

/**
 * @param {Keyed} item
 * @param {Source} source
 * @returns {ReturnType<typeof readGeometry>}
 */
function shapesOf(item, source) {
  if (!source.isGeoJSON) {
    return { shapes: isObject(item.geometry) ? [/** @type {Shape} */ (item.geometry)] : [] };
  }
  if (item.type !== "Feature" && !("geometry" in item)) {
    return { shapes: [], fault: "it is not a GeoJSON Feature" };
  }
  return readGeometry(item.geometry, item.crs ?? source.crs);
}

/**
 * Says what is left out of a GeoJSON feature, which is drawn all the same.
 * @param {Keyed} item
 */
function leftOutOf({ id, properties }) {
  // PHP writes an empty object as a list.
  const hasObject = Array.isArray(properties) ? properties.length === 0 : isObject(properties);
  if (properties != null && !hasObject) {
    return "its properties are not an object, and are left out";
  }
  const hasID = typeof id === "string" || typeof id === "number";
  return id == null || hasID ? undefined : "its id is no string or number, and is left out";
}

/**
 * @param {Row[]} rows
 * @param {Row[] | undefined} others
 */
function areSame(rows, others) {
  return (
    rows.length === others?.length &&
    rows.every(
      ({ item, source }, i) =>
        isSame(item, others[i].item) && isSame(source.crs, others[i].source.crs),
    )
  );
}

export class FeatureStore {
  /**
   * By id. An id has several rows only in faulty data.
   * @type {Map<string, Row[]>}
   */
  rows = new Map();

  /** @type {string | undefined} */
  #idField;

  /** @type {string | undefined} */
  #idProperty;

  /** @type {string | undefined} */
  #geometryType;

  /** @param {LayerDefinition} definition */
  constructor(definition) {
    this.define(definition);
  }

  /**
   * Takes the rules for the features to come, and reports whether they are new.
   * @param {LayerDefinition} definition
   */
  define(definition) {
    const before = [this.#idField, this.#geometryType];
    this.#idField = declaredIDField(definition);
    this.#geometryType = definition.geometryType;
    return !isSame(before, [this.#idField, this.#geometryType]);
  }

  *[Symbol.iterator]() {
    for (const rows of this.rows.values()) {
      yield* rows;
    }
  }

  /**
   * Returns a row, and whether it is as sound as its sender could make it.
   * @param {Pick<Row, "id" | "idProperty" | "index" | "source"> & {item: unknown}} sent
   * @param {Faults} faults
   * @returns {{row: Row, isSound: boolean}}
   */
  #read({ id, idProperty, index, source, item: value }, faults) {
    const item = isObject(value) ? value : {};
    const { shapes: all, fault, isEmpty } = shapesOf(item, source);
    const wanted = this.#geometryType;
    const shapes = wanted ? all.filter((each) => familyOf(kindOf(each)) === familyOf(wanted)) : all;
    const misfit = shapes.length < all.length && all.find((each) => !shapes.includes(each));
    if (fault) {
      faults.add(id, fault);
    } else if (misfit) {
      faults.add(id, `it is a ${kindOf(misfit)}, and the layer's geometry type is ${wanted}`);
    }
    const leftOut = source.isGeoJSON && leftOutOf(item);
    if (leftOut) {
      faults.add(id, leftOut);
    }
    const isSound = !misfit && (!fault || isEmpty === true);
    return { row: { id, idProperty, index, source, item, shapes }, isSound };
  }

  /**
   * Rows that have not changed stay the same objects, and let go of the text that they came in.
   * @param {Map<string, Row[]>} incoming
   * @param {Set<string>} changed
   */
  #take(incoming, changed) {
    for (const [id, rows] of incoming) {
      const before = this.rows.get(id);
      if (before && areSame(rows, before)) {
        before.forEach((row, i) => Object.assign(row, rows[i]));
        incoming.set(id, before);
      } else {
        changed.add(id);
      }
    }
  }

  /**
   * @param {Map<string, Row[]>} rows
   * @param {Row} row
   * @param {Faults} faults
   */
  #add(rows, row, faults) {
    const twins = rows.get(row.id);
    if (twins) {
      twins.push(row);
      faults.add(row.id, SHARED_ID);
    } else {
      rows.set(row.id, [row]);
    }
  }

  /**
   * Makes these the only features, and returns the ids that changed.
   * @param {Batch} batch
   * @param {Faults} faults
   */
  replace({ items, source }, faults) {
    // An empty result says nothing about where later features have their ids.
    this.#idProperty = items.length > 0 ? findIDProperty(items) : this.#idProperty;
    const names = [this.#idField, this.#idProperty];
    /** @type {Map<string, Row[]>} */
    const incoming = new Map();
    items.forEach((item, index) => {
      const { id, idProperty } = identify(item, names) ?? { id: String(index + 1) };
      this.#add(incoming, this.#read({ id, idProperty, index, source, item }, faults).row, faults);
    });
    const changed = new Set([...this.rows.keys()].filter((id) => !incoming.has(id)));
    this.#take(incoming, changed);
    this.rows = incoming;
    return changed;
  }

  /**
   * Adds or replaces features, and returns the ids that changed. A faulty one changes nothing.
   * @param {Batch} batch
   * @param {Faults} faults
   */
  upsert({ items, source }, faults) {
    const names = [this.#idField, this.#idProperty ?? findIDProperty(items)];
    /** @type {Map<string, Row[]>} */
    const incoming = new Map();
    items.forEach((item, index) => {
      const identity = identify(item, names);
      if (!identity) {
        faults.add(`at position ${index + 1}`, "it has no id that tells it from the others");
        return;
      }
      const { row, isSound } = this.#read({ ...identity, index, source, item }, faults);
      if (isSound) {
        this.#add(incoming, row, faults);
      }
    });
    /** @type {Set<string>} */
    const changed = new Set();
    this.#take(incoming, changed);
    incoming.forEach((rows, id) => this.rows.set(id, rows));
    return changed;
  }
}
