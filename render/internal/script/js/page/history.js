// Returns each view to where the user left it, after Back or Forward. The
// markup cannot: from the server or from a snapshot, it has the first position.

/**
 * The places that views are to return to.
 * @type {Places}
 */
let awaited = {};

/** Without the Navigation API, entries with one URL share their places. */
function storageKey() {
  return `arcgis-templ ${window.navigation?.currentEntry?.key ?? location.href}`;
}

/** @returns {Places} */
function storedPlaces() {
  try {
    return JSON.parse(sessionStorage.getItem(storageKey()) ?? "{}");
  } catch {
    // A browser may refuse storage. Back then starts from the markup.
    return {};
  }
}

/** Returns the views that are ready, each with its id or else its index in the page. */
function readyViews() {
  /** @type {NodeListOf<PlacedView>} */
  const views = document.querySelectorAll("arcgis-map,arcgis-scene");
  return [...views]
    .map((view, index) => ({ view, name: view.id || index }))
    .filter(({ view }) => view.ready);
}

function savePlaces() {
  const places = readyViews().map(({ view, name }) => [name, view.viewpoint]);
  if (places.length === 0) {
    return;
  }
  try {
    const all = { ...storedPlaces(), ...Object.fromEntries(places) };
    sessionStorage.setItem(storageKey(), JSON.stringify(all));
  } catch {
    // See storedPlaces.
  }
}

function awaitPlaces() {
  awaited = storedPlaces();
}

/** @param {Event} event */
function restorePlace({ target }) {
  for (const { view, name } of readyViews()) {
    if (view === target && awaited[name]) {
      view.viewpoint = view.viewpoint.constructor.fromJSON(awaited[name]);
      delete awaited[name];
    }
  }
}

/** A view that stayed through Back awaits nothing. One that replaces it is the server's to place. */
function forgetPlacesOfReadyViews() {
  for (const { name } of readyViews()) {
    delete awaited[name];
  }
}

/**
 * Reports whether a view is about to return to the user's place.
 * @param {Element & {ready?: unknown}} view
 */
export function isReturning(view) {
  return !view.ready && Object.hasOwn(awaited, view.id);
}

export function watchHistory() {
  const [pageLoad] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  if (pageLoad?.type === "back_forward") {
    awaitPlaces();
  }
  // Read at once: the views of the page that is being left can still save over them.
  addEventListener("popstate", awaitPlaces);
  addEventListener("arcgisViewReadyChange", restorePlace, true);
  addEventListener("click", forgetPlacesOfReadyViews, true);
  addEventListener("arcgisViewChange", savePlaces, true);
  addEventListener("pagehide", savePlaces);
  window.navigation?.addEventListener("navigate", savePlaces);
}
