// Every patch of the SDK's objects, and every name of theirs that Esri does not document. Each
// use is checked, so that a release which lacks one is reported and does not fail in silence.

import { report, reportedElsewhere } from "../common/report.js";
import { usesAMD } from "./modules.js";

const IMAGES = "a layer whose images or tiles all fail is not reported";

/** What is lost without each. */
const NEEDED_FOR = {
  _isTileHandlerReady: "a click or a highlight on tiles may be lost while they are drawn again",
  addResolvingPromise: "a layer cannot wait for the features of its URL",
  childElem: "a morph may take a component's content away",
  emit: "a layer's listeners do not hear of a Refresh",
  fetchImage: IMAGES,
  fetchImageBitmap: IMAGES,
  fetchImageBitmapTile: IMAGES,
  fetchTile: IMAGES,
  getFieldDomain: "a popup shows values as markup",
  handleViewClick: "the SDK may close a popup that answers a click",
  hasDataChanged: "a layer's own refresh() does not fetch its URL",
  importLayerView: "the first layer with a URL is drawn later",
  internalFetchImage: IMAGES,
  load: "a layer cannot wait for the features of its URL",
  parsedUrl: "a Put builds a web map's layer again",
  refreshTimestamp: "a service that fails when it refreshes itself is not reported",
  remove: "a morph may take a widget out of its corner",
  request: "a bundle needs the module request to fetch a layer's URL",
  requestTile: IMAGES,
  sourceLayer: "a graphic's popup does not follow it",
  sourceNameToSource: IMAGES,
  surface: "a map has no accessible name, and the keyboard cannot choose its features",
  tileServers: "a layer of tiles keeps its first address",
};

const reported = new Set();

/**
 * @param {object} owner
 * @param {keyof NEEDED_FOR} name
 */
function has(owner, name) {
  if (!(name in owner) && !reported.has(name)) {
    reported.add(name);
    const error = new Error(`this release of the SDK lacks it, so ${NEEDED_FOR[name]}`);
    report(document, "module", name, error);
  }
  return name in owner;
}

/**
 * Keeps a layer loading until its gate is opened. Until then it is in the map,
 * for widgets and for the page's own code, as any layer that is loading.
 * @param {Layer} layer
 * @returns {Gate}
 */
export function holdLoading(layer) {
  /** @type {Gate} */
  const gate = { open() {}, fail() {} };
  if (!has(layer, "addResolvingPromise") || !has(layer, "load")) {
    return gate;
  }
  const opened = new Promise((resolve, reject) => {
    Object.assign(gate, { open: resolve, fail: reject });
  });
  layer.addResolvingPromise(opened);
  layer.when().catch(reportedElsewhere);
  // Whoever waits for a layer that has been replaced must not wait for ever.
  layer.addHandles({
    remove: () => gate.fail(new DOMException("the layer is gone", "AbortError")),
  });
  const load = layer.load.bind(layer);
  layer.load = (options) => opened.then(() => load(options));
  return gate;
}

/**
 * Takes over the SDK's refresh, by the page's code or by refreshInterval.
 * @param {Layer} layer
 * @param {() => Promise<boolean>} refetch resolves to whether the data has changed
 */
export function takeOverRefresh(layer, refetch) {
  if (has(layer, "hasDataChanged")) {
    layer.hasDataChanged = refetch;
  }
}

/**
 * The page's own code may listen, as it would for the SDK's refresh.
 * @param {Layer} layer
 * @param {boolean} dataChanged
 */
export function announceRefresh(layer, dataChanged) {
  if (has(layer, "emit")) {
    layer.emit("refresh", { dataChanged });
  }
}

/** @param {Layer} layer */
export function lastRefreshOf(layer) {
  return has(layer, "refreshTimestamp") ? layer.refreshTimestamp : undefined;
}

/**
 * Returns a layer's URL as a definition would give it, with a service's layer number.
 * @param {Layer} layer
 */
export function urlOf(layer) {
  const isParsed = /^(feature|geojson|csv)$/.test(layer.type) && has(layer, "parsedUrl");
  return (isParsed ? layer.parsedUrl?.path : layer.url) ?? undefined;
}

/**
 * Chooses the markup that a popup shows for a value. The popup asks the layer
 * for a field's domain, even a layer of graphics, and shows the name that this gives.
 * @param {Layer} layer
 * @param {(field: string, attributes: Keyed | undefined) => string | undefined} markupFor
 */
export function showValuesAs(layer, markupFor) {
  const hasOwn = !layer.graphics && has(layer, "getFieldDomain");
  const ownDomain = hasOwn ? layer.getFieldDomain?.bind(layer) : undefined;
  layer.getFieldDomain = (name, options) => {
    const domain = ownDomain?.(name, options);
    const markup = domain ? undefined : markupFor(name, options?.feature?.attributes);
    return markup === undefined
      ? domain
      : { type: "coded-value", codedValues: [], getName: () => markup };
  };
}

/**
 * Returns the methods by which a view asks a layer for its images.
 * @param {Layer} layer
 * @param {boolean} isInScene
 * @returns {(keyof NEEDED_FOR)[]}
 */
function imageMethodsOf(layer, isInScene) {
  switch (layer.type) {
    case "web-tile":
    case "wmts":
      // Any other view would load its tiles in another way if fetchTile were not the SDK's own.
      return isInScene && usesAMD() ? ["fetchTile"] : ["fetchImageBitmapTile"];
    case "tile":
      return ["fetchImageBitmapTile"];
    case "wms":
    case "map-image":
      return ["fetchImageBitmap", "fetchImage"];
    case "imagery":
      return ["internalFetchImage" in layer ? "internalFetchImage" : "fetchImage"];
    default:
      return [];
  }
}

