// The parts of the SDK that the script uses.

type ObjectID = string | number;

interface Handle {
  remove(): void;
}

interface SDKError {
  name?: string;
  message?: string;
  details?: { httpStatus?: number; url?: string };
}

interface Collection<T> {
  length: number;
  add(item: T, index: number): void;
  addMany(items: (T | Keyed)[]): void;
  removeMany(items: T[]): void;
  splice(start: number, count: number, ...items: T[]): void;
  includes(item: T): boolean;
  indexOf(item: T): number;
  reorder(item: T, index: number): void;
  some(test: (item: T) => boolean): boolean;
  toArray(): T[];
}

interface SpatialReference {
  wkid?: number;
  constructor: { WGS84: SpatialReference };
  isGeographic: boolean;
  isWGS84: boolean;
  isWebMercator: boolean;
  metersPerUnit: number;
  equals(other: SpatialReference): boolean;
}

/** Any geometry. Each has only the members of its type. */
interface Geometry extends Record<"xmin" | "ymin" | "xmax" | "ymax" | "width" | "height", number> {
  type: string;
  spatialReference: SpatialReference;
  x?: number;
  y?: number;
  z?: number;
  points?: Position[];
  paths?: Position[][];
  rings?: Position[][];
  extent?: Geometry;
  center: Geometry;
  expand(factor: number): Geometry;
  clone(): Geometry;
}

interface Graphic extends Keyed {
  attributes?: Keyed;
  geometry?: Geometry;
  layer?: Layer;
  sourceLayer?: Layer;
  popupTemplate?: Keyed;
  isAggregate?: boolean;
  visible?: boolean;
  clone(): Graphic;
  getEffectivePopupTemplate(): { clone(): Keyed } | null;
}

type GraphicClass = new (properties: Keyed) => Graphic;

interface Field {
  name: string;
  type?: string;
  defaultValue?: unknown;
}

type EditResults = Record<
  "addFeatureResults" | "updateFeatureResults",
  { objectId: ObjectID | null; error: unknown }[]
>;

/** Any layer. Each has only the members of its type. */
interface Layer extends Keyed {
  id: string;
  type: string;
  url?: string;
  destroyed: boolean;
  parent?: { layers?: Collection<Layer> };
  portalItem?: { id?: string } | null;
  parsedUrl?: { path: string };
  customParameters?: Keyed | null;
  definitionExpression?: string | null;
  layers?: Collection<Layer>;
  graphics?: Collection<Graphic>;
  fields: Field[];
  fieldsIndex: { getTimeZone(field: string): string | null | undefined };
  objectIdField: string;
  geometryType?: string;
  hasZ?: boolean;
  fullExtent?: Geometry;
  capabilities?: { operations?: { supportsQuery: boolean }; query?: { supportsExtent: boolean } };
  addHandles(handle: Handle): void;
  addResolvingPromise(promise: Promise<unknown>): void;
  applyEdits(edits: Keyed): Promise<EditResults>;
  createQuery(): Keyed;
  destroy(): void;
  emit(type: "refresh", event: { dataChanged: boolean }): void;
  getField(name: string): Field | undefined;
  getFieldDomain?(name: string, options?: { feature?: Graphic }): unknown;
  load(options?: unknown): Promise<unknown>;
  on(
    type: "layerview-create" | "layerview-create-error" | "refresh",
    listener: (event: { view?: View; layerView?: LayerView; error?: unknown }) => unknown,
  ): Handle;
  queryExtent?(query: Keyed): Promise<{ count: number; extent: Geometry | null }>;
  queryFeatureCount(query: Keyed, options?: RequestOptions): Promise<number>;
  queryFeatures(query: Keyed): Promise<{ features: Graphic[]; exceededTransferLimit: boolean }>;
  queryObjectIds(query: Keyed): Promise<ObjectID[]>;
  refresh?(): void;
  setStyleLayer(layer: StyleLayer): void;
  when(): Promise<unknown>;
}

type LayerClass = new (properties: Keyed) => Layer;

interface MapOfLayers {
  layers: Collection<Layer>;
  allLayers: Collection<Layer>;
  portalItem?: { id?: string };
  destroyed: boolean;
  loaded?: boolean;
  loadError?: unknown;
  findLayerById(id: string): Layer | undefined;
  load(): Promise<unknown>;
}

