// Types for tsc. The .js files beside this one share one scope, as they do in a page.

/** An object that is reached by key: parsed JSON, or an instance from the SDK. */
type Keyed = Record<string, unknown>;

interface Binding {
  event?: string;
  detail?: string;
  property?: string;
  field: string;
}

interface LayerDefinition extends Keyed {
  type?: string;
  id?: string;
  title?: string;
  url?: string;
  urlTemplate?: string;
  portalItem?: { id?: string };
  layers?: LayerDefinition[];
}

interface Payload {
  props?: Keyed;
  layers?: LayerDefinition[];
  bind?: Binding[];
}

interface Handle {
  remove(): void;
}

interface Layer {
  destroyed: boolean;
  destroy(): void;
  load(): Promise<unknown>;
  on(type: "layerview-create-error", listener: (event: { error: unknown }) => void): Handle;
}

interface Component extends HTMLElement, Keyed {
  componentOnReady?(): Promise<unknown>;
  map?: { portalItem?: object; load(): Promise<unknown>; addMany(layers: Layer[]): void };
}

/** The work done for one element, which ends when the element goes or its payload changes. */
interface Job {
  el: Component;
  text: string;
  signal: AbortSignal;
  stop(): void;
}

type LayerClass = new (properties: Keyed) => Layer;

interface JSONUtils {
  fromJSON(json: unknown): object | null;
}

interface ReactiveUtils {
  watch(getValue: () => unknown, callback: () => void): Handle;
}

type Importer = (name: string) => Promise<unknown>;

interface ModuleEntry {
  promise: Promise<unknown>;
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
