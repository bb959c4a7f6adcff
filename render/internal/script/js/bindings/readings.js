// Reads what the user did on a map, in longitude and latitude.

import { entryOf } from "../layers/tree.js";
import { fill, reactiveUtils } from "./bindings.js";
import { query } from "../changes/camera.js";
import { pause } from "../common/waiting.js";
import { attempt } from "../elements/jobs.js";
import { OID, isGeoJSON } from "../features/features.js";
import { inDegrees, overshoot, toGeoJSON } from "../features/geometry.js";
import { layerIn } from "../layers/tree.js";
import { announce } from "../page/forms.js";

/** @type {(job: Job, id: string, click: unknown) => Promise<Item | undefined>} */
export async function readHit({ el }, id, click) {
  const { results } = await el.view.hitTest(click, { include: [layerIn(el.map, id)] });
  // A cluster is no feature.
  const hit = results.find(({ graphic }) => graphic && !graphic.isAggregate);
  if (!hit) {
    return;
  }
  const { layer } = hit;
  let { graphic } = hit;
  const oid = /** @type {ID | undefined} */ (graphic.attributes?.[layer.objectIdField ?? OID]);
  const row = [...(entryOf(layer).rows?.values() ?? [])].find((row) => row.oid === oid);
  // The SDK drops booleans and lists, and rounds positions to the pixel.
  if (row && isGeoJSON(row.item)) {
    return { ...row.item, id: row.id };
  }
  if (oid != null && layer.capabilities?.operations?.supportsQuery) {
    graphic = (await query(layer, [oid], { wkid: 4326 }))[0] ?? graphic;
  }
  const properties = { ...graphic.attributes, ...row?.item.attributes, [OID]: undefined };
  return {
    type: "Feature",
    id: row?.id ?? oid,
    geometry: await toGeoJSON(graphic.geometry),
    properties,
  };
}

/** @type {(job: Job, detail: {graphic: Graphic}) => Promise<Shape | null>} */
export async function readSketch({ el }, { graphic }) {
  // It would go on to edit the draft, and leave the handles of a shape that is gone.
  if (el.creationMode === "update") {
    el.creationMode = "single";
  }
  const shape = await toGeoJSON(graphic.geometry);
  // The sketch is still busy with its draft while it fires the event.
  await pause();
  graphic.layer?.graphics?.removeMany([graphic]);
  return shape;
}

/** @type {(extent: Geometry) => Promise<string>} */
async function boundsOf(extent) {
  // What a view shows can reach past all that its projection has a meaning for.
  const { xmin = -180, ymin = -90, xmax = 180, ymax = 90 } = (await inDegrees(extent)) ?? {};
  const whole = xmax - xmin >= 360;
  return [
    whole ? -180 : xmin - overshoot(xmin),
    Math.max(ymin, -90),
    whole ? 180 : xmax - overshoot(xmax),
    Math.min(ymax, 90),
  ]
    .map((degrees) => +degrees.toFixed(7))
    .join();
}

/** @type {(job: Job, bindings: Binding[], signal: AbortSignal) => Promise<void>} */
export async function watchExtent(job, bindings, signal) {
  const { el } = job;
  const [utils] = await Promise.all([reactiveUtils(), el.componentOnReady?.()]);
  if (signal.aborted) {
    return;
  }
  const { view } = el;
  let last = "";
  const handle = utils.watch(
    () => view.ready && view.stationary && view.extent,
    (extent) =>
      extent &&
      attempt(job, "binding", bindings[0].field, async () => {
        const bounds = await boundsOf(extent);
        if (bounds === last || signal.aborted) {
          return;
        }
        last = bounds;
        fill(
          el,
          bindings,
          bindings.map(() => bounds),
        ).forEach(announce);
      }),
    { initial: true },
  );
  signal.addEventListener("abort", () => handle.remove());
}
