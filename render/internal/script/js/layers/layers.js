// Builds the layer of an entry.

import { report, reportedElsewhere } from "../common/report.js";
import { isObject } from "../common/values.js";
import { enqueue } from "../elements/jobs.js";
import { revive } from "../elements/properties.js";
import { relink } from "../elements/refs.js";
import { supply } from "../features/features.js";
import { adapt } from "./adapt.js";
import { load } from "../sdk/modules.js";
import { LAYER_CLASSES } from "../vocabulary.js";

const LAYERS = new Map(Object.entries(LAYER_CLASSES));

/** @type {WeakMap<Layer, Entry>} */
export const entries = new WeakMap();

/** @type {(layer: Layer | undefined) => layer is Layer} */
export const isAlive = (layer) => layer?.destroyed === false;

/** @type {(entry: {layer?: Layer}) => void} */
export function discard({ layer }) {
  if (isAlive(layer)) {
    layer.destroy();
  }
}

/** @type {(settings: LayerDefinition) => string} */
export const nameOf = ({ title, id, url, urlTemplate, portalItem, type = "" }) =>
  title || id || url || urlTemplate || portalItem?.id || type;

/** @type {(job: Job, entry: Pick<Entry, "settings" | "rows" | "inline">) => Promise<Layer>} */
export async function construct(job, { settings, rows, inline }) {
  const { type = "", ...props } = structuredClone(settings);
  if (!LAYERS.has(type)) {
    throw new Error(`unknown layer type "${type}"`);
  }
  adapt(type, props);
  const [Class] = await Promise.all([
    /** @type {Promise<LayerClass>} */ (load(`esri/layers/${LAYERS.get(type)}`)),
    revive(job, props),
  ]);
  const blob = inline && rows && (await supply(job, props, [...rows.values()]));
  const layer = new Class(props);
  if (blob) {
    layer.addHandles({ remove: () => URL.revokeObjectURL(blob) });
  }
  return layer;
}

// Gives the entry a new layer, which takes the place of its old one.
/** @type {(job: Job, entry: Entry) => Promise<void>} */
export async function build(job, entry) {
  if (!entry.inline) {
    entry.rows = undefined;
  }
  const { layer: old, settings } = entry;
  const layer = await construct(job, entry);
  if (job.signal.aborted) {
    return layer.destroy();
  }
  entries.set((entry.layer = layer), entry);
  let reported = false;
  /** @type {(error: unknown) => void} */
  const fail = (error) => {
    // An abort says only that the layer or its view was taken away while it loaded.
    const aborted = layer.destroyed || (isObject(error) && error.name === "AbortError");
    if (!reported && !aborted && !entry.blank) {
      report(job.el, "layer", nameOf(settings), error);
    }
    reported = true;
  };
  entry.blank = false;
  layer.load().then(() => {
    // With no features, the SDK could not learn their shape and fields, and never will.
    entry.blank =
      settings.type === "geojson" &&
      !entry.inline &&
      !layer.fullExtent &&
      !(settings.fields && settings.geometryType);
  }, fail);
  // A layer can load and still not draw: a scene layer on a flat map, for one.
  layer.on("layerview-create-error", (event) => fail(event.error));
  layer.on("refresh", () => {
    if (!entry.inline) {
      entry.rows = undefined;
    }
    if (entry.blank) {
      enqueue(job, () => entry.blank && isAlive(entry.layer) && build(job, entry));
    }
  });
  if (entry.filter !== undefined) {
    layer.definitionExpression = entry.filter;
  }
  if (isAlive(old)) {
    layer.visible = old.visible;
    const siblings = old.parent?.layers;
    siblings?.add(layer, siblings.indexOf(old));
    if (layer.layers && old.layers) {
      layer.layers.addMany(old.layers.toArray());
    }
    old.destroy();
  }
  relink(settings.id);
}

/** @type {(job: Job, entry: Entry) => Promise<unknown>} */
export async function refresh(job, entry) {
  const { layer } = entry;
  await layer?.load().catch(reportedElsewhere);
  // A blank layer that took upserts goes back to its URL.
  const refetch = entry.inline && entry.settings.url;
  if (refetch) {
    entry.inline = false;
  }
  if (!layer || refetch || entry.blank || (entry.key && layer.loadError)) {
    return build(job, entry);
  }
  // There is nothing to fetch, and upserts would be lost.
  if (entry.inline || layer.graphics) {
    return;
  }
  if (!layer.refresh) {
    throw new Error("the SDK cannot refresh a layer of this type");
  }
  return new Promise((resolve) => {
    const handle = layer.on("refresh", () => resolve(handle.remove()));
    layer.refresh?.();
  });
}