/**
 * Tells of each request that a loaded layer makes for an image or a tile.
 * @param {Layer} layer
 * @param {boolean} isInScene
 * @param {(request: Promise<unknown>) => void} hear
 */
export function hearImageRequests(layer, isInScene, hear) {
  /** @type {Around} */
  const listen = (ask) => {
    const request = ask();
    hear(request);
    return request;
  };
  imageMethodsOf(layer, isInScene).forEach((name) => wrap(layer, name, listen));
  aroundTileRequests(layer, listen);
}

/** @typedef {(ask: () => Promise<unknown>, given: unknown[]) => Promise<unknown>} Around */

/**
 * @param {Keyed} owner
 * @param {keyof NEEDED_FOR} name
 * @param {Around} around
 */
function wrap(owner, name, around) {
  if (has(owner, name)) {
    const method = /** @type {(...given: unknown[]) => Promise<unknown>} */ (owner[name]);
    const value = (/** @type {unknown[]} */ ...given) =>
      around(() => method.apply(owner, given), given);
    // A component's methods cannot be assigned.
    Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  }
}

/** @param {Layer} layer */
function tileSourcesOf(layer) {
  const hasSources = layer.type === "vector-tile" && has(layer, "sourceNameToSource");
  return Object.values(
    /** @type {Record<string, Keyed>} */ (hasSources ? layer.sourceNameToSource : {}),
  );
}

/**
 * Answers each request that a loaded layer makes for a vector tile. It is given the level, the row and the column.
 * @param {Layer} layer
 * @param {Around} around
 */
export function aroundTileRequests(layer, around) {
  tileSourcesOf(layer).forEach((source) => wrap(source, "requestTile", around));
}

/**
 * Loading another style would blank the layer.
 * @param {Layer} layer
 * @param {string} address
 */
export function setTileAddress(layer, address) {
  for (const source of tileSourcesOf(layer).filter((each) => has(each, "tileServers"))) {
    source.tileServers = [address];
  }
}

/**
 * While a flat map restyles or refreshes vector tiles, it finds no features in them and drops further changes.
 * @param {View} view
 * @param {LayerView} layerView
 */
export function isRedrawingTiles(view, layerView) {
  return (
    view.type === "2d" && has(layerView, "_isTileHandlerReady") && !layerView._isTileHandlerReady
  );
}

/** @type {WeakMap<object, Promise<unknown> | undefined>} */
const clickAnswers = new WeakMap();

/**
 * Returns the last search of an arcgis-popup for the features at a click, of those since the first call.
 * @param {Popup | null | undefined} popup
 */
export function lastClickAnswer(popup) {
  if (popup && !clickAnswers.has(popup)) {
    clickAnswers.set(popup, undefined);
    wrap(/** @type {Keyed} */ (popup), "handleViewClick", (ask) => {
      const answer = ask();
      clickAnswers.set(popup, answer);
      return answer;
    });
  }
  return popup && clickAnswers.get(popup);
}

/** @param {Graphic} graphic */
export function layerOf(graphic) {
  return graphic.sourceLayer ?? graphic.layer;
}

/**
 * Before release 5, a popup's copy of a graphic knows its layer only by this.
 * @param {Graphic} graphic
 * @param {Layer | undefined} layer
 */
export function tieToLayer(graphic, layer) {
  if (has(graphic, "sourceLayer")) {
    graphic.sourceLayer = layer;
  }
}

/**
 * Fetches the code that draws a kind of layer.
 * @param {View} view
 * @param {Layer} layer
 */
export async function loadDrawer(view, layer) {
  if (has(view, "importLayerView")) {
    await view.importLayerView(layer);
  }
}

/**
 * A bundle need not have esri/request. Every layer has a portal, though, which calls it.
 * @param {LayerClass} GeoJSONLayer
 * @returns {SDKRequest}
 */
export function requestByPortal(GeoJSONLayer) {
  const { portal } = /** @type {PortalItem} */ (
    new GeoJSONLayer({ portalItem: { portal: {} } }).portalItem
  );
  has(portal, "request");
  return async (url, options) => {
    const query = { f: null, ...options.query };
    return { data: await portal.request(url, { ...options, query }) };
  };
}

/**
 * Returns the element that a component draws in. Before 4.34 it is in the light DOM.
 * @param {Morphable} component
 */
export function contentOf(component) {
  return component.childElem;
}

/**
 * A component that leaves the page takes its content out of the view, although it may only be
 * moving. A morph that is under way, or a snapshot, must still find that content, so it waits in its owner.
 * @param {Morphable} element a view that has no shadow root
 */
export function keepRemovedContent(element) {
  const ui = element.view?.ui;
  if (!ui || Object.hasOwn(ui, "remove") || !has(ui, "remove") || !has(element, "childElem")) {
    return;
  }
  const remove = ui.remove.bind(ui);
  ui.remove = (content, key) => {
    const owner = content?.parentNode && content.ownedBy;
    const removed = remove(content, key);
    if (owner && !content.parentNode) {
      owner.append(content);
    }
    return removed;
  };
}

/**
 * Returns the element of a view that takes the focus and the keys.
 * @param {View} view
 */
export function surfaceOf(view) {
  return has(view, "surface") ? view.surface : undefined;
}