interface Popup extends Keyed {
  componentOnReady?(): Promise<unknown>;
  focus(): void;
  setFocus?(): Promise<void>;
  open?: unknown;
  visible?: boolean;
  selectedFeature?: Graphic | null;
  location?: Geometry;
}

interface LayerView extends Keyed {
  layer: Layer;
  updating: boolean;
  suspended: boolean;
  spatialReferenceSupported?: boolean;
  createQuery?(): Keyed;
  queryFeatures?(query: Keyed): Promise<{ features: Graphic[] }>;
}

interface ScreenPoint {
  x: number;
  y: number;
}

/** A feature that a view shows. */
interface Hit {
  graphic: Graphic;
  layer: Layer;
}

interface View {
  type: string;
  map?: MapOfLayers | null;
  ready: boolean;
  readyState?: string;
  fatalError?: unknown;
  stationary: boolean;
  navigating: boolean;
  updating: boolean;
  width: number;
  height: number;
  aria?: { label?: string; description?: string; labelledByElements?: Element[] };
  surface?: HTMLElement | null;
  toMap(place: ScreenPoint): Geometry | null;
  toScreen(point: Geometry): ScreenPoint | null;
  suspended: boolean;
  scale: number;
  extent?: Geometry;
  spatialReference: SpatialReference;
  popup?: Popup;
  allLayerViews: Collection<LayerView>;
  fetchPopupFeatures(
    place: object,
  ): AsyncIterable<Graphic> | Promise<{ allGraphicsPromise: Promise<unknown> }>;
  importLayerView(layer: Layer): Promise<unknown>;
  goTo(target: object, options?: { animate: boolean }): Promise<unknown>;
  hitTest(place: unknown, options: { include: Layer[] }): Promise<{ results: Hit[] }>;
  when(): Promise<unknown>;
  whenLayerView(layer: Layer): Promise<{ highlight(features: unknown): Handle }>;
}

/** Any component. Only a map or a scene has all of these. */
interface Component extends HTMLElement, Keyed {
  componentOnReady?(): Promise<unknown>;
  map?: MapOfLayers;
  view: View;
  popupElement?: Popup | null;
  openPopup(options: Keyed): Promise<void>;
  closePopup(): Promise<void>;
}

interface Sketch extends Component {
  layer?: Layer;
  cancel(): Promise<void>;
  triggerUpdate?(graphics: Graphic[], options: Keyed): Promise<void>;
  update(graphics: Graphic[], options: Keyed): Promise<void>;
}

interface SketchEvent {
  state: string;
  aborted?: boolean;
  graphics: Graphic[];
}

interface TableColumn {
  field?: Field & { domain?: unknown };
  /** Those of a group. */
  columns?: TableColumn[] | null;
  formatFunction?: (cell: { feature: Graphic; field: Field; value: unknown }) => unknown;
}

interface Table extends Component {
  columns?: Collection<TableColumn>;
  layer?: Layer;
  highlightIds?: Collection<ObjectID>;
  refresh(): Promise<void>;
  hiddenFields?: Iterable<string> | null;
}

interface JSONUtils {
  fromJSON(json: unknown): object | null;
}

interface ReactiveUtils {
  watch<T>(getValue: () => T, callback: (value: T) => void, options?: { initial: boolean }): Handle;
}

/** Three modules in one: webMercatorUtils, the operator of 5.x, and the projection of 4.x. */
interface Projector {
  webMercatorToGeographic(geometry: Geometry, linear: boolean): Geometry;
  geographicToWebMercator(geometry: Geometry): Geometry;
  load(): Promise<unknown>;
  execute?(geometry: Geometry, to: SpatialReference): Geometry | null;
  project(geometry: Geometry, to: SpatialReference): Geometry | null;
}

interface RequestOptions {
  query?: Keyed;
  signal?: AbortSignal;
  cacheBust?: boolean;
  responseType?: "json" | "text" | "array-buffer";
}

type SDKRequest = (
  url: string,
  options: RequestOptions,
) => Promise<{ data: unknown; getHeader?(name: string): string | null }>;

interface Interceptor {
  urls?: string | RegExp | (string | RegExp)[];
  after?: unknown;
}

interface SDKConfig {
  request: { interceptors: Interceptor[] };
}

interface PortalItem {
  portal: { request(url: string, options: RequestOptions): Promise<unknown> };
}
