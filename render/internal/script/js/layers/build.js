// Gives an entry a new layer, which takes the place of its old one.

import { isAbort, reportedElsewhere } from "../common/report.js";
import { propsOf } from "./adapt.js";
import { construct } from "./construct.js";
import { pathOf } from "./diff.js";
import { built, entryByLayer, isAlive, redrawing } from "./entry.js";
import { drawStore } from "./stored.js";
import { verify } from "./verify.js";

/**
 * @param {Layer} layer
 * @param {Layer} old
 */
function takePlace(layer, old) {
  const siblings = old.parent?.layers;
  siblings?.add(layer, siblings.indexOf(old));
  old.destroy();
}

/** @param {Entry} entry */
async function loadAndVerify(entry) {
  const { layer, featureLayers } = entry;
  let isReported = false;
  /** @param {unknown} error */
  const fail = (error) => {
    if (!isReported && isAlive(layer) && !isAbort(error)) {
      isReported = true;
      entry.report(error);
    }
  };
  // A layer can load and still not draw: a scene layer on a flat map, for one.
  for (const each of featureLayers) {
    each.on("layerview-create-error", (event) => fail(event.error));
  }
  try {
    await Promise.all(featureLayers.map((each) => each.load()));
  } catch (error) {
    fail(error);
    return;
  }
  if (isAlive(layer)) {
    verify(entry);
  }
}

/**
 * @param {Entry} entry
 * @param {{layer: Layer, drawing?: Drawing, gate?: Gate}} made
 */
function install(entry, { layer, drawing, gate }) {
  const old = entry.layer;
  if (entry.controller.isStopped) {
    layer.destroy();
    return;
  }
  const loaded = Promise.resolve().then(() => (gate ? undefined : loadAndVerify(entry)));
  redrawing.send(entry, undefined, loaded);
  Object.assign(entry, { layer, drawing, gate, isRemoved: false });
  for (const each of [layer, ...entry.featureLayers]) {
    entryByLayer.set(each, entry);
  }
  if (old !== layer && isAlive(old)) {
    // The user may have changed these, in a layer list.
    Object.assign(layer, { visible: old.visible, opacity: old.opacity });
    if (entry.settings.type === "group") {
      layer.layers?.addMany(entry.members.map((member) => member.layer).filter(isAlive));
    }
    takePlace(layer, old);
  }
  built.send(entry);
}

/** @param {Entry} entry */
export async function build(entry) {
  if (!isAlive(entry.gate?.layer) || entry.gate.hasFailed) {
    entry.gate = undefined;
  }
  if (entry.store) {
    install(entry, await drawStore(entry));
  } else {
    install(entry, { layer: await construct(entry, entry.settings.type, propsOf(entry)) });
  }
}

/**
 * Gives the entry a layer that loads only once its features have come. Until then it is
 * in the map, for widgets and for the page's own code, as any layer that is loading.
 * @param {Entry} entry
 */
export async function buildWaiting(entry) {
  const url = pathOf(entry.definition.url);
  const layer = await construct(entry, "geojson", propsOf(entry), { url });
  /** @type {Gate} */
  const gate = { layer, hasFailed: false, open() {}, fail() {} };
  const opened = new Promise((resolve, reject) => {
    gate.open = () => resolve(layer);
    gate.fail = (error) => {
      gate.hasFailed = true;
      reject(error);
    };
  });
  layer.addResolvingPromise(opened);
  layer.when().catch(reportedElsewhere);
  // Whoever waits for a layer that has been replaced must not wait for ever.
  layer.addHandles({
    remove: () => gate.fail(new DOMException("the layer is gone", "AbortError")),
  });
  const load = layer.load.bind(layer);
  layer.load = (options) => opened.then(() => load(options));
  install(entry, { layer, gate });
}
