// The events by which libraries tell of what the DOM does not show.

/**
 * @template Detail
 * @param {string} type
 * @param {(detail: Detail, event: Event) => void} listener
 */
export function onEvent(type, listener) {
  addEventListener(
    type,
    (event) => listener(/** @type {CustomEvent} */ (event).detail, event),
    true,
  );
}

/**
 * Datastar applies all the events of one chunk with no pause for an observer between them.
 * @param {() => void} listener
 */
export function beforeEachPatch(listener) {
  onEvent("datastar-sse", listener);
  onEvent("datastar-fetch", listener);
}

/**
 * htmx swaps the out-of-band parts of a response first, wherever they stand in it.
 * @param {() => void} listener
 */
export function afterEachResponse(listener) {
  onEvent("htmx:afterSwap", listener);
  onEvent("htmx:after:settle", listener);
}

/**
 * Calls start and end around a library's bringing back of a page, after Back or Forward.
 * @param {() => void} start
 * @param {() => void} end
 */
export function aroundRestoring(start, end) {
  onEvent("turbo:visit", (/** @type {{action?: string} | null} */ detail) => {
    if (detail?.action === "restore") {
      start();
    }
  });
  onEvent("turbo:load", end);

  onEvent("htmx:historyCacheHit", start);
  onEvent("htmx:historyCacheMiss", start);
  onEvent("htmx:historyRestore", end);

  onEvent("htmx:before:history:restore", start);
  onEvent("htmx:finally:request", (/** @type {Htmx4Request} */ { ctx }) => {
    if (ctx.request.headers["HX-History-Restore-Request"]) {
      end();
    }
  });
}
