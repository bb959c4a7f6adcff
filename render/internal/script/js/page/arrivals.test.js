import assert from "node:assert/strict";
import { test } from "node:test";

import { ATTRIBUTE } from "../vocabulary.js";
import { arrivalsIn } from "./arrivals.js";

function div(...childNodes) {
  const node = { nodeName: "DIV", childNodes, parentNode: null };
  for (const child of childNodes) {
    child.parentNode = node;
  }
  return node;
}

function template(text) {
  const node = { ...div(), nodeName: "TEMPLATE", text, getAttribute: () => node.text };
  return node;
}

/** Changes a tree, and keeps the records that an observer would get. */
class Page {
  body = div();
  records = [];

  splice(target, start, count, ...addedNodes) {
    const previousSibling = target.childNodes[start - 1] ?? null;
    const removedNodes = target.childNodes.splice(start, count, ...addedNodes);
    for (const node of removedNodes) {
      node.parentNode = null;
    }
    for (const node of addedNodes) {
      node.parentNode = target;
    }
    this.records.push({ type: "childList", target, addedNodes, removedNodes, previousSibling });
  }

  remove(node) {
    this.splice(node.parentNode, node.parentNode.childNodes.indexOf(node), 1);
  }

  append(parent, node) {
    if (node.parentNode) {
      this.remove(node);
    }
    this.splice(parent, parent.childNodes.length, 0, node);
  }

  write(target, text) {
    const change = { type: "attributes", attributeName: ATTRIBUTE, oldValue: target.text };
    this.records.push({ ...change, target, addedNodes: [], removedNodes: [] });
    target.text = text;
  }

  texts() {
    return arrivalsIn(this.records).map(({ text }) => text);
  }
}

test("an update that another replaces is found first", () => {
  const page = new Page();
  page.append(page.body, div(template("a")));
  page.splice(page.body, 0, 1, div(template("b")));
  assert.deepEqual(page.texts(), ["a", "b"]);
});

test("each text of a template is an update, even an earlier one again", () => {
  const page = new Page();
  const reused = template("a");
  page.append(page.body, reused);
  for (const text of ["b", null, "a"]) {
    page.write(reused, text);
  }
  assert.deepEqual(page.texts(), ["a", "b", "a"]);
});

test("a template that is put in an earlier wrapper keeps its turn", () => {
  const page = new Page();
  const wrapper = div();
  page.append(page.body, wrapper);
  page.append(page.body, template("a"));
  page.append(wrapper, template("b"));
  assert.deepEqual(page.texts(), ["a", "b"]);
});

test("a template that moves arrives once, with its last holder", () => {
  const page = new Page();
  const moved = template("a");
  const holder = div();
  page.append(page.body, div(moved, template("b")));
  page.append(page.body, holder);
  page.append(holder, moved);
  page.remove(moved);
  assert.deepEqual(page.texts(), ["a", "b"]);
  assert.equal(arrivalsIn(page.records)[0].holder, holder);
});

test("random mutations give every update once, in the order of their making", () => {
  for (let seed = 1; seed <= 300; seed += 1) {
    let state = seed;
    const pick = (list) => {
      state = (state * 48271) % 2147483647;
      return list[state % list.length];
    };
    const made = [];
    const next = () => String(made.push(String(made.length + 1)));
    const all = (node) => [node, ...node.childNodes.flatMap(all)];
    const page = new Page();
    for (let step = 0; step < 30; step += 1) {
      const parent = pick(all(page.body).filter(({ nodeName }) => nodeName === "DIV"));
      const node = pick(all(page.body).slice(1));
      const fresh = () => div(template(next()), div(template(next())));
      pick([
        () => page.append(parent, template(next())),
        () => page.splice(parent, 0, 0, fresh()),
        () => page.splice(parent, 0, parent.childNodes.length, fresh(), fresh()),
        () => node && page.remove(node),
        () => node && !all(node).includes(parent) && page.append(parent, node),
        () => node?.nodeName === "TEMPLATE" && page.write(node, next()),
      ])();
    }
    assert.deepEqual(page.texts(), made, `seed ${seed}`);
  }
});
