// Keeps components whole when a library makes them match the server's markup,
// which lacks all that a component gave itself. Without hydrated it is hidden.

// Lists the attributes that the server sent. No server sends this one, so its
// removal shows a morph, even before hydration, and an element that arrives
// with it is a copy from a history snapshot.
const SENT = "data-arcgis-sent";
// Holds the id of the element that a 4.x component draws in, in the light DOM.
const DRAWN = "data-arcgis-drawn";
// Pages set these while a request runs, and undo them unseen once the morph has.
const NEVER_PUT_BACK = /^(class|disabled|loading|aria-busy)$|^data-/;
// Matches a tag and an attribute that mirrors read-only state. Its removal throws before an observer could undo it.
const READ_ONLY = /^arcgis-(?!.*results).*( suspended| updating| state| editing| effective-| grid-out|s active$|sketch active|legend loading)|tree-item has-children/;

/** @type {WeakMap<Node, string[]>} */
const sentNames = new WeakMap();
const morphObserver = new MutationObserver(mendMorphs);
let drawnCount = 0;

/** @type {(attribute: string) => string} */
const propertyOf = (attribute) => attribute.replace(/-./g, (part) => part[1].toUpperCase());

/** @type {(el: Element, name: string) => boolean} */
const isReadOnly = (el, name) => READ_ONLY.test(`${el.localName} ${name}`);

/** @type {(el: Element) => void} */
function noteSent(el) {
  const names = el.getAttributeNames().filter((name) => !/hydrated$/.test(name) && !isReadOnly(el, name));
  sentNames.set(el, names);
  el.setAttribute(SENT, names.join(" "));
}

/** @type {(root: Node) => void} */
function meetWithin(root) {
  if (!(root instanceof Element)) return;
  // Backwards, so that a copy's placements take their content out of its view before that goes.
  for (const el of /** @type {Morphable[]} */ ([root, ...root.querySelectorAll("*")].reverse())) {
    if (el.localName === "arcgis-placement" && el.isConnected) placeAgain(el);
    if (!/^(arcgis|calcite)-/.test(el.localName) || sentNames.has(el)) continue;
    morphObserver.observe(el, { childList: true, attributeOldValue: true });
    const copied = el.getAttribute(SENT);
    if (copied === null) noteSent(el);
    else sentNames.set(el, copied.split(" "));
    // A copy draws itself anew, and would show twice.
    const dead = el.hasAttribute(DRAWN) && root.querySelector(`[key="${CSS.escape(el.getAttribute(DRAWN) ?? "")}"]`);
    if (dead) {
      if (el.localName === "arcgis-placement") el.append(...dead.childNodes);
      dead.remove();
    }
    // A swap may insert before it removes, and then the outgoing radio button has unchecked this one.
    if (el.checked === false && el.getAttribute("checked") === "") el.checked = true;
    el.removeAttribute = (name) => {
      if (!isReadOnly(el, name) || !el[propertyOf(name)]) Element.prototype.removeAttribute.call(el, name);
    };
  }
}

// Before 4.34, a component that leaves the page takes its content out of the view, although it may only be
// moving. A morph that is under way, or a snapshot, must still find that content, so it waits in its owner.
/** @type {(event: Event) => void} */
function keepRemovedContent({ target }) {
  const { shadowRoot, view } = /** @type {Morphable} */ (target);
  if (shadowRoot || !view?.ui || Object.hasOwn(view.ui, "remove")) return;
  const remove = view.ui.remove.bind(view.ui);
  view.ui.remove = (content, key) => {
    const owner = content?.parentNode && content.ownedBy, removed = remove(content, key);
    if (owner && !content.parentNode) owner.append(content);
    return removed;
  };
}

// A widget that has moved returns its content to the view, but a placement does not.
/** @type {(el: Morphable) => void} */
function placeAgain(el) {
  if (el.childElem?.parentNode === el && el.parentElement?.matches("arcgis-map,arcgis-scene")) el.view?.ui?.add(el.childElem, el.position);
}

// When the server chooses one of a group, the user's choice of another is over.
/** @type {(el: Element, name: string) => boolean} */
const overruled = (el, name) => /(button|item)checked$|selected$/.test(el.localName + name) &&
  [...el.parentNode?.parentNode?.querySelectorAll(el.localName) ?? []].some((other) => sentNames.get(other)?.includes(name));

// Calcite takes a removed attribute for no value at all, and a button with no kind has no colour.
/** @type {(el: Morphable, property: string) => void} */
function resetToDefault(el, property) {
  const value = /** @type {Morphable} */ (document.createElement(el.localName))[property];
  if (/string|number/.test(typeof value)) el[property] = value;
}

/** @type {(records: MutationRecord[]) => void} */
function mendMorphs(records) {
  /** @type {Map<Element, string[] | undefined>} */
  const morphed = new Map();
  const own = /** @type {MorphRecord[]} */ (records.filter((record) => sentNames.has(record.target)));
  for (const { target: el } of own) {
    if (el.hasAttribute(SENT)) continue;
    morphed.set(el, sentNames.get(el));
    noteSent(el);
    // A placement is about to move its new content in beside the old.
    if (el.localName === "arcgis-placement" && el.firstElementChild) el.childElem?.replaceChildren();
  }
  // Backwards, so that an attribute gets the last value that it had.
  for (const { target: el, attributeName: name, oldValue, removedNodes } of own.reverse()) {
    if (name && oldValue !== null && !el.hasAttribute(name)) {
      if ((morphed.get(el) ?? sentNames.get(el))?.includes(name)) {
        if (oldValue && el.localName[0] === "c") resetToDefault(el, propertyOf(name));
      } else if (morphed.has(el) && !NEVER_PUT_BACK.test(name) && !overruled(el, name)) {
        el.setAttribute(name, oldValue);
      }
    }
    const drawn = el.childElem;
    for (const node of removedNodes) {
      // A morph may leave it in a holder of its own. So may the SDK, which is to be left alone.
      if (node === drawn && !node.isConnected && (morphed.size || !node.parentNode)) el.append(node);
      // Calcite 3 makes this again when it renders.
      if (node.slot === "hidden-form-input" && !el.querySelector(`:scope>[slot=${node.slot}]`)) el.requestUpdate?.();
    }
    if (drawn && !el.shadowRoot && el.getAttribute(DRAWN) !== drawn.id) {
      // With an id and a key, no morph takes it for one of the server's elements.
      drawn.setAttribute("key", drawn.id ||= DRAWN + drawnCount++);
      el.setAttribute(DRAWN, drawn.id);
    }
  }
  for (const record of records) record.addedNodes.forEach(meetWithin);
}

if (!Object.hasOwn(window, "arcgisTempl")) {
  morphObserver.observe(document, { subtree: true, childList: true });
  addEventListener("arcgisViewReadyChange", keepRemovedContent, true);
  // htmx 4 scrolls before the observer has its turn, and would measure components that have lost their size.
  addEventListener("htmx:after:settle", () => mendMorphs(morphObserver.takeRecords()), true);
  meetWithin(document.documentElement);
}

// A morph that has just inserted this script goes on from its next sibling, so it must not leave at once.
const ownTag = document.currentScript;
if (ownTag) ownTag.remove = () => queueMicrotask(() => Element.prototype.remove.call(ownTag));
