// Returns each view to where the user left it, after Back or Forward. The
// markup cannot: from the server or from a snapshot, it has the first position.

import { aroundRestoring } from "../common/libraries.js";

/**
 * The places of the entry that Back or Forward last led to.
 * @type {Places}
 */
let entryPlaces = {};

/**
 * The places that views are to return to.
 * @type {Places}
 */
let awaited = {};

/** Whether a library took up the last Back or Forward, to bring the entry's page back. */
let isRestoring = false;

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
  entryPlaces = storedPlaces();
  awaited = { ...entryPlaces };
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

function traverse() {
  // Read at once: the views of the page that is being left can still save over them.
  awaitPlaces();
  // A library hears this event before or after us, by the order of the page's scripts.
  setTimeout(() => {
    // Often none takes it up, as between two parts of one page, and the views stay.
    if (!isRestoring) {
      forgetPlacesOfReadyViews();
    }
    isRestoring = false;
  });
}

function startRestoring() {
  isRestoring = true;
  awaited = { ...entryPlaces };
}

function endRestoring() {
  isRestoring = false;
  forgetPlacesOfReadyViews();
}

/** @param {Event & {navigationType?: string}} event */
function leaveEntry({ navigationType }) {
  savePlaces();
  if (navigationType === "push") {
    awaited = {};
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
  addEventListener("popstate", traverse, true);
  aroundRestoring(startRestoring, endRestoring);
  addEventListener("arcgisViewReadyChange", restorePlace, true);
  addEventListener("click", forgetPlacesOfReadyViews, true);
  addEventListener("arcgisViewChange", savePlaces, true);
  addEventListener("pagehide", savePlaces);
  // Without the Navigation API, nothing says that a link is about to leave the page.
  addEventListener("click", savePlaces, true);
  window.navigation?.addEventListener("navigate", leaveEntry);
}
