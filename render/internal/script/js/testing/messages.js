// Writes messages as package live does.

/** @param {number} shade of red */
export function dots(shade) {
  return { type: "simple", symbol: { type: "simple-marker", color: [shade, 0, 0, 1] } };
}

export const REFUSED_RENDERER = { type: "rest-renderer", json: { type: "unheard-of" } };

/**
 * Returns a point on the equator.
 * @param {number | string} id
 * @param {string} name
 * @param {number} longitude
 * @param {Keyed} [more] properties
 */
export function spot(id, name, longitude = 0, more = {}) {
  const geometry = { type: "Point", coordinates: [longitude, 0] };
  return { type: "Feature", id, geometry, properties: { name, ...more } };
}

/** @param {Keyed} feature a point, which becomes the middle of a line */
export function asLine(feature) {
  const [x] = feature.geometry.coordinates;
  const coordinates = [-1, 1].map((step) => [x + step, 0]);
  return { ...feature, geometry: { type: "LineString", coordinates } };
}

/** @param {Keyed} feature a point */
export function asGraphic({ id, geometry, properties }) {
  const [x, y] = geometry.coordinates;
  return { geometry: { type: "point", x, y }, attributes: { id, ...properties } };
}

/** @param {Keyed[]} features */
export function collection(...features) {
  return { type: "FeatureCollection", features };
}

/** @param {Keyed[]} features */
export function textOf(...features) {
  return JSON.stringify(collection(...features));
}

export const popupTemplate = { title: "{name}" };

/**
 * @param {string} id
 * @param {Keyed[]} features
 * @param {Keyed} [more] settings
 */
export function inline(id, features, more) {
  return { type: "geojson", id, data: collection(...features), popupTemplate, ...more };
}

/**
 * @param {string} id
 * @param {string} url
 * @param {Keyed} [more] settings
 */
export function fetched(id, url, more) {
  return { type: "geojson", id, url, popupTemplate, ...more };
}

export const morph = (...layers) => ({ layers });
export const set = (name, value) => ({ op: "set", name, value });
export const put = (layer) => ({ op: "put", name: layer.id, value: layer });
export const remove = (name) => ({ op: "remove", name });
export const show = (name, value) => ({ op: "show", name, value });
export const refresh = (name) => ({ op: "refresh", name });
export const filter = (name, value) => ({ op: "filter", name, value });
export const setLayer = (name, property, value) => ({
  op: "setLayer",
  name,
  value: { property, value },
});
export const upsert = (name, ...data) => ({ op: "upsert", name, value: { data } });
export const erase = (name, ...value) => ({ op: "delete", name, value });
export const select = (name, value) => ({ op: "select", name, value });
export const highlight = (name, ...value) => ({ op: "highlight", name, value });
export const edit = (name, value) => ({ op: "edit", name, value });
export const fit = (name, ...value) => ({ op: "fit", name, value });
export const goTo = (x, scale) => ({
  op: "goTo",
  value: { geometry: { type: "point", x, y: 0 }, scale },
});
