// Holds an element's model and its loops, for as long as the element lives, and gives the model its messages.

import { Loops, wakeAll } from "../common/loops.js";
import { report, reportedElsewhere } from "../common/report.js";
import { EditLoop } from "../draw/editing.js";
import { followMoves } from "../draw/flights.js";
import { MapLoop } from "../draw/map.js";
import { PopupLoop } from "../draw/popup.js";
import { followSelection } from "../draw/selection.js";
import { Model } from "../model/model.js";
import { VIEWS } from "../sdk/views.js";
import { Properties } from "./properties.js";

/** @type {WeakMap<Element, Controller>} */
const known = new WeakMap();

/**
 * Those whose element is in the page, or has only just left it.
 * @type {Set<Controller>}
 */
export const controllers = new Set();

/**
 * @param {Change} change
 * @returns {FailureKind}
 */
function kindOf({ op, name }) {
  if (op === "set") {
    return "property";
  }
  return name ? "layer" : "update";
}

export class Controller {
  isDefined = false;

  /** Whether it is a view that cannot start. */
  hasFailed = false;

  /**
   * The payload that was last rendered.
   * @type {string | null | undefined}
   */
  text;

  /** How many payloads and changes it has been given. */
  messageCount = 0;

  /** @type {Binding[]} */
  bindings = [];

  /**
   * The running bindings, by their JSON.
   * @type {Map<string, AbortController>}
   */
  watchers = new Map();

  /**
   * Only a map that has loaded can say which layers it has of its own. A change
   * that names none of ours waits here until then, and so do the messages after it.
   * @type {Message[]}
   */
  #inbox = [];

  /** @type {{map: MapLoop, popup: PopupLoop, edit: EditLoop} | undefined} */
  #drawing;

  #defined;

  /** @param {Element} element */
  constructor(element) {
    this.element = /** @type {Component} */ (element);
    this.isView = element.matches(VIEWS);
    this.loops = new Loops(element);
    this.properties = new Properties(this, controllerOf);
    this.model = new Model(this.reportFault, {
      borrow: (id) => this.drawing.map.borrow(id),
      ids: () => this.drawing.map.ids(),
    });
    this.#defined = customElements.whenDefined(element.localName);
    this.#defined.then(() => {
      this.isDefined = true;
      this.#wake();
    }, reportedElsewhere);
  }

  get name() {
    return this.element.id || this.element.localName;
  }

  /** Its loops, which most elements never need. */
  get drawing() {
    return this.#startDrawing();
  }

  #startDrawing() {
    if (!this.#drawing) {
      const map = new MapLoop(this);
      this.#drawing = { map, popup: new PopupLoop(map), edit: new EditLoop(map) };
      followSelection(map);
      followMoves(map);
    }
    return this.#drawing;
  }

  get needsMap() {
    const { tree, moves } = this.model;
    return this.isView || this.#inbox.length + tree.members.list.length + moves.length > 0;
  }

  /** Whether the element has the properties and the layers of the messages so far. */
  get isCaughtUp() {
    const hasLayers = !this.needsMap || this.drawing.map.isArranged;
    return this.isDefined && this.#inbox.length === 0 && !this.properties.arePending && hasLayers;
  }

  caughtUp() {
    return this.loops.until(() => this.isCaughtUp);
  }

  /** @param {Message[]} messages */
  receive(messages) {
    // The properties of a built-in element can load and run code.
    if (!this.element.localName.includes("-")) {
      this.report("element", this.name, new Error("it is not a component"));
      return;
    }
    this.messageCount += messages.length;
    const isWaiting = this.#inbox.length > 0;
    this.#inbox = this.#inbox.concat(messages);
    if (!isWaiting) {
      this.#takeMessages();
    }
  }

  async #takeMessages() {
    for (let taken = 0; taken < this.#inbox.length; taken++) {
      const message = this.#inbox[taken];
      const canTake = () =>
        !("op" in message && this.model.needsMap(message)) ||
        this.drawing.map.isKnown ||
        this.hasFailed;
      while (!canTake()) {
        this.#wake();
        await this.loops.until(canTake);
      }
      this.#take(message);
    }
    this.#inbox = [];
    this.#wake();
  }

  /** @param {Message} message */
  #take(message) {
    const { model } = this;
    try {
      if ("op" in message) {
        // It leaves the page again unless it is what the popup is to show.
        if (message.content) {
          this.drawing.popup.contents.add(message.content);
        }
        model.apply(message);
      } else if ("attribute" in message) {
        model.renderAttribute(message.attribute, message.text);
      } else {
        model.render(message);
      }
    } catch (error) {
      const isChange = "op" in message;
      this.reportFault(
        isChange ? kindOf(message) : "element",
        (isChange && message.name) || this.name,
        error,
      );
    }
  }

  #wake() {
    if (this.needsMap) {
      this.#startDrawing();
    }
    this.loops.wake();
    this.properties.setAll();
    wakeAll();
  }

  /**
   * What fails because its element has been swapped away concerns nobody.
   * @type {Reporter}
   */
  report(kind, name, error) {
    if (this.element.isConnected) {
      report(this.element, kind, name, error);
    }
  }

  /**
   * Reports what is wrong with a message. The page's own code may not listen before the SDK has come.
   * @type {Reporter}
   */
  reportFault = (kind, name, error) => {
    this.#defined.then(() => this.report(kind, name, error), reportedElsewhere);
  };

  /**
   * Resolves to the task's result, or to nothing once its failure is reported.
   * @template T
   * @param {FailureKind} kind
   * @param {string} name
   * @param {() => T} task
   * @returns {Promise<Awaited<T> | undefined>}
   */
  async attempt(kind, name, task) {
    try {
      return this.loops.isStopped ? undefined : await task();
    } catch (error) {
      this.report(kind, name, error);
      return undefined;
    }
  }

  stop() {
    known.delete(this.element);
    this.loops.isStopped = true;
    this.#drawing?.map.stop();
  }
}

/** @param {Element} element */
export function controllerOf(element) {
  const controller = known.get(element) ?? new Controller(element);
  known.set(element, controller);
  if (!controllers.has(controller)) {
    controllers.add(controller);
    controller.loops.wake();
  }
  return controller;
}

/**
 * Returns the controller of an element, if the script has had to do with it.
 * @param {Element} element
 */
export function knownController(element) {
  return known.get(element);
}
