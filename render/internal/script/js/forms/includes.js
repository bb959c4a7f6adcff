// Finds the elements that an hx-include names.

import { inheritedInHtmx2, inheritedInHtmx4, parseSelector } from "./attributes.js";

/**
 * @param {Element} start
 * @param {string} css
 * @param {number} position where start stands, seen from a match
 */
function matchesAround(start, css, position) {
  const all = [...document.querySelectorAll(css)];
  return all.filter((match) => match.compareDocumentPosition(start) === position);
}

/**
 * @param {Element} start
 * @param {[string, string]} part
 * @returns {(Element | null | undefined)[]}
 */
function selectPart(start, [keyword, css]) {
  switch (keyword) {
    case "this":
      return [start];
    case "closest":
      return [start.closest(css)];
    case "find":
      return [start.querySelector(css)];
    case "findAll":
      return [...start.querySelectorAll(css)];
    case "next":
      return css
        ? matchesAround(start, css, Node.DOCUMENT_POSITION_PRECEDING).slice(0, 1)
        : [start.nextElementSibling];
    case "previous":
      return css
        ? matchesAround(start, css, Node.DOCUMENT_POSITION_FOLLOWING).slice(-1)
        : [start.previousElementSibling];
    default:
      return [];
  }
}

/**
 * @param {Element} start
 * @param {string} selector
 */
function select(start, selector) {
  const parts = parseSelector(selector);
  const plain = parts.filter(([keyword, css]) => !keyword && css).map(([, css]) => css);
  const found = parts.flatMap((part) => selectPart(start, part));
  const rest = plain.length > 0 ? document.querySelectorAll(plain.join()) : [];
  return [...found, ...rest].filter((element) => element instanceof Element);
}

/**
 * @param {Element} start
 * @param {HtmxConfig} config
 * @returns {Element[]}
 */
export function includedByHtmx2(start, config) {
  const include = inheritedInHtmx2(start, "hx-include", config);
  if (!include) {
    return [];
  }
  if (include.value === "this") {
    return [include.owner];
  }
  const inherits = parseSelector(include.value).some(([keyword]) => keyword === "inherit");
  const above = inherits && start.parentElement?.closest("[hx-include],[data-hx-include]");
  return [...select(start, include.value), ...(above ? includedByHtmx2(above, config) : [])];
}

/**
 * @param {Element} start
 * @param {HtmxConfig} config
 */
export function includedByHtmx4(start, config) {
  return select(start, inheritedInHtmx4(start, "hx-include", config).join());
}
