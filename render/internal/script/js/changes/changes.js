// Turns the changes that a server sends with live.Update into steps of an element's schedule.

import { manage } from "../elements/elements.js";
import { exactly } from "../features/batch.js";
import { deletesOf, upsertsOf } from "../features/edits.js";
import { within } from "../layers/definition.js";
import { checkKeys } from "../sdk/guards.js";
import { ATTRIBUTE } from "../vocabulary.js";
import { HANDLERS } from "./handlers.js";

let changeCount = 0;

/**
 * @param {string} text
 * @param {Element | null} holder the parent of the update's template
 * @returns {Update}
 */
export function readUpdate(text, holder) {
  /** @type {Update} */
  const update = JSON.parse(text);
  const isPopup = holder instanceof HTMLElement && holder.hasAttribute(`${ATTRIBUTE}-popup`);
  update.changes.forEach((change, index) => {
    change.origin = { text, path: ["changes", index, "value"] };
    change.content = isPopup && change.op === "popup" ? holder : undefined;
  });
  return update;
}

/**
 * @param {Controller} controller
 * @param {Change} change
 */
function editsOf(controller, { op, name, value, origin }) {
  if (op === "delete") {
    return deletesOf(value);
  }
  if (op !== "upsert") {
    return undefined;
  }
  checkKeys({ data: value.data });
  for (const fault of value.faults ?? []) {
    controller.report("layer", name, new Error(fault));
  }
  const at = within(origin, "data");
  const items = /** @type {unknown[]} */ (exactly(value.data, at));
  return upsertsOf({ items, source: { ...at, isGeoJSON: true, crs: value.crs } });
}

/**
 * @param {Controller} controller
 * @param {Change} change
 * @param {Pick<Context, "kind" | "name">} about
 * @returns {Step}
 */
function stepFor(controller, change, { kind, name }) {
  const { op, origin, content } = change;
  if (!Object.hasOwn(HANDLERS, op)) {
    throw new Error(`unknown change "${op}"`);
  }
  const handler = /** @type {Handler<unknown>} */ (HANDLERS[op]);
  const edits = editsOf(controller, change);
  changeCount += 1;
  const context = { controller, kind, name, origin, content, edits, ticket: changeCount };
  return {
    layer: kind === "layer" ? name : undefined,
    edits,
    isRefresh: op === "refresh",
    changesLayers: op === "put" || op === "remove" || op === "set",
    run: (standAside) =>
      controller.attempt(kind, name, async () => {
        await controller.element.componentOnReady?.();
        await handler({ ...context, standAside }, change.value);
      }),
  };
}

/**
 * @param {Change} change
 * @returns {FailureKind}
 */
function kindOf({ op, name }) {
  if (op === "set") {
    return "property";
  }
  return name ? "layer" : "update";
}

/**
 * @param {Element} element
 * @param {Change[]} changes
 */
export function applyChanges(element, changes) {
  const controller = manage(element);
  for (const change of changes) {
    const kind = kindOf(change);
    const name = change.name || element.id;
    controller.attempt(kind, name, () =>
      controller.enqueue(stepFor(controller, change, { kind, name })),
    );
  }
}
