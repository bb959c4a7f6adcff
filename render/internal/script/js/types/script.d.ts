// The script's own types. They are global, so that JSDoc can name them without an import.

type Controller = import("../elements/controller.js").Controller;
type Drawing = import("../layers/drawing.js").Drawing;
type Entry = import("../layers/entry.js").Entry;
type Part = import("../layers/part.js").Part;

/** An object that is reached by key: parsed JSON, or an instance from the SDK. */
type Keyed = Record<string, unknown>;

type FailureKind = "layer" | "property" | "binding" | "update" | "module" | "element" | "view";

interface Failure {
  kind: FailureKind;
  name: string;
  message: string;
}

/** Waits for something slow, and lets the steps of other layers run meanwhile. */
type StandAside = <T>(promise: Promise<T>) => Promise<T>;

interface Step {
  run(standAside: StandAside): Promise<unknown>;
  /** The id of the layer that it works on. */
  layer?: string;
  /** Its upserts and deletes, into which later ones may be merged. */
  edits?: Edits;
  isRefresh?: boolean;
  /** Whether it may add, replace or remove any layer, so that nothing is merged across it. */
  changesLayers?: boolean;
}

/** What the handler of a change is given. */
interface Context {
  controller: Controller;
  kind: FailureKind;
  name: string;
  origin: Origin;
  /** Its place among all changes. */
  ticket: number;
  edits?: Edits;
  content?: HTMLElement;
  standAside: StandAside;
}

type Handler<Value> = (context: Context, value: Value) => Promise<void>;
type Handlers = { [Kind in Op]: Handler<ChangeValues[Kind]> };

interface Watcher {
  controller: Controller;
  signal: AbortSignal;
}

type Watch = (watcher: Watcher, bindings: Binding[]) => Promise<void>;

/** Resolves to a field's text, or to nothing if the event is not one to post. */
type EventReader = (
  element: Component,
  binding: Binding,
  detail: unknown,
) => Promise<string | undefined>;

interface LayerMaker {
  build(definition: LayerDefinition): Promise<Layer | null>;
  find(id: string): Layer;
}

interface Gate {
  layer: Layer;
  hasFailed: boolean;
  open(): void;
  fail(error: unknown): void;
}

/** One matching of definitions with entries. */
interface Pass {
  entries: Map<string, Entry>;
  seen: Set<string>;
  stale: Entry[];
  /** The map, for a Put. */
  putOn?: MapOfLayers;
}

/** A property that names layers. */
interface Link {
  text: string;
  renew(): void;
}

/** What a view's last Select or Popup chose. */
interface Selected {
  marks: import("../selection/marks.js").Marks;
  /** How many choices there have been. */
  count: number;
  entry?: Entry;
  id?: string;
  card?: import("../selection/card.js").Card;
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
