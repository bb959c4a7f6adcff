// Gives the SDK the address of a layer's tiles, as Leaflet, OpenLayers or MapLibre write it too.

const SERVERS = /\{(?:s|subDomain|(\w)-(\w)|switch:([^}]+))\}/i;

/** What other libraries' placeholders are to the SDK, which asks for no sharper tiles. */
const SYNONYMS = new Map([
  ["zoom", "{z}"],
  ["r", ""],
  ["ratio", ""],
  ...["z", "x", "y", "level", "col", "row"].map(
    (name) => /** @type {const} */ ([name, `{${name}}`]),
  ),
]);

/**
 * The SDK takes the host of a relative template for "null".
 * @param {string} template
 */
function absolute(template) {
  if (/^(\w+:|\/\/)/.test(template)) {
    return template;
  }
  // Resolving would escape the braces, so "_" stands in for all from the first one on.
  return template.replace(/^[^{]*/, (start) =>
    new URL(`${start}_`, document.baseURI).href.slice(0, -1),
  );
}

/**
 * Returns the servers that a template takes turns with.
 * @param {string} template
 * @param {string[]} [given]
 */
function serversOf(template, given) {
  const [placeholder = "", first, last, listed] = SERVERS.exec(template) ?? [];
  if (first) {
    const [from, to] = [first.charCodeAt(0), last.charCodeAt(0)];
    return Array.from({ length: to - from + 1 }, (_, i) => String.fromCharCode(from + i));
  }
  const usual = placeholder === "{s}" ? ["a", "b", "c"] : [];
  return listed?.split(",") ?? (given?.length ? [...given] : usual);
}

/**
 * @param {LayerDefinition} definition
 * @returns {{urlTemplate: string, subDomains?: string[]}}
 */
export function tileAddress({ urlTemplate = "", subDomains }) {
  const template = absolute(urlTemplate).replace(
    /\{(\w+)\}/g,
    (whole, name) => SYNONYMS.get(name.toLowerCase()) ?? whole,
  );
  const servers = serversOf(template, subDomains);
  if (servers.length === 0 || !SERVERS.test(template)) {
    return { urlTemplate: template };
  }
  // The SDK takes turns only in a host that has a dot.
  const host = /\/\/([^/]*)/.exec(template)?.[1] ?? "";
  return SERVERS.test(host) && host.includes(".")
    ? { urlTemplate: template.replace(SERVERS, "{subDomain}"), subDomains: servers }
    : { urlTemplate: template.replace(SERVERS, () => servers[0]) };
}

/**
 * Returns the address of tiles that hold features.
 * @param {LayerDefinition} definition
 * @param {number} [stamp] that gets past the browser's cache
 */
export function featureTilesAddress({ tiles = "", customParameters, apiKey }, stamp) {
  const [path, ...rest] = tileAddress({ urlTemplate: tiles }).urlTemplate.split("?");
  const more = Object.entries({ ...customParameters, token: apiKey, _ts: stamp })
    .filter(([, value]) => value != null)
    .map((pair) => pair.map((part) => encodeURIComponent(String(part))).join("="));
  // The SDK would take a plus for itself, and Go writes one for a space.
  const query = [rest.join("?").replaceAll("+", "%20"), ...more].filter(Boolean).join("&");
  return query ? `${path}?${query}` : path;
}

/**
 * Returns a message for each placeholder that the SDK would leave empty.
 * @param {LayerDefinition} definition
 */
export function unservedPlaceholders(definition) {
  const { urlTemplate } =
    definition.type === "web-tile" && definition.urlTemplate ? tileAddress(definition) : {};
  const all =
    urlTemplate?.match(/\{(?!(?:[xyz]|level|col|row)\}|subDomain\}(?<=\/\/[^/]*))[^}]*\}/g) ?? [];
  return all.map(
    (name) =>
      `its URLTemplate has ${name}, which cannot be filled in; it may have {z}, {x}, {y} and {s}`,
  );
}
