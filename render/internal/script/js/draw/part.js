// One layer of the SDK's that draws features of a store, and which feature each object id is.

import { wrapped } from "../features/antimeridian.js";
import { valueAt } from "../features/nested.js";
import { propertiesOf } from "../features/ids.js";
import { shapesFor } from "../features/plan.js";

/**
 * A click may be answered by a layer that has since been replaced, so its part is kept as long as it is.
 * @type {WeakMap<Layer, Part>}
 */
export const partByLayer = new WeakMap();

export class Part {
  /** @type {Map<ObjectID, Row>} */
  rows = new Map();

  /**
   * By the id that the server knows. A feature may be drawn in several pieces.
   * @type {Map<string, ObjectID[]>}
   */
  objectIds = new Map();

  /** @type {Layer | undefined} */
  #layer;

  #lastObjectId = 0;

  /**
   * @param {Plan} plan
   * @param {Kind} [kind] none for a layer of graphics, which draws all
   */
  constructor(plan, kind) {
    this.plan = plan;
    this.kind = kind;
  }

  /** It is made after the first pieces are numbered. */
  get layer() {
    return /** @type {Layer} */ (this.#layer);
  }

  set layer(layer) {
    this.#layer = layer;
    partByLayer.set(layer, this);
  }

  /**
   * @param {Row} row
   * @returns {Piece[]}
   */
  piecesOf(row) {
    const { kinds } = this.plan;
    if (row.shapes.length === 0) {
      // A feature with no shape is still a row of a table.
      return !this.kind || this.kind === kinds.at(-1) ? [{ row, shape: null }] : [];
    }
    return this.kind
      ? shapesFor(row, this.kind, kinds).map((shape) => ({ row, shape: wrapped(shape) }))
      : row.shapes.map((shape) => ({ row, shape }));
  }

  /**
   * Notes that a piece is drawn under an object id, or under the next of our own.
   * @param {Row} row
   * @param {ObjectID} objectId
   */
  add(row, objectId = this.#lastObjectId + 1) {
    this.#lastObjectId += 1;
    this.rows.set(objectId, row);
    const others = this.objectIds.get(row.id);
    if (others) {
      others.push(objectId);
    } else {
      this.objectIds.set(row.id, [objectId]);
    }
    return objectId;
  }

  /**
   * Forgets a feature, and returns the object ids that it had.
   * @param {string} id
   */
  remove(id) {
    const objectIds = this.objectIds.get(id) ?? [];
    this.objectIds.delete(id);
    objectIds.forEach((objectId) => this.rows.delete(objectId));
    return objectIds;
  }

  /**
   * Works out the edits that make some features as the store has them. Those to add have no object id yet.
   * @param {Iterable<string>} ids
   * @param {FeatureStore} store
   */
  diff(ids, store) {
    /** @type {{adds: Piece[], updates: (Piece & {objectId: ObjectID, before: Row})[], deletes: ObjectID[]}} */
    const edits = { adds: [], updates: [], deletes: [] };
    for (const id of ids) {
      const before = this.objectIds.get(id)?.map((objectId) => this.rows.get(objectId)) ?? [];
      const free = this.remove(id);
      for (const piece of (store.rows.get(id) ?? []).flatMap((row) => this.piecesOf(row))) {
        // The SDK reads a missing geometry as an unchanged one. A graphic is replaced whole.
        const objectId = piece.shape && this.kind ? free.pop() : undefined;
        if (objectId === undefined) {
          edits.adds.push(piece);
        } else {
          edits.updates.push({
            ...piece,
            objectId: this.add(piece.row, objectId),
            before: /** @type {Row} */ (before.pop()),
          });
        }
      }
      free.forEach((objectId) => edits.deletes.push(objectId));
    }
    return edits;
  }

  /**
   * Returns the value that a field's name stands for in a graphic, as it was sent.
   * @param {Keyed | undefined} attributes
   * @param {string} name
   */
  sentValue(attributes, name) {
    const row = this.rowOf(attributes);
    const properties = propertiesOf(row?.item);
    const column = this.kind && this.plan.schema.find(name);
    const key = column?.property ?? name;
    return { row, column, value: valueAt(properties, key) };
  }

  /** @param {Keyed | undefined} attributes */
  rowOf(attributes) {
    return this.rows.get(/** @type {ObjectID} */ (attributes?.[this.objectIdField]));
  }

  get objectIdField() {
    return this.#layer?.objectIdField ?? this.plan.schema.objectIdField;
  }
}
