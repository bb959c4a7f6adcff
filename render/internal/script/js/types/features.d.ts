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

/** Where a list of features lies, and how to read it. */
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

type ValueKind = "number" | "boolean" | "day" | "time" | "text";

/** A property, and the field of the SDK's that holds it. */
interface Column {
  property: string;
  name: string;
  type: string;
  holds: Set<ValueKind>;
  declared?: Field;
}
