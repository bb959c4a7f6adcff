// The fake SDK's components, and the little of a page that they need.

import { delay } from "./clock.js";
import { Geometry, WGS84 } from "./geometry.js";
import { ABORTED, CLASSES, Collection } from "./layers.js";

/**
 * Those that are in the page.
 * @type {Set<Component>}
 */
export const elements = new Set();

globalThis.HTMLElement = class extends EventTarget {};
globalThis.window = globalThis;
globalThis.customElements = {
  whenDefined: () => delay().then(() => Component),
  get: () => Component,
};
globalThis.document = Object.assign(new EventTarget(), {
  readyState: "complete",
  baseURI: "https://app.test/",
  documentElement: { lang: "en" },
  querySelectorAll: (tags) => [...elements].filter((element) => element.matches(tags)),
  querySelector: (tags) => document.querySelectorAll(tags)[0] ?? null,
  getElementById: (id) => [...elements].find((element) => element.id === id) ?? null,
  createElement: () => ({ style: {}, setAttribute() {} }),
});

export class Component extends HTMLElement {
  #ready = delay();

  /**
   * @param {string} localName
   * @param {string} id
   */
  constructor(localName, id) {
    super();
    Object.assign(this, { localName, id });
    elements.add(this);
  }

  get isConnected() {
    return elements.has(this);
  }

  componentOnReady = () => this.#ready;
  matches = (tags) => tags.split(",").includes(this.localName);
  closest = (tags) => (this.matches(tags) ? this : null);
  remove = () => elements.delete(this);
  hasAttribute = () => false;
  querySelector = () => null;
  setAttribute() {}
  removeAttribute() {}

  /**
   * @param {string} type
   * @param {Keyed} [detail]
   */
  fire(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}

class WebMap {
  layers = new Collection(this);
  destroyed = false;
  #loading;

  /** @param {string} [id] of an item, which has the layer "own" */
  constructor(id) {
    this.portalItem = id && { id };
  }

  get allLayers() {
    const within = ({ layers }) =>
      layers?.toArray().flatMap((layer) => [layer, ...within(layer)]) ?? [];
    return { toArray: () => within(this), includes: (layer) => within(this).includes(layer) };
  }

  findLayerById(id) {
    return this.allLayers.toArray().find((layer) => layer.id === id);
  }

  load() {
    this.#loading ??= delay().then(() => {
      this.layers.add(new CLASSES["web-tile"]({ id: "own" }), 0);
      this.loaded = true;
    });
    return this.#loading;
  }
}

class View {
  surface = null;
  ready = false;
  stationary = true;
  scale = 1e7;
  center = new Geometry({ type: "point", x: 0, y: 0 });
  spatialReference = WGS84;
  popup = {
    visible: false,
    features: [],
    get selectedFeature() {
      return this.features[0] ?? null;
    },
  };

  /** What a test has put under the pointer. */
  hits = [];

  #flight;

  /** @param {MapElement} element */
  constructor(element) {
    this.element = element;
    this.start();
  }

  /** It starts again for each web map. */
  async start() {
    this.ready = false;
    await delay();
    const { map } = this.element;
    await (map.portalItem && map.load());
    await delay();
    this.ready = this.element.map === map;
    this.element.fire("arcgisViewReadyChange");
  }

  get map() {
    return this.element.map;
  }

  get allLayerViews() {
    const layers = this.element.map.allLayers.toArray();
    return {
      toArray: () =>
        layers.map((layer) => ({ layer, updating: layer.updating, suspended: !layer.visible })),
    };
  }

  async when() {}
  async importLayerView() {}

  async whenLayerView(layer) {
    if (!this.ready || !this.map.allLayers.includes(layer)) {
      throw new Error("No layerview has been found for the layer");
    }
    layer.layerView ??= { layer, highlight: () => ({ remove() {} }) };
    const { layerView } = layer;
    await layer.load();
    await delay();
    if (layerView.destroyed) {
      throw ABORTED;
    }
    return layerView;
  }

  async hitTest() {
    const results = this.hits;
    await delay();
    return { results };
  }

  async *fetchPopupFeatures() {
    await delay();
    yield* [];
  }

  /** A flight passes through other scales, and ends when another starts. */
  async goTo(place, { animate = true } = {}) {
    const flight = {};
    this.#flight = flight;
    if (animate) {
      this.scale *= 2;
      await delay();
    }
    if (this.#flight !== flight) {
      throw Object.assign(new Error("interrupted"), { name: "view:goto-interrupted" });
    }
    this.center = place.target ?? place.center;
    this.scale = place.scale ?? place.width * 7e5;
  }

  /** @param {Keyed} properties */
  jump(properties) {
    this.#flight = undefined;
    Object.assign(this, properties);
  }
}

export class MapElement extends Component {
  map = new WebMap();
  view = new View(this);
  basemap = null;
  #opening;

  constructor(id = "map") {
    super("arcgis-map", id);
  }

  /** @param {number[]} center */
  set center([x, y]) {
    this.view.jump({ center: new Geometry({ type: "point", x, y }) });
  }

  /** @param {number} scale */
  set scale(scale) {
    this.view.jump({ scale });
  }

  /** @param {string} id */
  set itemId(id) {
    this.map.layers.toArray().forEach((layer) => layer.destroy());
    this.map.destroyed = true;
    this.closePopup();
    this.map = new WebMap(id);
    this.view.start();
  }

  /** It resolves before the popup has opened. */
  async openPopup(options) {
    this.closePopup();
    this.#opening = options;
    delay().then(() => {
      if (this.#opening === options) {
        Object.assign(this.view.popup, options, { visible: true });
      }
    });
  }

  async closePopup() {
    this.#opening = undefined;
    this.view.popup.visible = false;
  }
}

export class SketchElement extends Component {
  layer = new CLASSES.graphics({});
  state = "ready";
  #drafts = [];

  /** @param {MapElement} map */
  constructor(map) {
    super("arcgis-sketch", "sketch");
    this.view = map.view;
  }

  /** It resolves before the sketch has begun. */
  async triggerUpdate(graphics) {
    delay().then(() => {
      this.#drafts = graphics;
      this.state = "active";
      this.fire("arcgisUpdate", { state: "start", graphics });
    });
  }

  async cancel() {
    if (this.state === "active") {
      this.state = "ready";
      this.fire("arcgisUpdate", { state: "complete", aborted: true, graphics: this.#drafts });
    }
  }
}
