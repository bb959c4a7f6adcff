// Lets the user drag or reshape a copy of the feature that the model names.

import { Seen } from "../common/loops.js";
import { pause } from "../common/waiting.js";
import { membersOf, objectText } from "../features/json.js";
import { hasHeight } from "../features/shapes.js";
import { noFeature } from "../model/layer.js";
import { toGeoJSON } from "../sdk/geometries.js";
import { newDraft, raise, reshape, sketchOf } from "../sdk/sketch.js";
import { geometryOf, graphicsOf, loopByLayer, queriedFeature, sentFeature } from "./lookup.js";
import { featuresThen, withLayerThen } from "./snapshots.js";

// A tenth of a millimetre. Positions that were not moved come back from the projection as they went.
const DECIMALS = 9;

/**
 * The feature that each draft is a copy of, as GeoJSON.
 * @type {WeakMap<Graphic, string>}
 */
const drafts = new WeakMap();

/**
 * Returns the geometry of each piece of a feature, and the feature as GeoJSON.
 * @param {MapLoop} map
 * @param {LayerThen} then
 * @param {string} id
 */
async function piecesOf(map, then, id) {
  const features = await featuresThen(map, then);
  if (features) {
    const rows = features.store.rows.get(id) ?? [];
    const geometries = await Promise.all(rows.flatMap(({ shapes }) => shapes).map(geometryOf));
    return { geometries, feature: rows[0] && (await sentFeature(rows[0])) };
  }
  return withLayerThen(map, then, async (layer) => {
    const [graphic] = await graphicsOf([layer], id, {
      where: "1=1",
      outSpatialReference: { wkid: 4326 },
    });
    return {
      geometries: [graphic?.geometry ?? []].flat(),
      feature: graphic && (await queriedFeature(graphic, layer)),
    };
  });
}

/**
 * The feature is as it was when the edit was asked for: a feed must not pull it from under the user's hand.
 * @param {MapLoop} map
 * @param {Wish} wish
 */
async function draftFor(map, { id = "", layers = [] }) {
  const searched = layers.length > 1 ? layers.filter(({ features }) => features) : layers;
  const all = await Promise.all(searched.map((then) => piecesOf(map, then, id)));
  const { geometries = [], feature } = all.findLast((each) => each?.feature) ?? {};
  if (!feature || geometries.length === 0) {
    throw noFeature([id]);
  }
  if (geometries.length > 1) {
    throw new Error(`the feature "${id}" is drawn as several shapes, and a sketch edits one`);
  }
  await map.ready();
  const [draft, sketch] = await Promise.all([
    newDraft(map.element.view, geometries[0]),
    sketchOf(map.element),
  ]);
  drafts.set(draft, feature);
  return { draft, sketch };
}

export class EditLoop {
  /** Whether the last press on the view came during an edit. Its click only ends that. */
  wasPressedInEdit = false;

  /** @type {{sketch: Sketch, draft: Graphic, aborter: AbortController} | undefined} */
  #shown;

  #seen = new Seen();

  /** @param {MapLoop} map */
  constructor(map) {
    this.map = map;
    const { model, element, loops } = map;
    const notePress = () => {
      this.wasPressedInEdit = this.#shown !== undefined;
    };
    element.addEventListener("pointerdown", notePress, true);
    element.addEventListener("keydown", notePress, true);
    this.#seen.isNew(model.edit);
    loops.run(
      () => (this.#seen.isNew(model.edit) ? () => this.#show(model.edit) : undefined),
      (error) => model.edit.layer?.reportChange(error),
    );
  }

  /** @param {Wish} wish */
  async #show(wish) {
    const { model, loops } = this.map;
    const before = this.#shown;
    this.#forget();
    await before?.sketch.cancel();
    before?.sketch.layer?.graphics?.removeMany([before.draft]);
    if (!wish.layer) {
      return;
    }
    const { draft, sketch } = await loops.unless(
      () => model.edit !== wish,
      draftFor(this.map, wish),
    );
    if (sketch.state === "active") {
      await sketch.cancel();
    }
    // The sketch added its own layer before ours came, and the draft would lie beneath them.
    if (sketch.layer && !loopByLayer.has(sketch.layer)) {
      await raise(sketch.layer);
    }
    this.#listen(sketch, draft);
    await reshape(sketch, draft);
  }

  #forget() {
    this.#shown?.aborter.abort();
    this.#shown = undefined;
  }

  /**
   * @param {Sketch} sketch
   * @param {Graphic} draft
   */
  #listen(sketch, draft) {
    const aborter = new AbortController();
    const { signal } = aborter;
    this.#shown = { sketch, draft, aborter };
    /**
     * The sketch hears keys only from the view, and the focus may be on a button outside it.
     * @param {KeyboardEvent} event
     */
    const cancelOnEscape = ({ key }) => key === "Escape" && sketch.cancel();
    /** @param {Event} event */
    const endWhenDone = async (event) => {
      const { state, graphics } = /** @type {CustomEvent<SketchEvent>} */ (event).detail;
      if (state === "complete" && graphics.includes(draft)) {
        this.#forget();
        // The sketch is still busy with the draft while it fires the event.
        await pause();
        sketch.layer?.graphics?.removeMany([draft]);
      }
    };
    sketch.addEventListener("arcgisUpdate", endWhenDone, { signal });
    document.addEventListener("keydown", cancelOnEscape, { signal });
  }
}

/**
 * Returns the feature that an ended edit gives, or nothing if it was cancelled or was not ours.
 * @param {SketchEvent} event
 */
export async function editedFeature({ state, aborted, graphics }) {
  const [draft] = graphics;
  const feature = drafts.get(draft);
  // The sketch's Delete key takes the draft out of its layer.
  if (state !== "complete" || aborted || !feature || !draft.layer) {
    return undefined;
  }
  const members = membersOf(feature);
  /** @type {Shape} */
  const before = JSON.parse(members.get("geometry") ?? "{}");
  // A column of a database takes one type of geometry.
  const form = { multi: before.type.startsWith("Multi"), keepZ: hasHeight(before) };
  const text = JSON.stringify(await toGeoJSON(draft.geometry, form), (_, value) =>
    typeof value === "number" ? Number(value.toFixed(DECIMALS)) : value,
  );
  members.set("geometry", text);
  members.delete("bbox");
  return objectText(members);
}
