// Keeps the features of a layer whose data is in the browser, by id. The SDK
// cannot: it gives each added feature an object id of its own choosing.

import { revive } from "../elements/properties.js";
import { fromGeoJSON, hasHeight } from "./geometry.js";

export const OID = "__OBJECTID";

/** @type {(settings: LayerDefinition) => string} */
const oidFieldOf = ({ objectIdField, fields }) =>
  objectIdField ?? fields?.find(({ type }) => /oid$/i.test(type))?.name ?? OID;

/** @type {(item: Item) => Keyed | undefined} */
const attributesOf = (item) => item.properties ?? item.attributes;

/** @type {(item?: Item) => boolean} */
export const isGeoJSON = (item) => item?.type === "Feature";

// Takes the inline features out of a definition, and leaves a mark of their kind.
/** @type {(settings: LayerDefinition) => Item[] | undefined} */
export function takeItems(settings) {
  const { type, data, source } = settings;
  if (type === "feature" && source) {
    return ((settings.source = []), source);
  }
  if (type !== "geojson" || !data) {
    return;
  }
  settings.data = { type: isGeoJSON(data) ? "FeatureCollection" : data.type, crs: data.crs };
  return isGeoJSON(data) ? [data] : (data.features ?? []);
}

/** @type {(items: Item[], settings: LayerDefinition) => Rows} */
export function rowsOf(items, settings) {
  const field = oidFieldOf(settings);
  /** @type {Rows} */
  const rows = new Map();
  items.forEach((item, i) => {
    if (!item) {
      return;
    }
    const id = item.id ?? /** @type {ID | undefined} */ (attributesOf(item)?.[field]) ?? i + 1;
    rows.set(rows.has(`${id}`) ? `${id} ${i}` : `${id}`, { id, item });
  });
  return rows;
}

// The rows of a layer that the SDK fetched have no items.
/** @type {(entry: Entry, layer: Layer) => Promise<Rows>} */
export const rowsIn = async (entry, layer) =>
  (entry.rows ??= new Map(
    entry.blank
      ? []
      : (await layer.queryObjectIds({ where: "1=1" })).map((oid) => [
          `${oid}`,
          { id: oid, oid, item: {} },
        ]),
  ));

/** @type {(rows: Iterable<Row>) => Shape | undefined} */
export function firstShape(rows) {
  for (const { item } of rows) {
    if (item.geometry) {
      return isGeoJSON(item) ? fromGeoJSON(item.geometry, true) : item.geometry;
    }
  }
}

/** @type {(job: Job, rows: Row[], field: string, hasZ: boolean, defaults?: Keyed) => Promise<Keyed[]>} */
export async function graphicsOf(job, rows, field, hasZ, defaults) {
  /** @type {Keyed[]} */
  const typed = [];
  const graphics = rows.map(({ item, oid }) => {
    const attributes = { ...defaults, ...attributesOf(item), [field]: oid };
    if (isGeoJSON(item)) {
      return { geometry: item.geometry && fromGeoJSON(item.geometry, hasZ), attributes };
    }
    return typed[typed.push({ ...structuredClone(item), attributes }) - 1];
  });
  await revive(job, { typed });
  return graphics;
}

// Puts the rows in a new layer's properties. Returns the URL that GeoJSON is then read from.
/** @type {(job: Job, props: LayerDefinition, rows: Row[]) => Promise<string | undefined>} */
export async function supply(job, props, rows) {
  const field = (props.objectIdField = oidFieldOf(props));
  const numbered =
    rows.every(({ id }) => Number.isInteger(id)) &&
    new Set(rows.map(({ id }) => id)).size === rows.length;
  rows.forEach(
    (row, i) =>
      (row.oid =
        /** @type {ID | undefined} */ (attributesOf(row.item)?.[field]) ??
        (numbered ? row.id : i + 1)),
  );
  const shape = firstShape(rows);
  // A layer with no geometry type is a table, which cannot be drawn.
  if (!shape) {
    props.geometryType ??= "point";
  }
  if (props.source) {
    return void (props.source = await graphicsOf(job, rows, field, props.hasZ ?? hasHeight(shape)));
  }
  // With its id, the SDK would take over any property that happens to equal it.
  const features = rows.map(({ item, oid }) => ({
    ...item,
    id: undefined,
    properties: { ...item.properties, [field]: oid },
  }));
  const blob = new Blob([JSON.stringify({ type: "FeatureCollection", ...props.data, features })], {
    type: "application/json",
  });
  delete props.data;
  return (props.url = URL.createObjectURL(blob));
}
