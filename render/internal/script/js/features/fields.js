// Works out a layer's fields from all its features, so that the SDK has nothing to guess.

import { propertiesOf } from "./ids.js";
import { pathsIn, withPaths } from "./nested.js";
import { convertValue } from "./values.js";

export const OBJECT_ID = "arcgis_templ_oid";

const BOOLEAN_DOMAIN = {
  type: "coded-value",
  name: "boolean",
  codedValues: [
    { code: 0, name: "false" },
    { code: 1, name: "true" },
  ],
};

/**
 * Returns the name that the SDK would give a property, by which clauses know it.
 * @param {string} property
 */
function fieldName(property) {
  const name = property.trim().replace(/[^\w\u0080-\uffff]+/g, "_");
  return /^[\d_]|^$/.test(name) ? `F${name}` : name;
}

/**
 * Returns what finds a column as the SDK finds a field: by its very name, or else loosely.
 * @template {{name: string}} T
 * @param {T[]} columns
 */
export function finderOf(columns) {
  /** @param {string} name */
  const loosely = (name) => fieldName(name).toLowerCase();
  const lastFirst = columns.toReversed();
  const exact = new Map(lastFirst.map((column) => [column.name, column]));
  const loose = new Map(lastFirst.map((column) => [loosely(column.name), column]));
  return (/** @type {string} */ name) => exact.get(name) ?? loose.get(loosely(name));
}

/**
 * Returns a declared type in the SDK's own spelling, unless it leaves the choice to the values.
 * @param {Field | undefined} field
 */
export function declaredType(field) {
  const type = field?.type
    ?.replace("esriFieldType", "")
    .replace(/(?<=[a-z])(?=[A-Z])/g, "-")
    .toLowerCase();
  if (type === "boolean") {
    return "small-integer";
  }
  return type === "oid" ? undefined : type;
}

/** @param {Pick<Column, "holds" | "declared"> & {isTimeField: boolean}} column */
function typeOf({ holds, declared, isTimeField }) {
  const finite = [...holds].filter((kind) => kind !== "endless");
  /** @param {ValueKind[]} kinds */
  const holdsOnly = (...kinds) => finite.length > 0 && finite.every((kind) => kinds.includes(kind));
  const type = declaredType(declared);
  if (isTimeField) {
    return "date";
  }
  // As a moment, a day would be the day before anywhere west of Greenwich.
  if (holdsOnly("day") && (!type || type === "date")) {
    return "date-only";
  }
  if (type) {
    return type;
  }
  if (holdsOnly("day", "time")) {
    return "date";
  }
  if (holdsOnly("number")) {
    return "double";
  }
  return holdsOnly("boolean") ? "small-integer" : "string";
}

/**
 * @param {string} name
 * @param {Set<string>} taken
 */
export function unusedName(name, taken) {
  let unused = name;
  while (taken.has(unused)) {
    unused += "_";
  }
  taken.add(unused);
  return unused;
}

/**
 * Adds what the server's type of row says, as if a feature had such values.
 * @param {Survey["properties"]} properties
 * @param {RowField[]} rowFields
 */
function withRowFields(properties, rowFields) {
  /** @type {Survey["properties"]} */
  const typed = new Map(rowFields.map(({ name, kind }) => [name, new Set(kind ? [kind] : [])]));
  for (const [name, holds] of properties) {
    typed.set(name, new Set([...(typed.get(name) ?? []), ...holds]));
  }
  return typed;
}

export class Schema {
  /**
   * By property.
   * @type {Map<string, Column>}
   */
  columns = new Map();

  /**
   * @param {Survey["properties"]} properties
   * @param {LayerDefinition} definition
   * @param {Survey["paths"]} paths
   */
  constructor(properties, definition, paths = new Map()) {
    const { fields = [], rowFields = [], timeInfo } = definition;
    /** The paths into objects that the definition names. Each is a field too. */
    this.paths = [...pathsIn(definition)].filter(
      (path) => paths.has(path.split(".")[0]) && !properties.has(path),
    );
    const kinds = withRowFields(properties, rowFields);
    this.paths.forEach((path) => kinds.set(path, paths.get(path) ?? new Set()));
    const findProperty = finderOf([...kinds.keys()].map((name) => ({ name })));
    const taken = new Set(fields.map(({ name }) => name));
    /** @type {Map<string, Field>} */
    const declarations = new Map();
    for (const field of fields) {
      const property = findProperty(field.name)?.name;
      const isFree = property === field.name || (property && !taken.has(property));
      declarations.set(isFree ? property : field.name, field);
    }
    const findTimeField = finderOf(
      [timeInfo?.startField, timeInfo?.endField].flatMap((name) => (name ? { name } : [])),
    );
    for (const property of new Set([...declarations.keys(), ...kinds.keys()])) {
      const declared = declarations.get(property);
      // A property that is a field's name already keeps it, against one that only turns into it.
      const wanted = fieldName(property);
      const free = wanted !== property && kinds.has(wanted) ? `${wanted}_` : wanted;
      const name = declared?.name ?? unusedName(free, taken);
      const holds = new Set(kinds.get(property));
      const isTimeField = findTimeField(name) !== undefined;
      const type = typeOf({ holds, declared, isTimeField });
      this.columns.set(property, { property, name, type, holds, declared });
    }
    this.objectIdField = unusedName(OBJECT_ID, taken);
    this.find = finderOf([...this.columns.values()]);
  }

  /** @returns {Field[]} */
  fields() {
    const fields = [...this.columns.values()].map(({ property, name, type, holds, declared }) => {
      const isBoolean = holds.size === 1 && holds.has("boolean") && type !== "string";
      const domain = isBoolean ? { domain: BOOLEAN_DOMAIN } : {};
      // The SDK would drop a feature that lacks a required value, and not change one that is fixed.
      return {
        alias: property,
        ...domain,
        ...declared,
        name,
        type,
        editable: true,
        nullable: true,
      };
    });
    // The SDK files each field under its lower case too, over an earlier field of that name.
    const shadows = new Set(
      fields.flatMap(({ name }) => (name === name.toLowerCase() ? [] : name.toLowerCase())),
    );
    const isShadowed = (/** @type {Field} */ { name }) => shadows.has(name);
    return [
      ...fields.filter((field) => !isShadowed(field)),
      ...fields.filter(isShadowed),
      { name: this.objectIdField, type: "oid" },
    ];
  }

  /**
   * Returns a row's attributes for the SDK. A value that its field cannot hold is left out.
   * @param {Row} row
   * @param {Faults} faults
   */
  attributesOf({ id, item }, faults) {
    const own = propertiesOf(item);
    const properties = this.paths.length > 0 ? withPaths(own, this.paths) : own;
    /** @type {Keyed} */
    const attributes = {};
    for (const property of Object.keys(properties)) {
      const column = this.columns.get(property);
      if (!column) {
        faults.add(id, `the layer has no field "${property}", so that value is left out`);
        continue;
      }
      const { name, type } = column;
      const value = properties[property] === null ? null : convertValue(properties[property], type);
      if (value === undefined) {
        faults.add(id, `the ${type} field "${name}" cannot hold its value, which is left out`);
      }
      attributes[name] = value ?? null;
    }
    return attributes;
  }
}
