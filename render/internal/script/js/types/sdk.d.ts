// The parts of the SDK that the script uses.

interface Handle {
  remove(): void;
}

interface Collection<T> {
  add(item: T, index: number): void;
  addMany(items: (T | Keyed)[]): void;
  removeMany(items: T[]): void;
  includes(item: T): boolean;
  indexOf(item: T): number;
  reorder(item: T, index: number): void;
  toArray(): T[];
}

interface SpatialReference {
  constructor: { WGS84: SpatialReference };
  isWGS84: boolean;
  isWebMercator: boolean;
  metersPerUnit: number;
}

/** Any geometry. Each has only the members of its type. */
interface Geometry extends Record<"xmin" | "ymin" | "xmax" | "ymax" | "width" | "height", number> {
  type: string;
  spatialReference: SpatialReference;
  x?: number;
  y?: number;
  points?: Position[];
  paths?: Position[][];
  rings?: Position[][];
  extent?: Geometry;
  center: Geometry;
  expand(factor: number): Geometry;
  clone(): Geometry;
}

interface Graphic {
  attributes?: Keyed;
  geometry?: Geometry;
  layer?: Layer;
  isAggregate?: boolean;
  getEffectivePopupTemplate(): object | null;
}

type GraphicClass = new (properties: Keyed) => { geometry: Geometry };

interface Field {
  name: string;
  type: string;
  defaultValue?: unknown;
}

type EditResults = Record<
  "addFeatureResults" | "updateFeatureResults",
  { objectId: ID | null; error: unknown }[]
>;

/** Any layer. Each has only the members of its type. */
interface Layer extends Keyed {
  id: string;
  type: string;
  destroyed: boolean;
  parent?: { layers?: Collection<Layer> };
  parsedUrl?: { path: string };
  layers?: Collection<Layer>;
  graphics?: Collection<Graphic>;
  fields: Field[];
  objectIdField: string;
  hasZ: boolean;
  fullExtent?: Geometry;
  capabilities?: { operations?: { supportsQuery: boolean } };
  addHandles(handle: Handle): void;
  applyEdits(edits: Keyed): Promise<EditResults>;
  createQuery(): Keyed;
  destroy(): void;
  getField(name: string): Field | undefined;
  load(): Promise<unknown>;
  on(
    type: "layerview-create-error" | "refresh",
    listener: (event: { error: unknown }) => void,
  ): Handle;
  queryExtent?(query: Keyed): Promise<{ count: number; extent: Geometry | null }>;
  queryFeatureCount(): Promise<number>;
  queryFeatures(query: Keyed): Promise<{ features: Graphic[] }>;
  queryObjectIds(query: Keyed): Promise<ID[]>;
  refresh?(): void;
}

type LayerClass = new (properties: Keyed) => Layer;

interface MapOfLayers {
  layers: Collection<Layer>;
  portalItem?: object;
  findLayerById(id: string): Layer | undefined;
  load(): Promise<unknown>;
}

interface View {
  ready: boolean;
  stationary: boolean;
  scale: number;
  extent?: Geometry;
  spatialReference: SpatialReference;
  goTo(target: object): Promise<unknown>;
  hitTest(
    event: unknown,
    options: { include: Layer[] },
  ): Promise<{ results: { graphic: Graphic; layer: Layer }[] }>;
  when(): Promise<unknown>;
  whenLayerView(layer: Layer): Promise<{ highlight(graphic: Graphic): Handle }>;
}

/** Any component. Only a map or a scene has the last four members. */
interface Component extends HTMLElement, Keyed {
  componentOnReady?(): Promise<unknown>;
  map?: MapOfLayers;
  view: View;
  openPopup(options: Keyed): Promise<void>;
  closePopup(): Promise<void>;
}

interface JSONUtils {
  fromJSON(json: unknown): object | null;
}

interface ReactiveUtils {
  watch<T>(getValue: () => T, callback: (value: T) => void, options?: { initial: boolean }): Handle;
}

/** Three modules in one: webMercatorUtils, the operator of 5.x, which has execute, and the projection of 4.x. */
interface Projector {
  webMercatorToGeographic(geometry: Geometry, linear: boolean): Geometry;
  load(): Promise<unknown>;
  execute?(geometry: Geometry, to: SpatialReference): Geometry | null;
  project(geometry: Geometry, to: SpatialReference): Geometry | null;
}
