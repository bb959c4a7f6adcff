// Makes the SDK's layers for a model: one, or for several kinds of shape a group with one of each.

import { reportedElsewhere } from "../common/report.js";
import { isSame, pick } from "../common/values.js";
import { Faults } from "../features/faults.js";
import { drawnAs, needsNewLayer, pathOf } from "../model/definition.js";
import { assign, construct, warmUp } from "../sdk/layers.js";
import { loadIfOffered } from "../sdk/modules.js";
import { layerModule } from "../sdk/names.js";
import { holdLoading, takeOverRefresh } from "../sdk/private.js";
import { isTiled, propsOfEach } from "../styles/props.js";
import { showValuesAsText, supply } from "./features.js";
import { refetch } from "./fetching.js";
import { editGraphics } from "./graphics.js";
import { Part } from "./part.js";
import { Tiles } from "./tiles.js";

/**
 * Returns the layer that has waited for these features, if it can take them.
 * @param {LayerLoop} loop
 * @param {Drawn} drawn
 */
function waitingFor({ drawn: old, layer }, { features, definition, choices }) {
  const isUsable = layer && old?.state === "waiting" && old.features === features;
  const keepsKeys = [...(old?.choices.keys() ?? [])].every(
    (key) => choices.get(key) === old?.choices.get(key),
  );
  return isUsable && keepsKeys && !needsNewLayer(old.definition, definition) ? old : undefined;
}

/**
 * @param {LayerLoop} loop
 * @param {Drawn} drawn
 */
async function buildWaiting(loop, drawn) {
  const { definition, features } = drawn;
  const waiting = waitingFor(loop, drawn);
  warmUp(loop.map.element);
  const url = pathOf(definition.url);
  drawn.layer =
    waiting?.layer ?? (await construct("geojson", drawn.props[0], loop.builder, { url }));
  drawn.gate = waiting?.gate ?? holdLoading(drawn.layer);
  drawn.state = "waiting";
  takeOverRefresh(drawn.layer, () => refetch(loop));
  if (features?.state === "failed" && features.isBlank) {
    drawn.state = "failed";
    drawn.gate.fail(new Error("its data did not load"));
  }
}

/**
 * @param {LayerLoop} loop
 * @param {Part} part
 * @param {Keyed} data
 */
function finishPart(loop, part, { url: blob }) {
  const { layer } = part;
  showValuesAsText(loop, part);
  takeOverRefresh(layer, () => refetch(loop));
  if (typeof blob === "string") {
    layer.addHandles({ remove: () => URL.revokeObjectURL(blob) });
  }
  const { url } = loop.settings.definition;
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
 * @param {LayerLoop} loop
 * @param {Kind[]} kinds
 */
async function drawableKinds({ builder }, kinds) {
  if (kinds.length === 1 || (await loadIfOffered(layerModule("group")))) {
    return kinds;
  }
  builder.warn([
    `of its kinds of shape (${kinds.join(", ")}) only the last is drawn; add layers/GroupLayer to the bundle`,
  ]);
  return kinds.slice(-1);
}

/**
 * @param {LayerLoop} loop
 * @param {Drawn} drawn
 * @param {Plan} plan
 * @param {Row[]} rows
 */
async function buildParts(loop, drawn, plan, rows) {
  const { builder } = loop;
  const type = drawnAs(drawn.definition);
  const kinds = await drawableKinds(loop, plan.kinds);
  const isGroup = kinds.length > 1;
  const waiting = isGroup ? undefined : waitingFor(loop, drawn);
  const parts = kinds.map((kind) => new Part(plan, kind));
  const faults = new Faults();
  drawn.props = propsOfEach(drawn.definition, plan, kinds);
  for (const [i, part] of parts.entries()) {
    const data = await supply(type, part, rows, builder, faults);
    const props = drawn.props[isGroup ? i + 1 : 0];
    if (waiting?.layer) {
      // It gets what could not be known without its features.
      await assign(
        waiting.layer,
        pick(props, (key) => !isSame(props[key], waiting.props[0][key])),
        builder,
      );
      part.layer = Object.assign(waiting.layer, data);
      waiting.gate?.open();
    } else {
      part.layer = await construct(type, props, builder, isGroup ? { ...data, title: null } : data);
    }
    finishPart(loop, part, data);
  }
  builder.warn(faults.messages());
  const layers = parts.map(({ layer }) => layer);
  drawn.layer = isGroup ? await construct("group", drawn.props[0], builder, { layers }) : layers[0];
  drawn.parts = parts;
}

/**
 * Gives drawn its layers.
 * @param {LayerLoop} loop
 * @param {Drawn} drawn
 */
export async function build(loop, drawn) {
  const { definition, features, plan } = drawn;
  drawn.props = propsOfEach(definition, plan, []);
  if (isTiled(definition)) {
    drawn.tiles = await Tiles.build(loop, drawn);
    drawn.layer = drawn.tiles.layer;
    return;
  }
  if (!features || !plan) {
    drawn.layer = await construct(definition.type, drawn.props[0], loop.builder);
    return;
  }
  if (features.state === "awaited" || (features.state === "failed" && features.isBlank)) {
    await buildWaiting(loop, drawn);
    return;
  }
  const rows = [...features.store];
  const { undrawn } = features;
  features.undrawn = new Set();
  try {
    if (definition.type !== "graphics") {
      await buildParts(loop, drawn, plan, rows);
      return;
    }
    const part = new Part(plan);
    part.layer = await construct("graphics", drawn.props[0], loop.builder);
    showValuesAsText(loop, part);
    await editGraphics(loop, part, {
      adds: rows.flatMap((row) => part.piecesOf(row)),
      deletes: [],
    });
    Object.assign(drawn, { layer: part.layer, parts: [part] });
  } catch (error) {
    // The old layer may stay, once a setting has been refused.
    features.undrawn = new Set([...undrawn, ...features.undrawn]);
    throw error;
  }
}
