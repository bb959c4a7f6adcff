// Selects features, and flies to them.

import { report } from "../common/report.js";
import { attempt } from "../elements/jobs.js";
import { graphicsIn } from "../features/edits.js";
import { rowsIn } from "../features/features.js";
import { positionsOf, toGeoJSON } from "../features/geometry.js";
import { entryOf } from "../layers/tree.js";
import { load } from "../sdk/modules.js";

// Fitted exactly, features at the edge would be cut in half.
const MARGIN = 1.2;
// A single place has no size to fit. It is shown at this scale, unless the map is closer already.
const PLACE_SCALE = 20000;
const PLACE_METRES = 5;

/** @type {(layer: Layer, objectIds: ID[] | null, outSpatialReference?: object) => Keyed} */
const queryFor = (layer, objectIds, outSpatialReference) =>
  Object.assign(layer.createQuery(), { objectIds, outSpatialReference, outFields: ["*"] });

/** @type {(layer: Layer, oids: ID[], system?: object) => Promise<Graphic[]>} */
export const query = async (layer, oids, system) =>
  oids.length ? (await layer.queryFeatures(queryFor(layer, oids, system))).features : [];

/** @type {(layer: Layer, ids: string[]) => Promise<ID[]>} */
async function oidsOf(layer, ids) {
  const entry = entryOf(layer);
  if (!layer.queryObjectIds) {
    throw new Error("a layer of this type has no features");
  }
  const rows = layer.type === "geojson" ? await rowsIn(entry, layer) : entry.rows;
  return ids.flatMap((id) => (rows ? (rows.get(id)?.oid ?? []) : /^\d+$/.test(id) ? +id : []));
}

/** @type {(ids: string[]) => Error} */
const noFeature = (ids) => new Error(`it shows no feature with the id "${ids.join('" or "')}"`);

// Nothing else autocasts a geometry of any type.
/** @type {(geometry: Shape) => Promise<Geometry>} */
export const cast = async (geometry) =>
  new /** @type {GraphicClass} */ (await load("esri/Graphic"))({ geometry }).geometry;

// A map that is hidden, or has nothing to draw yet, is not ready. Later changes must not wait for it.
/** @type {(job: Job, kind: string, name: string, task: (view: View) => unknown) => unknown} */
function onView(job, kind, name, task) {
  const { view } = job.el;
  job.camera = job.camera.then(() =>
    attempt(job, kind, name, () => view.when().then(() => task(view))),
  );
  return view.ready && job.camera;
}

// A box around one straight line has no area, and the SDK could not project it.
/** @type {(box: Geometry) => Geometry} */
function withMargin(box) {
  const wider = box.clone();
  const hair = (box.width + box.height) / 1e4;
  wider.xmax += hair;
  wider.ymax += hair;
  return wider.expand(MARGIN);
}

// The flight is not waited for, since a tab in the background never ends one.
/** @type {(job: Job, kind: string, name: string, target: Geometry, scale?: number) => unknown} */
export const fly = (job, kind, name, target, scale) =>
  onView(job, kind, name, (view) => {
    const box = target.extent;
    if (!box || (box.width + box.height) * box.spatialReference.metersPerUnit < PLACE_METRES) {
      scale ||= Math.min(view.scale, PLACE_SCALE);
    }
    view
      .goTo(box && !scale ? withMargin(box) : { target: box?.center ?? target, scale })
      .catch((error) => {
        if (!/abort|interrupt/i.test(error.name)) {
          report(job.el, kind, name, error);
        }
      });
  });

/** @type {(job: Job, layer: Layer, ids: string[]) => Promise<unknown>} */
export async function fit(job, layer, ids) {
  await layer.load();
  const { blank, rows } = entryOf(layer);
  let target;
  if (layer.graphics) {
    const shapes = await Promise.all(
      (ids.length ? graphicsIn(layer, ids) : layer.graphics.toArray()).map(({ geometry }) =>
        toGeoJSON(geometry),
      ),
    );
    const points = shapes.flatMap((shape) => (shape ? positionsOf(shape) : []));
    target = points.length && (await cast({ type: "multipoint", points }));
  } else if (!ids.length && !layer.queryExtent) {
    target = layer.fullExtent;
  } else if (!blank && rows?.size !== 0) {
    const oids = ids.length ? await oidsOf(layer, ids) : null;
    // The SDK widens a side of no length by a metre here. In degrees it would be by many worlds.
    const found =
      oids?.length !== 0 && (await layer.queryExtent?.(queryFor(layer, oids, { wkid: 3857 })));
    target = found && found.count !== 0 && found.extent;
  }
  if (target) {
    return fly(job, "layer", layer.id, target);
  }
  if (ids.length) {
    throw noFeature(ids);
  }
}

/** @type {(job: Job, layer: Layer, id: string) => Promise<void>} */
export async function select(job, layer, id) {
  const { el } = job;
  await layer.load();
  const [graphic] = !id
    ? []
    : layer.graphics
      ? graphicsIn(layer, [id])
      : await query(layer, await oidsOf(layer, [id]), el.view.spatialReference);
  await onView(job, "layer", layer.id, async (view) => {
    job.highlight?.remove();
    job.highlight = graphic && (await view.whenLayerView(layer)).highlight(graphic);
    return graphic?.getEffectivePopupTemplate()
      ? el.openPopup({ features: [graphic] })
      : el.closePopup();
  });
  if (id && !graphic) {
    throw noFeature([id]);
  }
}
