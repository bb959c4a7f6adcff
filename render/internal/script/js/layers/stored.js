// Makes the layers that draw an entry's store: one for each kind of shape, in a group if need be.

import { reportedElsewhere } from "../common/report.js";
import { isSame, pick } from "../common/values.js";
import { Faults } from "../features/faults.js";
import { Plan } from "../features/plan.js";
import { loadIfOffered } from "../sdk/modules.js";
import { layerModule } from "../sdk/names.js";
import { WHOLE_KEYS, propsOf } from "./adapt.js";
import { assign, construct } from "./construct.js";
import { pathOf } from "./diff.js";
import { Drawing } from "./drawing.js";
import { supply } from "./features.js";
import { editGraphics } from "./graphics.js";
import { Part } from "./part.js";
import { showValuesAsText } from "./text.js";

/**
 * @param {Entry} entry
 * @param {Part} part
 * @param {Keyed} data
 */
function finishPart(entry, part, data) {
  const { layer } = part;
  showValuesAsText(entry, part);
  const blob = data.url;
  if (typeof blob === "string") {
    layer.addHandles({ remove: () => URL.revokeObjectURL(blob) });
  }
  const { url } = entry.definition;
  layer.when().then(() => {
    // A feature table would show our object ids. Loading makes the fields anew, so this comes after.
    Object.assign(layer.fields.find(({ type }) => type === "oid") ?? {}, { visible: false });
    // To the page's own code, a layer that came from a URL has that URL.
    if (url && blob) {
      layer.url = pathOf(url);
    }
  }, reportedElsewhere);
}

/**
 * Gives the waiting layer what could not be known without its features, and lets it load.
 * @param {Entry} entry
 * @param {Gate} gate
 * @param {Keyed} props
 * @param {Keyed} data
 */
async function openGate(entry, { layer, open }, props, data) {
  const before = propsOf(entry);
  await assign(
    entry,
    layer,
    pick(props, (key) => !isSame(props[key], before[key])),
  );
  Object.assign(layer, data);
  open();
  return layer;
}

/**
 * @param {Entry} entry
 * @param {Plan} plan
 */
async function drawGraphics(entry, plan) {
  const part = new Part(plan);
  part.layer = await construct(entry, "graphics", propsOf(entry));
  showValuesAsText(entry, part);
  await editGraphics(entry, part, /** @type {FeatureStore} */ (entry.store).rows.keys());
  return { layer: part.layer, drawing: new Drawing(entry, plan, [part]) };
}

/**
 * @param {Entry} entry
 * @param {Plan} plan
 */
async function canGroup(entry, plan) {
  if (await loadIfOffered(layerModule("group"))) {
    return true;
  }
  const kinds = plan.kinds.join(", ");
  entry.reportOnce([
    `of its kinds of shape (${kinds}) only the last is drawn; add layers/GroupLayer to the bundle`,
  ]);
  return false;
}

/** @param {Entry} entry */
export async function drawStore(entry) {
  const { definition, gate } = entry;
  const plan = new Plan(/** @type {FeatureStore} */ (entry.store), definition, entry.drawing?.plan);
  if (definition.type === "graphics") {
    return drawGraphics(entry, plan);
  }
  const isGroup = plan.kinds.length > 1 && (await canGroup(entry, plan));
  const parts = plan.kinds.slice(isGroup ? 0 : -1).map((kind) => new Part(plan, kind));
  const faults = new Faults();
  for (const part of parts) {
    const data = await supply(entry, part, faults);
    const props = propsOf(entry, plan, part.kind);
    if (isGroup) {
      const own = pick(props, (key) => !WHOLE_KEYS.has(key));
      part.layer = await construct(entry, definition.type, own, { ...data, title: null });
    } else if (gate) {
      part.layer = await openGate(entry, gate, props, data);
    } else {
      part.layer = await construct(entry, definition.type, props, data);
    }
    finishPart(entry, part, data);
  }
  entry.reportOnce(faults.messages());
  const drawing = new Drawing(entry, plan, parts);
  if (!isGroup) {
    return { layer: parts[0].layer, drawing };
  }
  const whole = pick(propsOf(entry), (key) => WHOLE_KEYS.has(key));
  const listMode = whole.listMode === "hide" ? "hide" : "hide-children";
  const layers = parts.map(({ layer }) => layer);
  return { layer: await construct(entry, "group", { ...whole, listMode }, { layers }), drawing };
}
