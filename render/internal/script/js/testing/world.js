// A map to send messages to and to look at. It uses only the SDK's public names, so that the same
// tests run on the fake and in a browser, each of which adds render, deliver, serve, load and want.

/** @param {Layer} layer */
function partsOf(layer) {
  return layer.listMode === "hide-children" ? layer.layers.toArray() : [layer];
}

/** @param {Geometry} geometry */
function longitudeOf(geometry) {
  return Math.round((geometry.extent?.center ?? geometry).longitude * 2) / 2 + 0;
}

/** @param {Graphic} graphic */
function nameAndPlace({ attributes, geometry }) {
  return `${attributes.name}@${longitudeOf(geometry)}`;
}

/** @param {Layer} layer */
async function shownBy(layer) {
  if (layer.graphics) {
    return layer.graphics.toArray();
  }
  // A layer that has failed, or that has refused its first clause, shows nothing.
  const found =
    layer.loaded && layer.queryFeatures && (await layer.queryFeatures().catch(() => undefined));
  return found ? found.features : [];
}

/** @param {{color?: number[] | {r: number}} | undefined} symbol */
function shadeOf(symbol) {
  return symbol?.color?.r ?? symbol?.color?.[0];
}

export class World {
  /**
   * The messages of the reports so far.
   * @type {string[]}
   */
  reports = [];

  /** @type {Set<{layerView: Keyed, layer: Layer, features: unknown}>} */
  #lit = new Set();

  /**
   * @param {Component} element
   * @param {Sketch} sketch
   * @param {AbortSignal} [signal] that ends it
   */
  constructor(element, sketch, signal) {
    this.element = element;
    this.sketch = sketch;
    // A module's failure is the document's.
    const note = ({ detail }) => this.reports.push(detail.message);
    element.addEventListener("arcgisTemplError", note);
    document.addEventListener(
      "arcgisTemplError",
      (event) => event.target === document && note(event),
      { signal },
    );
    const { view } = element;
    const whenLayerView = view.whenLayerView.bind(view);
    const spied = new WeakSet();
    view.whenLayerView = async (layer) => {
      const layerView = await whenLayerView(layer);
      if (layerView.highlight && !spied.has(layerView)) {
        spied.add(layerView);
        this.#noteHighlights(layerView);
      }
      return layerView;
    };
  }

  #noteHighlights(layerView) {
    const highlight = layerView.highlight.bind(layerView);
    layerView.highlight = (features, ...rest) => {
      const handle = highlight(features, ...rest);
      const mark = { layerView, layer: layerView.layer, features };
      this.#lit.add(mark);
      return { remove: () => this.#lit.delete(mark) && handle.remove() };
    };
  }

  /** @param {Keyed[]} changes */
  update(...changes) {
    this.deliver(JSON.stringify({ target: this.element.id, changes }));
  }

  /** @param {Keyed} message a change, or a payload for a morph to bring */
  send(message) {
    if (message.op) {
      this.update(message);
    } else {
      this.render(message);
    }
  }

  /**
   * Wants just these reports since the last call. Each part must be in one message.
   * @param {string[]} parts
   */
  async wantReports(...parts) {
    const partOf = (message) => parts.find((part) => message.includes(part)) ?? message;
    await this.want(() => this.reports.map(partOf).sort(), parts.toSorted());
    this.reports.length = 0;
  }

  /** @param {string} id */
  layer(id) {
    return this.element.map.findLayerById(id);
  }

  /** Leaves out those that the sketch adds. */
  layersOf(parent) {
    return parent.layers
      .toArray()
      .filter((layer) => layer !== this.sketch.layer && layer.listMode !== "hide");
  }

  /** Returns the ids of the layers, bottom first, with a group's members in brackets. */
  ids(parent = this.element.map) {
    const layers = this.layersOf(parent);
    const isGroup = (layer) => layer.layers && layer.listMode !== "hide-children";
    return layers
      .map((layer) => layer.id + (isGroup(layer) ? `[${this.ids(layer)}]` : ""))
      .join(" ");
  }

  /**
   * Returns the name and longitude of each feature that a layer shows. Graphics are bottom first.
   * @param {string} id
   */
  async features(id) {
    const layer = this.layer(id);
    const all = (await Promise.all(partsOf(layer).map(shownBy))).flat().map(nameAndPlace);
    return (layer.graphics ? all : all.sort()).join(" ");
  }

  /** @param {string} id */
  shade(id) {
    const [layer] = partsOf(this.layer(id));
    const shade = shadeOf(layer.renderer?.symbol ?? layer.graphics?.toArray()[0]?.symbol);
    // The tests' shades are darker than the SDK's own.
    return shade < 100 ? shade : null;
  }

  popup() {
    const { popup } = this.element.view;
    const feature = popup?.visible && popup.selectedFeature;
    return feature ? `${feature.attributes.name}@${longitudeOf(popup.location)}` : null;
  }

  /** Returns the names of the highlighted features that can be seen. The popup lights its own. */
  async lit() {
    const names = [...this.#lit].map(async ({ layerView, layer, features }) => {
      const keyOf = (each) =>
        layer.graphics ? each : (each.attributes?.[layer.objectIdField] ?? each);
      const keys = [features].flat().map(keyOf);
      const shown = layer.destroyed || layerView.destroyed ? [] : await shownBy(layer);
      return shown
        .filter((each) => keys.includes(keyOf(each)))
        .map(({ attributes }) => attributes.name);
    });
    const all = [...(await Promise.all(names)).flat(), ...(this.popup()?.split("@", 1) ?? [])];
    return [...new Set(all)].sort().join(" ");
  }

  drafts() {
    const { layer, state } = this.sketch;
    const drafts = layer?.graphics.toArray().map(({ geometry }) => longitudeOf(geometry)) ?? [];
    return [...drafts, ...(state === "active" ? ["active"] : [])].join(" ");
  }

  place() {
    const { center, scale } = this.element.view;
    return `${longitudeOf(center)} at ${scale < 1e5 ? Math.round(scale / 5000) * 5000 : "a wide scale"}`;
  }

  /** Returns all that the map shows. */
  async all() {
    const ids = this.ids();
    const layers = {};
    for (const id of ids.match(/\w+/g) ?? []) {
      const { visible, opacity, title, url, type, definitionExpression } = this.layer(id);
      const features =
        type === "feature" && url
          ? `where ${definitionExpression || null}`
          : await this.features(id);
      const own = /^Title/.test(title) ? title : null;
      layers[id] = {
        visible,
        opacity,
        title: own,
        features,
        shade: features ? this.shade(id) : null,
      };
    }
    return {
      ids,
      layers,
      popup: this.popup(),
      lit: await this.lit(),
      drafts: this.drafts(),
      place: this.place(),
    };
  }
}
