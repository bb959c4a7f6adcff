// Gives a feature back as it was sent: the same id, keys, types and digits.

import { isObject } from "../common/values.js";
import { converterFor } from "./crs.js";
import { membersOf, objectText, textAt } from "./json.js";

/**
 * Returns the shapes of a row that was not sent in degrees, as one geometry that is.
 * @param {Row} row
 */
function convertedGeometry({ item, source, shapes }) {
  const ownCRS = isObject(item.geometry) ? item.geometry.crs : undefined;
  if (shapes.length === 0 || !converterFor(ownCRS ?? item.crs ?? source.crs)) {
    return undefined;
  }
  return shapes.length === 1 ? shapes[0] : { type: "GeometryCollection", geometries: shapes };
}

/**
 * Returns a row as the text of a GeoJSON Feature.
 * @param {Row} row
 * @param {Shape | null} [geometry] to give in place of its own, as a graphic must
 */
export function featureText(row, geometry = convertedGeometry(row)) {
  const { text, path, isSingle, isGeoJSON } = row.source;
  const ownPath = isSingle ? path : [...path, row.index];
  const sent = membersOf(text ? textAt(text, ownPath) : JSON.stringify(row.item));
  const properties = sent.get(isGeoJSON ? "properties" : "attributes") ?? "{}";
  const members = (isGeoJSON ? sent : new Map()).set("type", '"Feature"');
  if (row.idProperty) {
    members.set("id", textAt(properties, [row.idProperty]));
  } else {
    // A position is its own JSON.
    members.set("id", (String(row.item.id) === row.id && sent.get("id")) || row.id);
  }
  if (geometry !== undefined) {
    members.set("geometry", JSON.stringify(geometry));
    members.delete("bbox");
    members.delete("crs");
  }
  if (!isGeoJSON || !properties.startsWith("{")) {
    members.set("properties", properties.startsWith("{") ? properties : "null");
  }
  return objectText(members);
}
