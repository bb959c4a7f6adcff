// Features, as the script keeps them.

type Faults = import("../features/faults.js").Faults;
type FeatureStore = import("../features/store.js").FeatureStore;
type Plan = import("../features/plan.js").Plan;
type Survey = import("../features/survey.js").Survey;
type Schema = import("../features/fields.js").Schema;

type Position = number[];
type Box = [west: number, south: number, east: number, north: number];

/** A kind of shape, of which a layer of the SDK's holds one. */
type Kind = "point" | "multipoint" | "polyline" | "polygon" | "mesh";

/** A geometry as JSON: GeoJSON, or what the SDK autocasts. */
interface Shape extends Keyed {
  type: string;
  coordinates?: unknown[];
}

type Path = (string | number)[];

/** Where a value lies in the text that it came in. */
interface Origin {
  text: string;
  path: Path;
}

/** Where a list of features lies, and how to read it. Those of a CSV file have no text. */
interface Source extends Origin {
  isGeoJSON: boolean;
  /** Whether the path leads to one Feature, and not to a list. */
  isSingle?: boolean;
  crs?: unknown;
}

/** The features that came together. */
interface Batch {
  items: unknown[];
  source: Source;
  faults?: string[];
  /** The fields and the shape of the layer that they were read from. */
  definition?: LayerDefinition;
}

interface Identity {
  id: string;
  /** The property that holds the id, if one does. */
  idProperty?: string;
}

/** One feature. */
interface Row extends Identity {
  /** A GeoJSON Feature or a graphic, as it was sent. */
  item: Keyed;
  source: Source;
  index: number;
  /** What draws it. Those from GeoJSON are in degrees. */
  shapes: Shape[];
}

/** What one graphic of the SDK's draws of a feature. */
interface Piece {
  row: Row;
  shape: Shape | null;
}

type ValueKind = "number" | "boolean" | "day" | "time" | "endless" | "text";

/** A property that the Go type of a layer's rows has. */
interface RowField {
  name: string;
  kind?: ValueKind;
}

/** A property, and the field of the SDK's that holds it. */
interface Column {
  property: string;
  name: string;
  type: string;
  holds: Set<ValueKind>;
  declared?: Field;
}

/** What a layer's definition says about how to read its CSV file. */
interface CSVOptions {
  delimiter?: string;
  longitudeField?: string;
  latitudeField?: string;
  fields?: Field[];
}

/** The row of a CSV file that names its columns. */
interface Header {
  delimiter: string;
  index: number;
  cells: string[];
  /** The columns of the longitude and the latitude. */
  place: number[];
  faults: string[];
}

type DecimalMark = "." | ",";

/** A field that a clause compares with a value. */
interface Compared {
  type: string;
  /** None for a service's. */
  holds?: Set<ValueKind>;
  /** In which a service reads a time. None is UTC. */
  zone?: string | null;
  /** Whether a number is to be compared with its text as text. */
  quotesNumbers?: boolean;
}

type Test = [operator: string, literal: string];
