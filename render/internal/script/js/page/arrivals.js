// Finds every update that a batch of mutations brought, in order.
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
   * @returns {Generator<Arrival>}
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
  /** @type {Arrival[][]} */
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
    for (const arrival of seen[index]) {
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
