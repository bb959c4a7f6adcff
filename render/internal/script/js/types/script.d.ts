// The script's own types. They are global, so that JSDoc can name them without an import.

type Controller = import("../elements/controller.js").Controller;
type Loops = import("../common/loops.js").Loops;

/** An object that is reached by key: parsed JSON, or an instance from the SDK. */
type Keyed = Record<string, unknown>;

type FailureKind = "layer" | "property" | "binding" | "update" | "module" | "element" | "view";

interface Failure {
  kind: FailureKind;
  name: string;
  message: string;
}

type Reporter = (kind: FailureKind, name: string, error: unknown) => void;

/** One piece of a loop's work. */
type Step = () => unknown;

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
