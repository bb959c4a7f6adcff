// Starts the SDK's worker for GeoJSON while a server is still working on the first data.

import { reportedElsewhere } from "../common/report.js";
import { classOf } from "./construct.js";

export const NO_FEATURES = 'data:application/json,{"type":"FeatureCollection","features":[]}';

let hasStarted = false;

/** @param {Component} element */
async function loadEmptyLayer(element) {
  const GeoJSONLayer = await classOf("geojson");
  const layer = new GeoJSONLayer({ url: NO_FEATURES, geometryType: "point" });
  const drawer = async () => {
    await element.componentOnReady?.();
    await element.view.importLayerView?.(layer);
  };
  await Promise.all([layer.load(), drawer()]).finally(() => layer.destroy());
}

/**
 * What fails here fails again for the real layer, which reports it.
 * @param {Component} element
 */
export function warmUp(element) {
  if (!hasStarted) {
    hasStarted = true;
    loadEmptyLayer(element).catch(reportedElsewhere);
  }
}
