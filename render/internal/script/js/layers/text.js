// Steps in where a popup reads a value of a layer that the script draws.

import { findByName } from "../features/fields.js";
import { markupFor } from "../styles/text.js";

/**
 * A popup asks the layer for a field's domain, and shows the name that this gives a value.
 * @param {Entry} entry
 * @param {Part} part
 */
export function showValuesAsText(entry, part) {
  const { layer } = part;
  const ownDomain = layer.getFieldDomain?.bind(layer);
  layer.getFieldDomain = (name, options) => {
    const domain = ownDomain?.(name, options);
    const { row, column, value } = part.sentValue(options?.feature?.attributes, name);
    const template = /** @type {LayerDefinition} */ (row?.item ?? {}).popupTemplate;
    const trusted = (template ?? entry.definition.popupTemplate)?.markupFields ?? [];
    const isTrusted = findByName(
      trusted.map((each) => ({ name: each })),
      name,
    );
    // The popup may hold an older value than the store does.
    const shown = options?.feature?.attributes?.[name];
    const text = typeof shown === "string" && typeof value !== "boolean" ? shown : (value ?? shown);
    const markup = markupFor(text, column?.type, document.documentElement.lang || undefined);
    if (domain || isTrusted || markup === undefined) {
      return domain;
    }
    return { type: "coded-value", codedValues: [], getName: () => markup };
  };
}
