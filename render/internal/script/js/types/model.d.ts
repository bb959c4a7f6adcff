// The model, and what draws it.

type Model = import("../model/model.js").Model;
type LayerModel = import("../model/layer.js").LayerModel;
type Features = import("../model/features.js").Features;
type Members = import("../model/members.js").Members;
type MapLoop = import("../draw/map.js").MapLoop;
type LayerLoop = import("../draw/layer.js").LayerLoop;
type Drawn = import("../draw/drawn.js").Drawn;
type Tiles = import("../draw/tiles.js").Tiles;
type Part = import("../draw/part.js").Part;

/** A value in a message, and the same with every digit of its integers. */
interface Parsed extends Origin {
  value: unknown;
  exact: unknown;
}

/** A payload, a change, or an attribute that a morph has changed. */
type Message = Parsed | Change | { attribute: string; text: string };

type Handler<Value> = (change: Change, value: Value) => void;
type Handlers = { [Kind in Op]: Handler<ChangeValues[Kind]> };

/** A layer's definition, in its parts. */
interface Described {
  settings: LayerDefinition;
  batch?: Batch;
  members?: Parsed[];
}

/** What an element's markup says of each layer, and which layers it has in each group. */
interface Markup {
  layers: Map<string, Described>;
  groups: Map<string, string[]>;
}

/** The layers of a map that no message has made. */
interface OtherLayers {
  borrow(id: string): LayerModel | undefined;
  ids(): string[];
}

/** One value that a setting has been given. Undefined is the SDK's default. */
interface Choice {
  value?: unknown;
  /** Whether a change set it, and not a definition. */
  isChange?: boolean;
}

/** Features to upsert, or ids to delete. */
type Edit = Batch | string[];

/** Where features come from. Without a URL, that is a layer of the SDK's. */
interface Address {
  url?: string;
  query?: Keyed;
  /** None for GeoJSON. */
  csv?: CSVOptions;
}

interface DataRequest {
  address: Address;
  isRefresh: boolean;
  /** That a layer of the SDK's is to have had before it is read. */
  refreshes?: number;
  state: "waiting" | "started" | "over" | "dropped";
  /** Those that have come since. */
  edits: Edit[];
  checks: (() => void)[];
  /** Its answer, unless it failed. */
  batch?: Batch;
}

/** Features at a point in the order: those that were known, and the requests with the edits up to then. */
interface FeaturesThen {
  known: Features;
  pending: { request: DataRequest; edits: Edit[] }[];
}

/** A layer at a point in the order. */
interface LayerThen {
  layer: LayerModel;
  definition: LayerDefinition;
  choices: Map<string, Choice[]>;
  features?: FeaturesThen;
}

/** A feature that is to be selected, shown in the popup or edited. With no layer, it is none. */
interface Wish {
  layer?: LayerModel;
  id?: string;
  /** The server's markup for the popup. */
  content?: HTMLElement;
  layers?: LayerThen[];
  /** Whether a later message may be why the layer does not show it. */
  isStale?(): boolean;
}

interface ShownPopup {
  wish: Wish;
  /** None while it is closed. */
  graphic?: Graphic;
  template?: unknown;
  card?: import("../draw/card.js").Card;
}

interface Assignment {
  name: string;
  value: unknown;
  isChange?: boolean;
  /** All the properties of the markup that it came in. */
  markup?: Keyed;
}

interface Fit {
  layer: LayerModel;
  ids: string[];
  layers: LayerThen[];
}

/** It has one of these. */
interface Move {
  place?: ChangeValues["goTo"];
  fit?: Fit;
  assignment?: Assignment;
}

/** A scale of 0 fits the target. */
interface Destination {
  target: Geometry;
  scale: number;
}

/** Builds the layers that are parts of a value, and finds those that it names. */
interface LayerMaker {
  build(definition: LayerDefinition): Promise<Layer | null>;
  find?(id: string): Layer;
}

interface Builder extends LayerMaker {
  warn(messages: string[]): void;
}

interface Gate {
  open(): void;
  fail(error: unknown): void;
}

/** What a layer view is to highlight. */
interface Mark {
  layer: Layer;
  features: unknown;
}

interface Verdict {
  where?: string;
  error?: Error;
  /** Whether a service was too busy to say. The clause then stands for now. */
  isUnsure?: boolean;
}

/** One search for the newest clause that a layer accepts. */
interface Trial {
  drawn: Drawn;
  choices: Choice[];
  number: number;
  where?: string | null;
}
