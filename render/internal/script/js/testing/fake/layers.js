// The fake SDK's layers. They do as much as the script relies on, which contract.js holds to the real ones.

import { toEsri } from "../../features/geometry.js";
import { delay } from "./clock.js";
import { Geometry, Graphic } from "./geometry.js";
import { server } from "./server.js";

export const ABORTED = new DOMException("Aborted", "AbortError");

export class Collection {
  items = [];

  /** @param {object} [owner] the parent of its layers, or the layer of its graphics */
  constructor(owner) {
    this.owner = owner;
  }

  get length() {
    return this.items.length;
  }

  add(given, index = this.length) {
    const item = given instanceof Layer || given instanceof Graphic ? given : new Graphic(given);
    item.parent?.layers.removeMany([item]);
    item[item instanceof Layer ? "parent" : "layer"] = this.owner;
    this.items.splice(index, 0, item);
  }

  addMany(items) {
    items.forEach((item) => this.add(item));
  }

  removeMany(items) {
    this.items = this.items.filter((item) => !items.includes(item));
    for (const item of items) {
      item.dropView?.();
      item[item instanceof Layer ? "parent" : "layer"] = null;
    }
  }

  reorder(item, index) {
    this.items.splice(index, 0, ...this.items.splice(this.indexOf(item), 1));
  }

  includes = (item) => this.items.includes(item);
  indexOf = (item) => this.items.indexOf(item);
  toArray = () => [...this.items];
}

