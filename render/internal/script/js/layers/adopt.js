// Lets updates change the features of a layer that the script did not fill, such as a web map's.

import { Plan } from "../features/plan.js";
import { FeatureStore } from "../features/store.js";
import { Drawing } from "./drawing.js";
import { Part, partByLayer } from "./part.js";
import { isService } from "./verify.js";

/**
 * Its own features are known by their object ids, and its fields and shape stay as they are.
 * @param {Entry} entry
 * @param {StandAside} standAside
 */
export async function adopt(entry, standAside) {
  const layer = /** @type {Layer} */ (entry.layer);
  const isLocal = layer.type === "feature" && !isService(layer) && !layer.portalItem;
  if (!isLocal && layer.type !== "geojson" && !layer.graphics) {
    throw new Error(
      "only a GeoJSON layer, a graphics layer or a feature layer with a source has features to change",
    );
  }
  const objectIds = layer.graphics ? [] : await standAside(layer.queryObjectIds({ where: "1=1" }));
  const fields = layer.fields?.map(({ name, type }) => ({ name, type }));
  const { geometryType, hasZ } = layer;
  const definition = { fields, geometryType, hasZ };
  const store = new FeatureStore(definition);
  const plan = new Plan(store, definition);
  const part = new Part(plan, layer.graphics ? undefined : plan.kinds[0]);
  part.layer = layer;
  for (const objectId of objectIds) {
    const source = { text: "", path: [], isGeoJSON: true };
    const row = { id: String(objectId), item: {}, shapes: [], index: 0, source, isForeign: true };
    store.rows.set(row.id, [row]);
    part.add(row, objectId);
  }
  Object.assign(entry, { store, drawing: new Drawing(entry, plan, [part]), isAdopted: true });
  if (!layer.graphics) {
    const handle = layer.on("refresh", () => {
      handle.remove();
      partByLayer.delete(layer);
      Object.assign(entry, { store: undefined, drawing: undefined, isAdopted: false });
    });
  }
}
