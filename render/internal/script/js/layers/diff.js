// Changes a layer in place, where the SDK can.

import { reportedElsewhere } from "../common/report.js";
import { isSame } from "../common/values.js";
import { revive } from "../elements/properties.js";
import { replaceRows } from "../features/edits.js";
import { rowsOf } from "../features/features.js";
import { build, construct, isAlive, refresh } from "./layers.js";

// The SDK reads these only while a layer loads.
const FIXED =
  /^(type|url|data|source|style|fields|has[ZM]|layerId|portalItem|geometryType|spatialReference|delimiter|activeLayer|serviceMode|urlTemplate|subDomains|ti[ml]eInfo)$|(Id|tude)Fields?$/;
// Where a definition leaves these out, loading fills them in.
const LOADED = /^(renderer|title|copyright|labelingInfo|m..Scale)$/;
// The user or an update may have changed these since the definition last named them.
const VOLATILE = /^(visible|opacity|definitionExpression)$/;

/** @type {(url?: string) => string | undefined} */
const pathOf = (url) => url?.split("?")[0];

// Makes an entry's layer follow settings and, if they are given, items.
/** @type {(job: Job, entry: Entry, settings: LayerDefinition, items?: Item[], forced?: boolean) => Promise<unknown>} */
export async function change(job, entry, settings, items, forced) {
  const { layer, settings: before } = entry;
  const keys = Object.keys({ ...before, ...settings }).filter(
    (key) =>
      !isSame(before[key], settings[key]) || (forced && key in settings && VOLATILE.test(key)),
  );
  const rows = items && rowsOf(items, settings);
  entry.settings = settings;
  if (keys.includes("definitionExpression")) {
    entry.filter = undefined;
  }
  // These two send a URL's query with each request, and so can take another.
  const requery =
    /^(geojson|csv)$/.test(`${settings.type}`) && pathOf(before.url) === pathOf(settings.url);
  /** @type {(key: string) => boolean} */
  const isFixed = (key) =>
    key === "url" ? !requery : key === "sublayers" ? !settings[key] : FIXED.test(key);
  if (!isAlive(layer) || layer.loadError || keys.some(isFixed)) {
    entry.inline = !!(settings.data || settings.source);
    if (rows) {
      entry.rows = rows;
    }
    // The new layer takes this from the old.
    if (isAlive(layer) && keys.includes("visible")) {
      layer.visible = settings.visible !== false;
    }
    return build(job, entry);
  }
  const refetch = keys.includes("url") || keys.includes("customParameters");
  if (refetch) {
    // Setting a URL adds its query to the parameters.
    layer.customParameters = null;
    keys.push(
      ...["customParameters", "url"].filter((key) => key in settings && (requery || key !== "url")),
    );
  }
  await assign(job, entry, layer, keys);
  if (refetch) {
    await refresh(job, entry);
  }
  if (rows) {
    await replaceRows(job, entry, layer, rows);
  }
}

/** @type {(job: Job, entry: Entry, layer: Layer, keys: string[]) => Promise<void>} */
async function assign(job, { settings, rows, inline }, layer, keys) {
  const values = Object.fromEntries(keys.map((key) => [key, structuredClone(settings[key])]));
  await revive(job, values);
  const dropped = keys.filter((key) => !(key in settings));
  // Only the SDK knows what a layer has in place of a value that is no longer given.
  const twin = dropped.length
    ? await construct(job, {
        settings,
        inline,
        rows: structuredClone(new Map([...(rows ?? [])].slice(0, 1))),
      })
    : null;
  if (settings.portalItem || dropped.some((key) => LOADED.test(key))) {
    await twin?.load().catch(reportedElsewhere);
  }
  for (const key of keys) {
    layer[key] = key in settings ? values[key] : twin?.[key];
  }
  twin?.destroy();
}
