// Reads htmx's attributes as htmx does, which tells no one what it has read.

/**
 * @param {Element} element
 * @param {string} name
 */
function own(element, name) {
  return element.getAttribute(name) ?? element.getAttribute(`data-${name}`);
}

/**
 * @param {string | null} list
 * @param {string} name
 */
function lists(list, name) {
  return list === "*" || (list?.split(" ").includes(name) ?? false);
}

/**
 * Returns the attribute that htmx 2 finds for an element, and the element that has it.
 * @param {Element | null} start
 * @param {string} name
 * @param {HtmxConfig} config
 */
export function inheritedInHtmx2(start, name, config) {
  for (let element = start; element; element = element.parentElement) {
    if (element !== start && config.disableInheritance) {
      if (!lists(own(element, "hx-inherit"), name)) {
        continue;
      }
    } else if (element !== start && lists(own(element, "hx-disinherit"), name)) {
      return null;
    }
    const value = own(element, name);
    if (value) {
      return value === "unset" ? null : { value, owner: element };
    }
  }
  return null;
}

/**
 * Returns the values of an attribute that htmx 4 finds for an element.
 * @param {Element} start
 * @param {string} name
 * @param {HtmxConfig} config
 */
export function inheritedInHtmx4(start, name, config) {
  const values = [];
  for (let element = start; element; element = /** @type {Element} */ (element.parentElement)) {
    const isOwn = element === start;
    const plain = isOwn || config.implicitInheritance ? own(element, name) : null;
    const value = plain ?? own(element, `${name}:inherited`);
    if (value !== null) {
      return [value, ...values];
    }
    const more = isOwn ? own(element, `${name}:append`) : null;
    const added = more ?? own(element, `${name}:inherited:append`);
    if (added !== null) {
      values.unshift(added);
    }
  }
  return values;
}

/**
 * Splits one of htmx's extended selectors into parts, each a keyword or "" and then CSS.
 * @param {string} selector
 * @returns {[string, string][]}
 */
export function parseSelector(selector) {
  /** @param {string} text */
  const unwrapped = (text) => text.trim().replace(/^<(.*)\/>$/s, "$1");
  const parts = selector.replace(/^global /, "").match(/(?:<.*?\/>|\[.*?]|\(.*?\)|[^,])+/gs) ?? [];
  return parts.map(unwrapped).map((part) => {
    const keyword = /^(closest|find|findAll|next|previous|this|inherit)(?:ElementSibling)?(?= |$)/;
    const [word = "", name = ""] = keyword.exec(part) ?? [];
    return [name, unwrapped(part.slice(word.length))];
  });
}

/**
 * Reports whether htmx 2's hx-params lets a name through.
 * @param {string} params
 * @param {string} name
 */
export function allows(params, name) {
  if (params === "*" || params === "none") {
    return params === "*";
  }
  const isExclusion = params.startsWith("not ");
  const names = params.slice(isExclusion ? "not ".length : 0).split(",");
  return names.some((each) => each.trim() === name) !== isExclusion;
}
