// Tells the attributes that the server sent from those that a component gave itself.

// Lists the attributes that the server sent. No server sends this one, so its
// removal shows a morph, even before hydration, and an element that arrives
// with it is a copy from a history snapshot.
export const SENT = "data-arcgis-sent";

// Pages set these while a request runs, and undo them unseen once the morph has.
const NEVER_PUT_BACK = /^(class|disabled|loading|aria-busy)$|^data-/;

/** @type {WeakMap<Node, string[]>} */
export const sentNames = new WeakMap();

// A control writes what the user chose over these.
const REFLECTED = ["value", "min-value", "max-value"];

/** @type {WeakMap<Element, Map<string, string | null>>} */
const sentValues = new WeakMap();

/**
 * Returns an attribute as the server last sent it, or null if it sent none.
 * @param {Element} element
 * @param {string} name
 */
export function sentText(element, name) {
  const names = sentNames.get(element);
  // A morph that has removed the list is newer than the list.
  if (!names || !element.hasAttribute(SENT)) {
    return element.getAttribute(name);
  }
  if (!names.includes(name)) {
    return null;
  }
  return sentValues.get(element)?.get(name) ?? element.getAttribute(name) ?? "";
}

/** @param {string} attribute */
export function propertyOf(attribute) {
  return attribute.replace(/-./g, (part) => part[1].toUpperCase());
}

/**
 * Reports whether an attribute mirrors read-only state. Removing such a one
 * throws, before an observer could undo it.
 * @param {string} tag
 * @param {string} name
 */
function isReadOnly(tag, name) {
  if (!tag.startsWith("arcgis-")) {
    return tag.endsWith("tree-item") && name === "has-children";
  }
  if (tag.includes("results")) {
    return false;
  }
  return (
    /^(suspended|updating|state|editing|effective-|grid-out)/.test(name) ||
    (tag.endsWith("s") && name === "active") ||
    (tag.endsWith("sketch") && name.startsWith("active")) ||
    (tag.endsWith("legend") && name.startsWith("loading"))
  );
}

/** @param {Element} element */
export function noteSent(element) {
  const names = element
    .getAttributeNames()
    .filter((name) => !name.endsWith("hydrated") && !isReadOnly(element.localName, name));
  sentNames.set(element, names);
  if (names.some((name) => REFLECTED.includes(name))) {
    sentValues.set(element, new Map(REFLECTED.map((name) => [name, element.getAttribute(name)])));
  }
  element.setAttribute(SENT, names.join(" "));
}

/** @param {Morphable} element */
export function protectReadOnly(element) {
  element.removeAttribute = (name) => {
    if (!isReadOnly(element.localName, name) || !element[propertyOf(name)]) {
      Element.prototype.removeAttribute.call(element, name);
    }
    // A combobox reads this as soon as the morph reaches its items, and throws if it has none.
    if (name === "selection-mode" && element.localName === "calcite-combobox") {
      resetToDefault(element, name);
    }
  };
}

/**
 * When the server chooses one of a group, the user's choice of another is over.
 * @param {Element} element
 * @param {string} name
 */
function isOverruled(element, name) {
  const tag = element.localName;
  const isChoice = name.endsWith("selected") || (name === "checked" && /(button|item)$/.test(tag));
  if (!isChoice) {
    return false;
  }
  const group = element.parentNode?.parentNode?.querySelectorAll(tag) ?? [];
  return [...group].some((other) => sentNames.get(other)?.includes(name));
}

/**
 * Puts back an attribute that a morph removed, and that the server never sent.
 * @param {Element} element
 * @param {string} name
 * @param {string} value
 */
export function putBack(element, name, value) {
  if (!NEVER_PUT_BACK.test(name) && !isOverruled(element, name)) {
    element.setAttribute(name, value);
  }
}

/**
 * Calcite takes a removed attribute for no value at all, and a button with no kind has no colour.
 * @param {Morphable} element
 * @param {string} name
 */
export function resetToDefault(element, name) {
  const property = propertyOf(name);
  const value = /** @type {Morphable} */ (document.createElement(element.localName))[property];
  if (typeof value === "string" || typeof value === "number") {
    element[property] = value;
  }
}
