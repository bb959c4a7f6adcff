// The modules of @arcgis/core that the stand-in CDN serves, for the release that is being bundled.

const layers =
  "CSV Feature GeoJSON Graphics Group Imagery MapImage Scene Tile VectorTile WebTile WMS WMTS".split(
    " ",
  );

// Those that the browser script asks for.
export const scriptModules = [
  "Graphic",
  "config",
  "request",
  "core/reactiveUtils",
  "geometry/support/webMercatorUtils",
  process.argv[2]?.startsWith("4.") ? "geometry/projection" : "geometry/operators/projectOperator",
  ...["geometry", "renderers", "symbols"].map((family) => `${family}/support/jsonUtils`),
  ...layers.map((kind) => `layers/${kind}Layer`),
];

export const modules = [...scriptModules, "Map", "geometry/Point", "intl"];
