// Lets a history snapshot show a page as it was rendered. A snapshot copies the DOM, which the
// updates have left. So their target carries them, and a copy of it has them applied again.

export const APPLIED = "data-arcgis-applied";

// In characters. A page that the server streams may never end.
const LIMIT = 4_000_000;

const KEY_ITEM = "arcgis-templ key";

/** @type {WeakMap<Element, string[]>} */
const remembered = new WeakMap();

/** @type {string | undefined} */
let tabKey;

/**
 * Shows that this tab wrote the attribute, and not the author of some text in the page.
 * It is stored because htmx's snapshots outlive the document.
 */
function key() {
  if (!tabKey) {
    tabKey = crypto.getRandomValues(new Uint32Array(4)).join("-");
    try {
      tabKey = sessionStorage.getItem(KEY_ITEM) ?? tabKey;
      sessionStorage.setItem(KEY_ITEM, tabKey);
    } catch {
      // Where a browser refuses storage, no snapshot outlives the document either.
    }
  }
  return tabKey;
}

/**
 * Returns a list of updates with more after it. One that the list has already moves to the
 * end, so a map that stays through many visits to the same pages carries each only once.
 * @param {string[]} earlier
 * @param {string[]} later
 */
export function extended(earlier, later, limit = LIMIT) {
  const again = new Set(later);
  let size = 0;
  return [...earlier.filter((text) => !again.has(text)), ...later].filter((text) => {
    size += text.length;
    return size <= limit;
  });
}

/** @param {Element} target */
function write(target) {
  target.setAttribute(APPLIED, JSON.stringify([key(), ...(remembered.get(target) ?? [])]));
}

/**
 * @param {Element} target
 * @param {string[]} texts updates that are part of the page as it was rendered
 */
export function remember(target, texts) {
  remembered.set(target, extended(remembered.get(target) ?? [], texts));
  write(target);
}

/**
 * Returns the updates that a copy has yet to get. The original has none, and
 * gets the attribute back if a morph has removed it.
 * @param {Element} element
 * @returns {string[]}
 */
export function recall(element) {
  const written = element.getAttribute(APPLIED);
  if (remembered.has(element)) {
    if (written === null) {
      write(element);
    }
    return [];
  }
  if (!written?.startsWith(`["${key()}"`)) {
    return [];
  }
  const [, ...texts] = JSON.parse(written);
  remembered.set(element, texts);
  return texts;
}
