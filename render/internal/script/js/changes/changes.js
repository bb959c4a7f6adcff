// Applies the changes that a server sends with live.Update.

import { cast, fit, fly, select } from "./camera.js";
import { attempt, enqueue, jobOf, mapOf } from "../elements/jobs.js";
import { checkKeys, revive, setProperty } from "../elements/properties.js";
import { edit } from "../features/edits.js";
import { discard, isAlive, refresh } from "../layers/layers.js";
import { entryOf, layerIn, newPass, put, sweep } from "../layers/tree.js";
import { checkKey } from "../sdk/guards.js";

/**
 * @param {string} text
 * @param {Element | null} _holder the parent of the update's template
 * @returns {Update}
 */
export function readUpdate(text, _holder) {
  return JSON.parse(text);
}

/**
 * @param {Element} element
 * @param {Change[]} changes
 */
export function applyChanges(element, changes) {
  const job = jobOf(element);
  enqueue(job, async () => {
    await job.el.componentOnReady?.();
    for (const change of changes) {
      const kind = change.op === "set" ? "property" : change.name ? "layer" : "update";
      await attempt(job, kind, change.name || element.id, () => apply(job, change));
    }
  });
}

/** @type {(job: Job, change: Change) => Promise<unknown>} */
async function apply(job, { op, name, value }) {
  if (op === "set") {
    if (!(name in job.el)) {
      throw new Error(`<${job.el.localName}> has no such property`);
    }
    return setProperty(job, name, value);
  }
  const map = await mapOf(job);
  if (op === "put") {
    const pass = newPass(job.entries, map);
    const { layer } = await put(job, value, pass);
    if (isAlive(layer) && !layer.parent) {
      map.layers.addMany([layer]);
    }
    return sweep(pass.stale, pass);
  }
  if (op === "goTo") {
    await revive(job, value);
    return fly(job, "update", job.el.id, await cast(value.geometry), value.scale);
  }
  const layer = layerIn(map, name);
  const entry = entryOf(layer);
  switch (op) {
    case "remove":
      // The entry of a rendered layer stays, so that rendering the same again does not undo this.
      return (sweep(entry.text ? entry.members : [entry], newPass(job.entries)), discard(entry));
    case "show":
      return (layer.visible = value);
    case "refresh":
      return refresh(job, entry);
    case "filter":
      return filter(entry, layer, value);
    case "upsert":
      checkKeys(value, checkKey);
      return edit(
        job,
        entry,
        layer,
        new Map(
          value.data.map((item) => [
            `${item.id}`,
            { id: item.id ?? "", item: { ...item, type: "Feature" } },
          ]),
        ),
        [],
      );
    case "delete":
      return edit(job, entry, layer, new Map(), value);
    case "select":
      return select(job, layer, value);
    case "fit":
      return fit(job, layer, value);
  }
  throw new Error(`unknown change "${op}"`);
}

/** @type {(entry: Entry, layer: Layer, clause: string) => Promise<void>} */
async function filter(entry, layer, clause) {
  if (!("definitionExpression" in layer)) {
    throw new Error("a layer of this type has no where clause");
  }
  layer.definitionExpression = entry.filter = clause || null;
  // The SDK would draw nothing and only log a bad clause. Asking it costs no request where the data is here.
  if (entry.rows?.size || (/geojson|csv/.test(layer.type) && !entry.inline)) {
    await layer.load();
    if (!entry.blank) {
      await layer.queryFeatureCount();
    }
  }
}
