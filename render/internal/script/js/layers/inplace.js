// Sets some keys of an entry's definition on the layer that it has.

import { reportedElsewhere } from "../common/report.js";
import { pick } from "../common/values.js";
import { revive } from "../sdk/revive.js";
import { WHOLE_KEYS, propsOf } from "./adapt.js";
import { assign, classOf } from "./construct.js";
import { NO_FEATURES } from "./warmup.js";

// Where a definition leaves these out, loading fills them in.
const LOADED = /^(renderer|title|copyright|labelingInfo|minScale|maxScale)$/;

/**
 * Only the SDK knows what a layer has in place of values that are no longer given.
 * @param {Entry} entry
 * @param {Layer} layer
 * @param {string[]} keys
 */
async function restoreDefaults(entry, layer, keys) {
  const isGroupOfParts = layer.type !== entry.settings.type;
  const props = isGroupOfParts ? {} : propsOf(entry);
  if (entry.store && layer.geometryType) {
    const empty = layer.type === "geojson" ? { url: NO_FEATURES } : { source: [] };
    Object.assign(props, empty, { geometryType: layer.geometryType, objectIdField: "id" });
  }
  const [Class] = await Promise.all([classOf(layer.type), revive(props, entry.maker)]);
  const twin = new Class(props);
  if (!entry.gate && (props.portalItem || keys.some((key) => LOADED.test(key)))) {
    await twin.load().catch(reportedElsewhere);
  }
  for (const key of keys) {
    layer[key] = twin[key];
  }
  twin.destroy();
}

/**
 * @param {Entry} entry
 * @param {Layer} layer
 * @param {Keyed} props
 * @param {string[]} keys
 */
async function setKeys(entry, layer, props, keys) {
  await assign(
    entry,
    layer,
    pick(props, (key) => keys.includes(key)),
  );
  const dropped = keys.filter((key) => !(key in entry.definition));
  if (dropped.length > 0) {
    await restoreDefaults(entry, layer, dropped);
  }
}

/**
 * @param {Entry} entry
 * @param {string[]} keys
 */
export async function setInPlace(entry, keys) {
  const { drawing } = entry;
  const layer = /** @type {Layer} */ (entry.layer);
  if (layer.graphics && keys.includes("renderer")) {
    drawing?.update(entry.store?.rows.keys() ?? []);
  }
  if (!drawing || drawing.parts[0].layer === layer) {
    const own = keys.filter((key) => !(layer.graphics && key === "renderer"));
    await setKeys(entry, layer, propsOf(entry, drawing?.plan, drawing?.parts[0].kind), own);
    return;
  }
  const ofWhole = keys.filter((key) => WHOLE_KEYS.has(key));
  const ofParts = keys.filter((key) => !WHOLE_KEYS.has(key));
  await setKeys(entry, layer, propsOf(entry), ofWhole);
  layer.listMode = layer.listMode === "hide" ? "hide" : "hide-children";
  for (const part of drawing.parts) {
    await setKeys(entry, part.layer, propsOf(entry, drawing.plan, part.kind), ofParts);
  }
}
