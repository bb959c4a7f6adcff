// What the server sends.

type Op = (typeof import("../vocabulary.js").OPS)[number];
type Reading = (typeof import("../vocabulary.js").READINGS)[number];
type EventReading = "hit" | "click" | "sketch" | "edited";

interface Payload {
  props?: Keyed;
  layers?: LayerDefinition[];
  bind?: Binding[];
}

interface Binding {
  event?: string;
  detail?: string;
  property?: string;
  field: string;
  reads?: Reading;
  layer?: string;
}

interface Update {
  target: string;
  changes: Change[];
}

interface ChangeValues {
  set: unknown;
  put: LayerDefinition;
  remove: unknown;
  show: boolean;
  refresh: unknown;
  filter: string;
  setLayer: { property: string; value: unknown };
  upsert: { data: unknown[]; crs?: unknown; faults?: string[] };
  delete: string[];
  select: string;
  popup: string;
  highlight: string[];
  edit: string;
  fit: string[];
  goTo: { geometry: Shape; scale: number };
}

/** The script adds parsed, which is of the value, and content as it reads the update. */
type Change = { name: string; parsed: Parsed; content?: HTMLElement } & {
  [Kind in Op]: { op: Kind; value: ChangeValues[Kind] };
}[Op];

interface LayerDefinition extends Keyed, CSVOptions {
  type?: string;
  id?: string;
  title?: string;
  url?: string;
  urlTemplate?: string;
  subDomains?: string[];
  portalItem?: { id?: string };
  customParameters?: Keyed;
  definitionExpression?: string | null;
  objectIdField?: string;
  uniqueIdFields?: string[];
  geometryType?: string;
  hasZ?: boolean;
  timeInfo?: { startField?: string; endField?: string };
  renderer?: Renderer;
  labelingInfo?: { where?: string; labelPlacement?: string }[];
  popupTemplate?: { markupFields?: string[] };
  rowFields?: RowField[];
  /** The address of tiles that hold features. The next three go with it. */
  tiles?: string;
  sourceLayer?: string;
  idField?: string;
  maxZoom?: number;
  /** What the server found wrong with its data. */
  faults?: string[];
}

interface Renderer extends Keyed {
  type: string;
  field?: string;
  normalizationField?: string;
  uniqueValueInfos?: { value: unknown; label?: string; symbol?: unknown }[];
  classBreakInfos?: { minValue?: number; maxValue: number; symbol?: unknown }[];
  colorStops?: { color: unknown }[];
  visualVariables?: VisualVariable[];
}

interface VisualVariable extends Keyed {
  type: string;
  field?: string;
  stops?: (Keyed & { value: number })[];
}

/** An expression of the vector tiles' style specification, or a constant. */
type StyleValue = string | number | boolean | StyleValue[];

interface StyleLayer {
  id: string;
  type: "fill" | "line" | "circle";
  source: string;
  "source-layer"?: string;
  filter: StyleValue;
  paint: Record<string, StyleValue>;
  layout?: Record<string, StyleValue>;
}
