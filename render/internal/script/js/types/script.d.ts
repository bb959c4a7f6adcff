// Types for tsc. The .js files beside this one share one scope, as they do in a page.

/** An object that is reached by key: parsed JSON, or an instance from the SDK. */
type Keyed = Record<string, unknown>;

interface Binding {
  event?: string;
  detail?: string;
  property?: string;
  field: string;
  reads?: "hit" | "extent" | "sketch";
  layer?: string;
}

interface LayerDefinition extends Keyed {
  type?: string;
  id?: string;
  title?: string;
  url?: string;
  urlTemplate?: string;
  portalItem?: { id?: string };
  layers?: LayerDefinition[];
  data?: Item & { crs?: unknown; features?: Item[] };
  source?: Item[];
  fields?: Field[];
  objectIdField?: string;
  hasZ?: boolean;
}

interface Payload {
  props?: Keyed;
  layers?: LayerDefinition[];
  bind?: Binding[];
}

interface Update {
  target: string;
  changes: Change[];
}

type Change = { name: string } & (
  | { op: "set" | "remove" | "refresh"; value: unknown }
  | { op: "put"; value: LayerDefinition }
  | { op: "show"; value: boolean }
  | { op: "filter" | "select"; value: string }
  | { op: "delete" | "fit"; value: string[] }
  | { op: "upsert"; value: { data: Item[] } }
  | { op: "goTo"; value: { geometry: Shape; scale: number } }
);

type ID = string | number;
type Position = number[];

/** A geometry as JSON: GeoJSON, or what the SDK autocasts. */
interface Shape extends Keyed {
  type: string;
  coordinates?: unknown[];
}

/** A feature as the server sent it: GeoJSON, or a graphic of a layer's source. */
interface Item extends Keyed {
  id?: ID;
  geometry?: Shape | null;
  properties?: Keyed;
  attributes?: Keyed;
}

interface Row {
  id: ID;
  /** The SDK's name for it, once it has one. */
  oid?: ID | null;
  item: Item;
}

/** By id, as text. */
type Rows = Map<string, Row>;

/** What is known of a layer. It outlives a layer object that has to be built again. */
interface Entry {
  /** Its id, or else its whole definition. A layer that we did not build has none. */
  key?: string;
  layer?: Layer;
  /** Its definition, less its members and features. */
  settings: LayerDefinition;
  members: Entry[];
  rows?: Rows;
  /** Whether the layer is built from the rows. */
  inline?: boolean;
  /** Whether its URL gave no features. */
  blank?: boolean;
  /** The clause of the last Filter, until a definition changes it. */
  filter?: string | null;
  /** The settings and the features that were last rendered, as JSON. */
  text?: string;
  data?: string;
}

/** One matching of definitions with entries. */
interface Pass {
  entries: Map<string, Entry>;
  seen: Set<string>;
  stale: Entry[];
  /** The map, for a Put. */
  forcedOn?: MapOfLayers;
}

/** A property that names layers. */
interface Link {
  text: string;
  renew(): void;
}

/** What is known of one element, until it leaves the page. */
interface Job {
  el: Component;
  text?: string | null;
  signal: AbortSignal;
  stop(): void;
  queue: Promise<unknown>;
  /** The work that needs a view that is ready. */
  camera: Promise<unknown>;
  props: Keyed;
  links: Map<string, Link>;
  entries: Map<string, Entry>;
  members: Entry[];
  watchers: Map<string, AbortController>;
  highlight?: Handle;
}

type Importer = (name: string) => Promise<unknown>;

interface ModuleEntry {
  promise?: Promise<unknown>;
  module?: unknown;
  error?: Error;
}

interface AMDRequire {
  (names: string[], loaded: (module: unknown) => void, failed: (error: unknown) => void): void;
  on?(type: "error", listener: (error?: { info?: unknown[] }) => void): Handle;
}

interface Window {
  require?: AMDRequire;
  $arcgis?: { import?: Importer };
  arcgisTempl: Readonly<{
    load(name: string | string[]): Promise<unknown>;
    isLoaded(name: string): boolean;
    get(name: string): unknown;
    setImporter(importer: Importer): void;
  }>;
}

type FailureKind = string;
