// What a payload may not do. The server refuses the same, but markup can come from elsewhere.

// Components redefine these built-in properties, and none of them can run code.
const HARMLESS = new Set(["autofocus", "draggable", "hidden", "spellcheck", "title"]);

// The SDK follows a dotted key as a path, which could lead to an element or a prototype.
/** @type {(key: string) => void} */
export function checkKey(key) {
  if (/^(__proto__|constructor|prototype)$|\./.test(key)) {
    throw new Error(`"${key}" cannot be the name of a property`);
  }
}

// Data may have a column named "roads.id" or "constructor". The SDK autocasts
// some values under the same keys, though, as it does a basemap's style.
/** @type {(key: string) => void} */
export function checkDataKey(key) {
  if (key === "__proto__" || key.includes(".")) {
    key.split(".").forEach(checkKey);
  }
}

/** @type {(el: Component, name: string) => void} */
export function checkProperty(el, name) {
  checkKey(name);
  if ((name in HTMLElement.prototype && !HARMLESS.has(name)) || /^on[a-z]+$|^srcdoc$/.test(name)) {
    throw new Error(`it is not a property of <${el.localName}> itself`);
  }
}

/** @type {(name: string, value: unknown) => void} */
export function checkURL(name, value) {
  // A browser skips control characters and spaces when it reads a scheme.
  if (
    /^(src|action)$|(href|url)$/i.test(name) &&
    /^javascript:/i.test(String(value).replace(/[\0- ]/g, ""))
  ) {
    throw new Error("a javascript: URL is not data");
  }
}
