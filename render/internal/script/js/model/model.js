// What the messages so far say that an element is to show. A message changes it at once, so none
// can overtake another. It knows neither the page nor the SDK: the loops in draw/ make those match it.

import { checkKeys } from "../checks/guards.js";
import { isSame } from "../common/values.js";
import { isTiled } from "../styles/props.js";
import { itemsIn, within } from "./definition.js";
import { noFeature } from "./layer.js";
import { Tree, noLayer } from "./tree.js";

// These say which layer it is, or hold its features.
const NOT_SETTABLE = /^(id|type|data|source|graphics|layers)$/;

const CAMERA = /^(center|zoom|scale|extent|viewpoint|rotation|camera\w*)$/;

// A view that is not displayed ends no flight.
const MOST_MOVES = 20;

export class Model {
  /**
   * The properties that are yet to be set, in order.
   * @type {Assignment[]}
   */
  assignments = [];

  /**
   * The feature that is highlighted as the selected one.
   * @type {Wish}
   */
  selection = {};

  /**
   * The feature that the popup shows. The user changes this too.
   * @type {Wish}
   */
  popup = {};

  /**
   * The feature that the user is editing.
   * @type {Wish}
   */
  edit = {};

  /**
   * The flights that have not ended, and the properties that have moved the view since.
   * @type {Move[]}
   */
  moves = [];

  /**
   * Those of the last markup.
   * @type {Keyed}
   */
  #props = {};

  #others;

  /**
   * @param {Reporter} report
   * @param {OtherLayers} others
   */
  constructor(report, others) {
    this.tree = new Tree(report, (id) => others.borrow(id));
    this.#others = others;
  }

  /**
   * Takes an element's markup, the first or a morph's.
   * @param {Parsed} payload
   */
  render(payload) {
    const { props = {} } = /** @type {Payload} */ (payload.value);
    for (const [name, value] of Object.entries(props)) {
      if (!isSame(value, this.#props[name])) {
        this.#assign({ name, value, markup: props });
      }
    }
    this.#props = props;
    this.tree.render(itemsIn(payload, "layers"));
    this.#endWishes();
  }

  /**
   * Takes an attribute that a morph has changed. The element has it already.
   * @param {string} name of its property
   * @param {string} text
   */
  renderAttribute(name, text) {
    this.assignments = this.assignments.filter((each) => each.name !== name);
    if (CAMERA.test(name) && this.moves.length > 0) {
      const numbers = text.split(",").map(Number);
      this.#move({ assignment: { name, value: numbers.length > 1 ? numbers : numbers[0] } });
    }
  }

  /**
   * Reports whether a change names a layer that only the map can say whether it has.
   * @param {Change} change
   */
  needsMap({ op, name }) {
    return op !== "set" && op !== "goTo" && !this.tree.get(name);
  }

  /**
   * Takes one change of an update, or throws why it cannot.
   * @param {Change} change
   */
  apply(change) {
    if (!Object.hasOwn(this.#handlers, change.op)) {
      throw new Error(`unknown change "${change.op}"`);
    }
    /** @type {Handler<unknown>} */ (this.#handlers[change.op])(change, change.value);
    this.#endWishes();
  }

  /** @param {string} id */
  find(id) {
    return this.tree.get(id) ?? this.#others.borrow(id);
  }

  /** @param {string} id */
  layer(id) {
    const layer = this.find(id);
    if (!layer) {
      throw noLayer(id, [...this.tree.ids, ...this.#others.ids()]);
    }
    return layer;
  }

  /** @param {string} id */
  #layerWithShapes(id) {
    const layer = this.layer(id);
    if (layer.leaves.length > 0 && layer.leaves.every(({ settings }) => isTiled(settings.newest))) {
      throw new Error(
        "tiles do not say where a feature is; send GoTo, or Put the feature in a layer of its own",
      );
    }
    return layer;
  }

  /** @type {Handlers} */
  #handlers = {
    set: ({ name }, value) => this.#assign({ name, value, isChange: true }),
    put: ({ parsed }) => this.tree.put(parsed),
    remove: ({ name }) => this.layer(name).remove(),
    show: ({ name }, visible) => this.layer(name).set("visible", visible),
    refresh: ({ name }) => this.layer(name).refresh(),
    filter: ({ name }, clause) => this.layer(name).set("definitionExpression", clause || null),
    highlight: ({ name }, ids) => this.layer(name).highlight(ids),
    select: (change, id) => this.#select(change, id),
    popup: (change, id) => this.#select(change, id),
    goTo: (_, place) => this.#move({ place }),

    setLayer: ({ name }, { property, value }) => {
      const layer = this.layer(name);
      if (NOT_SETTABLE.test(property)) {
        throw new Error(`its ${property} cannot be set; Put another definition`);
      }
      layer.set(property, value);
    },

    upsert: ({ name, parsed }, { crs, faults }) => {
      const layer = this.layer(name);
      const { text, path, exact } = within(parsed, "data");
      checkKeys({ data: exact });
      const items = /** @type {unknown[]} */ (exact);
      layer.edit({ items, faults, source: { text, path, isGeoJSON: true, crs } });
    },

    delete: ({ name }, given) => {
      const layer = this.layer(name);
      const ids = given.map(String);
      layer.edit(ids);
      this.#endWishes((wish) => wish.layer === layer && ids.includes(String(wish.id)));
    },

    edit: ({ name }, id) => {
      const wish = this.#wishFor(this.#layerWithShapes(name), id);
      this.edit = { ...wish, layers: wish.layer?.snapshot([id]) };
      this.popup = {};
    },

    fit: ({ name }, ids) => {
      const layer = this.#layerWithShapes(name);
      this.#move({ fit: { layer, ids, layers: layer.snapshot(ids) } });
    },
  };

  /** @param {Assignment} assignment */
  #assign(assignment) {
    this.assignments.push(assignment);
    if (CAMERA.test(assignment.name) && this.moves.length > 0) {
      this.#move({ assignment });
    }
  }

  /** @param {Move} move */
  #move(move) {
    this.moves = [...this.moves, move].slice(-MOST_MOVES);
  }

  /**
   * @param {Change} change
   * @param {string} id empty to select nothing
   */
  #select({ name, content }, id) {
    const layer = this.layer(name);
    const wish = id ? this.#wishFor(layer, id) : {};
    wish.content = wish.layer && content;
    this.popup = wish;
    // A popup with the server's content has only the SDK's highlight, which goes when it closes.
    this.selection = content ? {} : wish;
  }

  /**
   * A feature that the layer is known to lack is refused. What was wished before is over either way.
   * @param {LayerModel} named
   * @param {string} id
   * @returns {Wish}
   */
  #wishFor(named, id) {
    const layer = named.isKnown ? named.ownerOf(id) : named;
    if (named.isKnown && !layer.has(id)) {
      named.reportChange(noFeature([id]));
      return {};
    }
    return { layer, id, isStale: layer.noteShown() };
  }

  /**
   * Ends the wishes whose feature is gone, so that a later one with its id is not chosen. What a
   * server answers ends none, since which answers are heard depends on timing.
   * @param {(wish: Wish) => boolean} isDeleted
   */
  #endWishes(isDeleted = () => false) {
    for (const key of /** @type {const} */ (["selection", "popup", "edit"])) {
      const { layer, id = "" } = this[key];
      if (
        layer &&
        (layer.isRemoved || (layer.isKnown && !layer.ownerOf(id).has(id)) || isDeleted(this[key]))
      ) {
        this[key] = {};
      }
    }
  }
}
