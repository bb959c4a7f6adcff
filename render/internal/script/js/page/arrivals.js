// Finds every update and every new payload that a batch of mutations brought, in order.
//
// An observer hears of a batch when it is over, and by then a later mutation may have removed
// a template or given it other text. So the batch is undone in a model, last record first.

import { ATTRIBUTE } from "../vocabulary.js";

/** The page as it was at some record: what differs there from the page as it is. */
class Past {
  /** @type {Map<Node, Node[]>} */
  #children = new Map();

  /** @type {Map<Node, string | null>} */
  #texts = new Map();

  /** @param {Node} node */
  textOf(node) {
    if (this.#texts.has(node)) {
      return this.#texts.get(node) ?? null;
    }
    return isTemplate(node) ? node.getAttribute(ATTRIBUTE) : null;
  }

  /** @param {MutationRecord} record */
  undo(record) {
    const { target, addedNodes, removedNodes, previousSibling } = record;
    if (isRewrite(record)) {
      this.#texts.set(target, record.oldValue);
    } else if (record.type === "childList") {
      const children = this.#children.get(target) ?? [...target.childNodes];
      // From the end, because that is where a parser adds.
      const start = previousSibling ? children.lastIndexOf(previousSibling) + 1 : 0;
      const after = children.splice(start).slice(addedNodes.length);
      for (const node of [...removedNodes, ...after]) {
        children.push(node);
      }
      this.#children.set(target, children);
    }
  }

  /**
   * @param {Node} node
   * @param {Node | null} parent
   * @returns {Generator<Omit<Arrival, "index">>}
   */
  *updatesIn(node, parent) {
    const text = this.textOf(node);
    if (text !== null && isTemplate(node)) {
      yield { template: node, text, holder: parent };
    }
    for (const child of this.#children.get(node) ?? node.childNodes) {
      yield* this.updatesIn(child, node);
    }
  }
}

/**
 * @param {Node} node
 * @returns {node is Element}
 */
function isTemplate(node) {
  return node.nodeName === "TEMPLATE";
}

/** @param {MutationRecord} record */
function isRewrite({ attributeName, target }) {
  return attributeName === ATTRIBUTE && isTemplate(target);
}

/**
 * A template that only moves brings nothing new. One whose attribute is written does.
 * @param {MutationRecord[]} records
 * @returns {Arrival[]}
 */
export function arrivalsIn(records) {
  const past = new Past();
  /** @type {Omit<Arrival, "index">[][]} */
  const seen = [];
  for (const record of records.toReversed()) {
    const { target, addedNodes } = record;
    if (isRewrite(record)) {
      seen.push([...past.updatesIn(target, target.parentNode)]);
    } else {
      seen.push([...addedNodes].flatMap((node) => [...past.updatesIn(node, target)]));
    }
    past.undo(record);
  }
  seen.reverse();

  /** @type {Map<Element, Arrival>} */
  const latest = new Map();
  /** @type {Arrival[]} */
  const arrivals = [];
  records.forEach((record, index) => {
    for (const arrival of seen[index].map((each) => ({ ...each, index }))) {
      const before = latest.get(arrival.template);
      if (before?.text === arrival.text && !isRewrite(record)) {
        before.holder = arrival.holder;
        continue;
      }
      arrival.holder ??= before?.holder ?? null;
      latest.set(arrival.template, arrival);
      arrivals.push(arrival);
    }
  });
  return arrivals;
}

/**
 * Returns each payload that an element was given, although a later one may have replaced it.
 * @param {MutationRecord[]} records
 * @returns {Rewrite[]}
 */
export function rewritesIn(records) {
  /** @type {Map<Node, string | null>} */
  const texts = new Map();
  /** @type {Rewrite[]} */
  const rewrites = [];
  for (const [index, { target, attributeName, oldValue }] of [...records.entries()].reverse()) {
    if (attributeName === ATTRIBUTE && !isTemplate(target)) {
      const element = /** @type {Element} */ (target);
      const later = texts.get(element);
      rewrites.push({
        element,
        index,
        text: later === undefined ? element.getAttribute(ATTRIBUTE) : later,
      });
      texts.set(element, oldValue);
    }
  }
  return rewrites.reverse();
}

/**
 * Reports whether an update was a message before a payload, and not a part of the same morph. A morph
 * goes down the page, so it reaches an update that lies below the element only afterwards.
 * @param {Arrival} arrival
 * @param {Rewrite} rewrite
 */
export function precedes({ template, index }, rewrite) {
  const isBelow = () =>
    rewrite.element.compareDocumentPosition(template) === Node.DOCUMENT_POSITION_FOLLOWING;
  return index < rewrite.index && (!template.isConnected || isBelow());
}

/**
 * Most batches have no template, and are spared the model.
 * @param {MutationRecord} record
 */
export function touchesUpdate(record) {
  const selector = `template[${ATTRIBUTE}]`;
  return (
    isRewrite(record) ||
    [...record.addedNodes, ...record.removedNodes].some(
      (node) => node instanceof Element && (node.matches(selector) || node.querySelector(selector)),
    )
  );
}
