// Changes the features in an entry's store, and has them drawn.

import { reportedElsewhere } from "../common/report.js";
import { Faults } from "../features/faults.js";
import { download } from "../sdk/download.js";
import { adopt } from "./adopt.js";
import { build } from "./build.js";
import { isAlive } from "./entry.js";
import { verify } from "./verify.js";

// The SDK holds some kilobytes for each feature that it edits. A new layer costs far less.
const MOST_EDITS = 10000;

/**
 * @param {Entry} entry
 * @param {Set<string>} changed
 * @param {boolean} wasEmpty
 */
async function redraw(entry, changed, wasEmpty) {
  const { store, drawing, layer } = entry;
  const rows = [...changed].flatMap((id) => store?.rows.get(id) ?? []);
  const takesAnything = entry.isAdopted || layer?.graphics !== undefined;
  const fits = takesAnything || (changed.size <= MOST_EDITS && drawing?.plan.admit(rows));
  if (!drawing || !fits) {
    await build(entry);
    return;
  }
  drawing.update(changed);
  // Until now, nothing said which fields there would be.
  if (wasEmpty && rows.length > 0) {
    layer?.load().then(() => verify(entry), reportedElsewhere);
  }
}

/**
 * Makes these the only features of the store, and returns the ids that changed.
 * @param {Entry} entry
 * @param {Batch} batch
 */
export function fillStore(entry, batch) {
  const faults = new Faults();
  const changed = /** @type {FeatureStore} */ (entry.store).replace(batch, faults);
  entry.reportOnce([...(batch.faults ?? []), ...faults.messages()]);
  return changed;
}

/**
 * @param {Entry} entry
 * @param {Batch} batch
 */
export async function replaceFeatures(entry, batch) {
  const store = /** @type {FeatureStore} */ (entry.store);
  const order = [...store.rows.keys()];
  const changed = fillStore(entry, batch);
  // Graphics lie one over another in the order in which they are added.
  const isReordered = () => [...store.rows.keys()].some((id, i) => id !== order[i]);
  if (entry.layer?.graphics && (changed.size > 0 || isReordered())) {
    await redraw(entry, new Set([...store.rows.keys(), ...changed]), order.length === 0);
  } else {
    await redraw(entry, changed, order.length === 0);
  }
}

/**
 * Waits for the features that are on their way, since later changes are meant for those.
 * @param {Entry} entry
 * @param {StandAside} standAside
 */
export async function awaitFeatures(entry, standAside) {
  while (entry.request) {
    await standAside(entry.request.done);
  }
}

/**
 * @param {Entry} entry
 * @param {Edits} edits
 * @param {StandAside} standAside
 */
export async function editStore(entry, edits, standAside) {
  await awaitFeatures(entry, standAside);
  if (!entry.store) {
    await adopt(entry, standAside);
  }
  const store = /** @type {FeatureStore} */ (entry.store);
  const wasEmpty = store.rows.size === 0;
  const faults = new Faults();
  const changed = store.edit(edits, faults);
  for (const message of faults.messages()) {
    entry.controller.report("layer", String(entry.settings.id), new Error(message));
  }
  if (changed.size > 0 && !entry.isRemoved) {
    await redraw(entry, changed, wasEmpty);
  }
}

/**
 * Starts to fetch a layer's URL, in place of any earlier request. If it fails, the layer keeps what it had.
 * @param {Entry} entry
 * @param {{isRefresh?: boolean}} options
 */
export function fetchFeatures(entry, { isRefresh = false } = {}) {
  const { controller, definition, layer } = entry;
  // The page's own code may have set parameters on the layer.
  const own = isRefresh && isAlive(layer) ? layer.customParameters : undefined;
  const query = { ...(own ?? definition.customParameters) };
  const aborter = new AbortController();
  const { signal } = aborter;
  const fetchAndTake = async () => {
    try {
      const batch = await download(String(definition.url), { query, signal, cacheBust: isRefresh });
      await controller.schedule.interrupt(() => signal.aborted || replaceFeatures(entry, batch));
    } catch (error) {
      await controller.schedule.interrupt(() => {
        if (!signal.aborted) {
          entry.gate?.fail(error);
          entry.report(error);
        }
      });
    }
    if (entry.request?.aborter === aborter) {
      entry.request = undefined;
    }
  };
  entry.request?.aborter.abort();
  entry.request = { done: fetchAndTake(), aborter };
}
