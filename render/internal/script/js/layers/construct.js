// Makes one layer of the SDK's, or sets its properties, and reports what in them means nothing.

import { unknownColors } from "../checks/colors.js";
import { unknownKeys } from "../checks/keys.js";
import { load } from "../sdk/modules.js";
import { layerModule } from "../sdk/names.js";
import { revive } from "../sdk/revive.js";

/** @param {string | undefined} type */
export async function classOf(type = "") {
  return /** @type {LayerClass} */ (await load(layerModule(type)));
}

/**
 * @param {Entry} entry
 * @param {unknown} given
 * @param {unknown} built
 */
export function reportUnknown(entry, given, built) {
  entry.reportOnce([...unknownKeys(given, built), ...unknownColors(given)]);
}

/**
 * Builds the parts of props that the SDK does not autocast, and returns props as they were.
 * @param {Entry} entry
 * @param {Keyed} props
 */
async function prepare(entry, props) {
  const given = structuredClone(props);
  await revive(props, entry.maker);
  return given;
}

/**
 * @param {Entry} entry
 * @param {string | undefined} type
 * @param {Keyed} props the user's
 * @param {Keyed} [own] the script's, which are not checked
 */
export async function construct(entry, type, props, own) {
  const [Class, given] = await Promise.all([classOf(type), prepare(entry, props)]);
  const layer = new Class({ ...props, ...own });
  reportUnknown(entry, given, layer);
  return layer;
}

/**
 * @param {Entry} entry
 * @param {Layer} layer
 * @param {Keyed} props
 */
export async function assign(entry, layer, props) {
  const given = await prepare(entry, props);
  Object.assign(layer, props);
  reportUnknown(entry, given, layer);
}
