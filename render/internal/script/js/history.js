// Returns each view to where the user left it, after Back or Forward. The
// markup cannot: from the server or from a snapshot, it has the first position.

// A browser may refuse storage. Without the Navigation API, entries with one URL share their places.
/** @type {(more?: Places) => Places} */
function storedPlaces(more) {
  try {
    const key = "arcgis-templ " + (window.navigation?.currentEntry?.key ?? location.href);
    const places = { ...JSON.parse(sessionStorage[key] ?? "{}"), ...more };
    if (more) sessionStorage[key] = JSON.stringify(places);
    return places;
  } catch {
    return {};
  }
}

/** @type {(visit: (view: PlacedView, name: string | number) => void) => void} */
const eachReadyView = (visit) => /** @type {NodeListOf<PlacedView>} */ (document.querySelectorAll("arcgis-map,arcgis-scene"))
  .forEach((view, i) => view.ready && visit(view, view.id || i));

/** @type {Places} */
let awaited = {};

// A page that flies somewhere as it loads would do so again, away from the user's place.
/** @type {(view: Element & {ready?: boolean}, changes: Change[]) => Change[]} */
const unlessReturning = (view, changes) =>
  (view.ready || !Object.hasOwn(awaited, view.id) ? changes : changes.filter(({ op }) => op !== "fit" && op !== "goTo"));

if (!Object.hasOwn(window, "arcgisTempl")) {
  const [load] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  if (load?.type === "back_forward") awaited = storedPlaces();
  const save = () => eachReadyView((view, name) => storedPlaces({ [name]: view.viewpoint }));
  // Read at once: the views of the page that is being left can still save over them.
  addEventListener("popstate", () => (awaited = storedPlaces()));
  addEventListener("arcgisViewReadyChange", (event) => eachReadyView((view, name) => {
    if (view !== event.target || !awaited[name]) return;
    view.viewpoint = view.viewpoint.constructor.fromJSON(awaited[name]);
    delete awaited[name];
  }), true);
  // A view that stayed through Back awaits nothing, and one that replaces it later is the server's to place.
  addEventListener("click", () => eachReadyView((_, name) => delete awaited[name]), true);
  addEventListener("arcgisViewChange", save, true);
  addEventListener("pagehide", save);
  window.navigation?.addEventListener("navigate", save);
}