class Layer {
  #isLoading = false;
  #awaited = [];
  #handles = [];
  #listeners = new Set();
  #ended = {};
  #when = new Promise((resolve, reject) => {
    this.#ended = { resolve, reject };
  });

  /** @param {Keyed} properties */
  constructor(properties) {
    this.#when.catch(() => undefined);
    Object.assign(this, properties);
  }

  get loaded() {
    return this.loadStatus === "loaded";
  }

  async read() {}

  load() {
    if (!this.#isLoading) {
      this.#isLoading = true;
      Promise.all([delay().then(() => this.read()), ...this.#awaited]).then(
        () => this.#end("loaded", this.#ended.resolve, this),
        (error) => this.#end("failed", this.#ended.reject, error),
      );
    }
    return this.#when;
  }

  #end(loadStatus, settle, value) {
    this.loadStatus = loadStatus;
    settle(value);
  }

  addResolvingPromise(promise) {
    this.#awaited.push(promise);
    promise.catch((error) => this.#end("failed", this.#ended.reject, error));
  }

  when = () => this.#when;
  addHandles = (handle) => this.#handles.push(handle);

  on(type, listener) {
    const entry = { type, listener };
    this.#listeners.add(entry);
    return { remove: () => this.#listeners.delete(entry) };
  }

  emit(type, event) {
    [...this.#listeners].forEach((entry) => entry.type === type && entry.listener(event));
  }

  dropView() {
    Object.assign(this.layerView ?? {}, { destroyed: true });
    this.layerView = undefined;
    this.layers?.toArray().forEach((member) => member.dropView());
  }

  destroy() {
    this.parent?.layers.removeMany([this]);
    this.layers?.toArray().forEach((member) => member.destroy());
    this.destroyed = true;
    this.#ended.reject(ABORTED);
    this.#handles.splice(0).forEach((handle) => handle.remove());
  }
}
Object.assign(Layer.prototype, {
  id: "",
  title: null,
  visible: true,
  opacity: 1,
  listMode: "show",
  blendMode: "normal",
  destroyed: false,
  loadStatus: "not-loaded",
});

class Refreshable extends Layer {
  async hasDataChanged() {
    await delay();
    await this.read().catch(() => Object.assign(this, { features: [] }));
    return true;
  }

  refresh() {
    this.hasDataChanged().then((dataChanged) => this.emit("refresh", { dataChanged }));
  }
}
Object.assign(Refreshable.prototype, {
  url: null,
  urlTemplate: null,
  refreshTimestamp: 0,
  customParameters: null,
});

/**
 * Returns what tells whether attributes match a clause, of which it knows one comparison.
 * @param {string} where
 * @param {string[]} names of the fields
 */
export function matcher(where, names) {
  const [, name, operator, literal] = /^(\w+) ?(=|<>|>) ?(\d+|'\w*')$/.exec(where) ?? [];
  if (!name || !(name === "1" || names.includes(name))) {
    throw new Error("Invalid SQL expression");
  }
  const wanted = literal.replaceAll("'", "");
  return (attributes) => {
    const value = name === "1" ? 1 : attributes[name];
    const results = {
      "=": String(value) === wanted,
      "<>": String(value) !== wanted,
      ">": value > Number(wanted),
    };
    return value != null && results[operator];
  };
}

class Queryable extends Refreshable {
  /** @type {{geometry: Shape | null, attributes: Keyed}[]} */
  features = [];

  fieldsIndex = { getTimeZone: () => null };

  get parsedUrl() {
    return this.url && { path: this.url };
  }

  /** Takes GeoJSON, and guesses what it has not been told. */
  take({ features }) {
    const names = new Set(features.flatMap(({ properties }) => Object.keys(properties)));
    const typeOf = (name) =>
      typeof features[0].properties[name] === "number" ? "double" : "string";
    this.objectIdField ??= "__OBJECTID";
    this.geometryType ??= "point";
    this.fields ??= [
      ...[...names].map((name) => ({ name, type: typeOf(name) })),
      { name: this.objectIdField, type: "oid" },
    ];
    this.features = features.map(({ id, geometry, properties }, i) => ({
      geometry: geometry && toEsri(geometry, false),
      attributes: { [this.objectIdField]: id ?? i + 1, ...properties },
    }));
  }

  getField = (name) => this.fields.find((field) => field.name === name);
  createQuery = () => ({ where: this.definitionExpression });
  getFieldDomain() {}

  async #answer() {
    await this.load();
    await delay();
    if (this.destroyed) {
      throw ABORTED;
    }
  }

  async queryFeatures({ where, objectIds } = this.createQuery()) {
    await this.#answer();
    const matches = this.matcher(where || "1=1");
    const isAsked = ({ attributes }) =>
      matches(attributes) &&
      (!objectIds || this.isService || objectIds.includes(attributes[this.objectIdField]));
    const copy = (feature) =>
      new Graphic({ ...structuredClone(feature), layer: this, sourceLayer: this });
    return { features: this.features.filter(isAsked).map(copy) };
  }

  matcher(where) {
    return matcher(
      where,
      this.fields.map(({ name }) => name),
    );
  }

  async queryObjectIds(query) {
    return (await this.queryFeatures(query)).features.map(
      ({ attributes }) => attributes[this.objectIdField],
    );
  }

  async queryFeatureCount(query) {
    return (await this.queryFeatures(query)).features.length;
  }

  async queryExtent(query) {
    const { features } = await this.queryFeatures(query);
    return {
      count: features.length,
      extent: Geometry.around(features.flatMap(({ geometry }) => geometry.positions)),
    };
  }

  async applyEdits({ addFeatures = [], updateFeatures = [], deleteFeatures = [] }) {
    await this.#answer();
    const field = this.objectIdField;
    const featureWith = (objectId) =>
      this.features.find(({ attributes }) => attributes[field] === objectId);
    this.lastObjectId = Math.max(
      this.lastObjectId ?? 0,
      ...this.features.map(({ attributes }) => attributes[field]),
    );
    const addFeatureResults = addFeatures.map(({ geometry, attributes }) => {
      if (geometry && geometry.type !== this.geometryType) {
        return { objectId: null, error: new Error("Incorrect geometry type.") };
      }
      this.lastObjectId += 1;
      this.features.push({ geometry, attributes: { ...attributes, [field]: this.lastObjectId } });
      return { objectId: this.lastObjectId };
    });
    const updateFeatureResults = updateFeatures.map(({ geometry, attributes }) => {
      const feature = featureWith(attributes[field]);
      Object.assign(feature, {
        geometry: geometry ?? feature.geometry,
        attributes: { ...feature.attributes, ...attributes },
      });
      return { objectId: attributes[field] };
    });
    const deleted = deleteFeatures.map(({ objectId }) => featureWith(objectId));
    this.features = this.features.filter((feature) => !deleted.includes(feature));
    this.emit("edits", {});
    this.updating = true;
    delay().then(() => Object.assign(this, { updating: false }));
    return { addFeatureResults, updateFeatureResults };
  }
}
Object.assign(Queryable.prototype, {
  definitionExpression: null,
  renderer: null,
  popupTemplate: null,
  labelingInfo: null,
  legendEnabled: true,
  hasZ: false,
  capabilities: { operations: { supportsQuery: true } },
});

class GeoJSONLayer extends Queryable {
  async read() {
    this.take(JSON.parse(await server.fetch(this.url, this.customParameters)));
  }
}

class CSVLayer extends Queryable {
  async read() {
    const [, ...lines] = (await server.fetch(this.url, this.customParameters)).trim().split("\n");
    const features = lines
      .map((line) => line.split(","))
      .map(([x, y, name, v]) => ({
        geometry: { type: "Point", coordinates: [Number(x), Number(y)] },
        properties: { name, v: Number(v) },
      }));
    this.take({ features });
  }
}

/** With a URL it is a service that answers with one well, and refuses a clause that says "wrong" or N'refuses. */
class FeatureLayer extends Queryable {
  get isService() {
    return Boolean(this.url);
  }

  async read() {
    if (this.url) {
      const well = {
        id: 7,
        geometry: { type: "Point", coordinates: [3, 0] },
        properties: { name: "Well" },
      };
      this.take({ features: [well] });
    } else if (!this.loaded) {
      this.features = this.source.map(({ geometry, attributes }) => ({
        geometry: geometry && { ...new Graphic({ geometry }).geometry, spatialReference: null },
        attributes,
      }));
    }
  }

  matcher(where) {
    if (!this.url) {
      return super.matcher(where);
    }
    server.queries.push(where);
    const httpStatus = server.statuses.shift() ?? (/wrong|N'refuses/.test(where) ? 400 : 200);
    if (httpStatus !== 200) {
      throw Object.assign(new Error("Refused"), { details: { httpStatus } });
    }
    return () => true;
  }
}
FeatureLayer.prototype.apiKey = null;

class GraphicsLayer extends Layer {
  graphics = new Collection(this);
}

class GroupLayer extends Layer {
  constructor({ layers = [], ...properties }) {
    super(properties);
    this.layers = new Collection(this);
    this.layers.addMany(layers);
  }
}

class WebTileLayer extends Refreshable {
  fetchImageBitmapTile(level, row, column) {
    return server.fetch(this.urlTemplate.replace("{z}/{x}/{y}", `${level}/${column}/${row}`));
  }
}

/** By the type of layer. */
export const CLASSES = {
  csv: CSVLayer,
  feature: FeatureLayer,
  geojson: GeoJSONLayer,
  graphics: GraphicsLayer,
  group: GroupLayer,
  "web-tile": WebTileLayer,
};
for (const [type, Class] of Object.entries(CLASSES)) {
  Object.assign(Class.prototype, { type, declaredClass: `esri.layers.${Class.name}` });
}
