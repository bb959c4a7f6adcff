// Fits a renderer to a layer's shapes and fields, and does its work for a layer of graphics.

import { isObject } from "../common/values.js";
import { finderOf } from "../features/fields.js";
import { valueAt } from "../features/nested.js";
import { fitSymbol } from "./symbols.js";

/**
 * @param {unknown} value
 * @param {(symbol: unknown) => unknown} change
 * @returns {unknown}
 */
function withSymbols(value, change) {
  if (Array.isArray(value)) {
    return value.map((item) => withSymbols(item, change));
  }
  if (!isObject(value)) {
    return value;
  }
  const members = Object.entries(value).map(([key, member]) => {
    const isSymbol = key === "symbol" || key === "defaultSymbol";
    return [key, isSymbol ? change(member) : withSymbols(member, change)];
  });
  return Object.fromEntries(members);
}

/**
 * @param {Renderer} renderer
 * @param {Kind} kind
 * @param {boolean} isMixed whether other kinds of shape share the renderer
 * @returns {Renderer}
 */
export function fitRenderer(renderer, kind, isMixed) {
  const isPoints = kind === "point" || kind === "multipoint";
  if (renderer.type === "heatmap" && isMixed && !isPoints) {
    const marker = { type: "simple-marker", color: renderer.colorStops?.at(-1)?.color };
    return { type: "simple", symbol: fitSymbol(marker, kind, true) };
  }
  const fitted = /** @type {Renderer} */ (
    withSymbols(renderer, (symbol) => fitSymbol(symbol, kind, isMixed))
  );
  // A marker's size and angle mean nothing to a fill.
  if (isMixed && kind === "polygon" && fitted.visualVariables) {
    fitted.visualVariables = fitted.visualVariables.filter(({ type }) => /color|opac/.test(type));
  }
  return fitted;
}

/**
 * The SDK has no boolean field. One holds 1 and 0, or the words if it is a field of text.
 * @param {Renderer} renderer
 * @param {Column | undefined} column of the renderer's field, if the layer's data is here
 */
export function matchBooleans(renderer, column) {
  const isText = column?.type === "string";
  for (const info of renderer.uniqueValueInfos ?? []) {
    const isWord = column?.holds.has("boolean") && /^(true|false)$/i.test(String(info.value));
    if (typeof info.value === "boolean" || isWord) {
      const word = String(info.value).toLowerCase();
      info.label ??= String(info.value);
      info.value = isText ? word : Number(word === "true");
    }
  }
}

/**
 * Says why symbolFor cannot do all that a renderer asks.
 * @param {Renderer} renderer
 */
export function whyNotForGraphics({ type, valueExpression, visualVariables, field2 }) {
  if (!/^(simple|unique-value|class-breaks)$/.test(type)) {
    return `a layer of graphics cannot use a ${type} renderer; use a GeoJSON layer`;
  }
  if (valueExpression || visualVariables?.length || field2) {
    return "a layer of graphics is styled by one field alone; use a GeoJSON layer";
  }
  return undefined;
}

/**
 * Finds a property as the SDK finds a field, in any letter case.
 * @param {Keyed} properties
 * @param {string} field
 */
function valueOf(properties, field) {
  const find = () => finderOf(Object.keys(properties).map((name) => ({ name })))(field);
  return valueAt(properties, field) ?? properties[find()?.name ?? field];
}

/**
 * @param {Renderer} renderer
 * @param {Keyed} properties
 */
function classBreakFor({ field = "", normalizationField, classBreakInfos = [] }, properties) {
  const divisor = normalizationField ? Number(valueOf(properties, normalizationField)) : 1;
  const value = Number(valueOf(properties, field) ?? NaN) / divisor;
  return classBreakInfos
    .toSorted((a, b) => a.maxValue - b.maxValue)
    .find(({ minValue, maxValue }) => value >= (minValue ?? -Infinity) && value <= maxValue);
}

/**
 * Returns the symbol that a renderer gives to a feature, or null if it hides the feature.
 * @param {Renderer} renderer
 * @param {Keyed} properties
 */
export function symbolFor(renderer, properties) {
  if (renderer.type === "unique-value") {
    const value = String(valueOf(properties, renderer.field ?? ""));
    const info = renderer.uniqueValueInfos?.find((each) => String(each.value) === value);
    return info?.symbol ?? renderer.defaultSymbol ?? null;
  }
  if (renderer.type === "class-breaks") {
    return classBreakFor(renderer, properties)?.symbol ?? renderer.defaultSymbol ?? null;
  }
  return renderer.symbol;
}
