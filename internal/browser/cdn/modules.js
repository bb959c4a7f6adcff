// The modules of @arcgis/core that the stand-in CDN serves, for the release that is being bundled.

import {
  AMD_PROJECTION,
  LAYER_MODULES,
  MODULES,
} from "../../../render/internal/script/js/sdk/names.js";

const projection = process.argv[2]?.startsWith("4.") ? AMD_PROJECTION : MODULES.projection;

// Those that the browser script asks for.
export const scriptModules = [
  ...Object.values({ ...MODULES, projection }),
  ...LAYER_MODULES.values(),
].map((name) => name.slice("esri/".length));

export const modules = [...scriptModules, "Map", "geometry/Point", "intl", "kernel"];
