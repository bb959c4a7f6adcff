// Gives a widget the very layers that are in its map.

import { pageParsed } from "../common/waiting.js";
import { attempt, jobOf, jobs, mapOf } from "./jobs.js";

export const REF = "arcgis-layer-ref";
const VIEWS = "arcgis-map,arcgis-scene,arcgis-link-chart";

/** @type {(el: Component) => Element | null} */
function hostOf(el) {
  const reference = /** @type {Element | string | undefined} */ (el.referenceElement) || VIEWS;
  return (
    el.closest(VIEWS) ??
    (typeof reference === "string"
      ? (document.getElementById(reference) ?? document.querySelector(reference))
      : reference)
  );
}

// Sets a property once its map has done the work in hand, and again when a layer that it names is replaced.
/** @type {(job: Job, name: string, text: string, set: (map: MapOfLayers) => Promise<void>) => void} */
export function link(job, name, text, set) {
  let waiting = false;
  /** @type {Link} */
  const own = {
    text,
    // This is not awaited, since the map's work may be this job's.
    renew: () =>
      void (
        waiting ||
        attempt(job, "property", name, async () => {
          waiting = true;
          await pageParsed();
          await job.el.componentOnReady?.();
          const el = hostOf(job.el);
          if (!el) {
            throw new Error("it names a layer, and has no map");
          }
          const host = jobOf(el);
          await host.queue;
          await customElements.whenDefined(el.localName);
          const map = await mapOf(host);
          waiting = false;
          if (job.links.get(name) === own) {
            await set(map);
          }
        })
      ),
  };
  job.links.set(name, own);
  own.renew();
}

/** @type {(id?: string) => void} */
export function relink(id) {
  for (const { links } of jobs.values()) {
    for (const { text, renew } of links.values()) {
      if (text.includes(`"id":${JSON.stringify(id)}`)) {
        renew();
      }
    }
  }
}
