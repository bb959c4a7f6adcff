// What the messages so far say of one layer.

import { isSame } from "../common/values.js";
import { checkSettings, isFile, isStored, nameOf, needsNewLayer, pathOf } from "./definition.js";
import { Features } from "./features.js";
import { Members } from "./members.js";
import { Settings } from "./settings.js";

// A feed with a new fault in every message must not fill the memory.
const MESSAGES_REMEMBERED = 1000;

const NOT_EDITABLE =
  "only a GeoJSON, CSV or graphics layer, or a feature layer with a source, has features to change";
const LACKS_GEOJSON =
  "to change the features of a CSV layer, add layers/GeoJSONLayer to the bundle";

/**
 * @param {LayerDefinition} definition
 * @returns {Address | undefined}
 */
function addressOf(definition) {
  const {
    type,
    url,
    customParameters: query,
    delimiter,
    longitudeField,
    latitudeField,
    fields,
  } = definition;
  const csv = type === "csv" ? { delimiter, longitudeField, latitudeField, fields } : undefined;
  return isFile(type) && url ? { url, query, csv } : undefined;
}

/** @param {string[]} ids */
export function noFeature(ids) {
  return new Error(`it shows no feature with the id "${ids.join('" or "')}"`);
}

export class LayerModel {
  members = new Members(this);

  /**
   * The list that it is in, unless a web map or the page has placed it.
   * @type {Members | undefined}
   */
  siblings;

  /**
   * The members that a web map or the page gave it.
   * @type {LayerModel[]}
   */
  borrowedMembers = [];

  /**
   * None if the SDK reads them itself.
   * @type {Features | undefined}
   */
  features;

  /**
   * The ids to light. Where the features come from a server, some may be missing for now.
   * @type {string[]}
   */
  highlights = [];

  /**
   * The features that were last asked of a layer that the SDK filled. A flight or
   * an edit may need them, although the layer has been replaced or removed since.
   * @type {Features | undefined}
   */
  adopted;

  /** Counts the refreshes of a layer that the SDK reads. One that only reached it through its group need not work. */
  refreshes = 0;
  lastNamedRefresh = 0;

  /** Counts the messages after which a layer that has failed is worth another try. */
  tries = 0;

  isRemoved = false;

  /** Whether the SDK reads its CSV file, because the page's bundle has no other layer to draw the rows. */
  isLeftToSDK = false;

  /** @type {Set<string>} */
  #reported = new Set();

  #report;

  /**
   * @param {LayerDefinition} settings
   * @param {Reporter} report
   * @param {boolean} isBorrowed whether a web map or the page made its layer
   */
  constructor(settings, report, isBorrowed = false) {
    /** What its definitions say, without the changes that set one property. */
    this.defined = settings;
    this.settings = new Settings(settings);
    this.isBorrowed = isBorrowed;
    this.#report = report;
  }

  /** @returns {LayerModel[]} */
  get children() {
    const borrowed = this.borrowedMembers.filter((each) => !each.isRemoved && !each.siblings);
    return [...borrowed, ...this.members.list];
  }

  /**
   * Itself, or the layers in a group.
   * @returns {LayerModel[]}
   */
  get leaves() {
    return this.defined.type === "group" ? this.children.flatMap(({ leaves }) => leaves) : [this];
  }

  /** Whether the messages alone say which features it has. */
  get isKnown() {
    return this.leaves.every(({ features }) => features && !features.address);
  }

  /** The highlighted features that it has. */
  get highlighted() {
    const isHere = this.features && this.features.state !== "awaited";
    return isHere ? this.highlights.filter((id) => this.has(id)) : this.highlights;
  }

  /** @param {string} id */
  has(id) {
    return this.features?.store.rows.has(id) ?? false;
  }

  /**
   * Returns the layer that has a feature, which in a group is the topmost such member.
   * @param {string} id
   */
  ownerOf(id) {
    return this.leaves.findLast((leaf) => leaf.has(id)) ?? this;
  }

  /**
   * Takes some keys of a definition.
   * @param {Described} described
   * @param {string[]} keys
   * @param {boolean} hasNewFeatures false if a batch is only what the last markup had too
   */
  define({ settings, batch }, keys, hasNewFeatures = true) {
    const before = this.settings.newest;
    this.defined = { ...this.defined };
    // Features of its own also take the place of a URL that a change has set.
    for (const key of batch && before.url ? [...keys, "url"] : keys) {
      this.defined[key] = settings[key];
      this.settings.set(key, { value: settings[key] });
    }
    this.isBorrowed &&= !batch && !needsNewLayer(before, this.settings.newest);
    this.#followSource(before, batch, hasNewFeatures);
  }

  /**
   * @param {string} key
   * @param {unknown} value
   */
  set(key, value) {
    const before = this.settings.newest;
    const { type, portalItem, source } = before;
    checkSettings({ type, portalItem, source, [key]: value });
    this.settings.set(key, { value, isChange: true });
    if (key !== "visible" && key !== "definitionExpression") {
      this.#followSource(before, undefined, false);
    }
  }

  /**
   * Keeps its features, replaces them or asks for others, as the new settings need.
   * @param {LayerDefinition} before
   * @param {Batch | undefined} batch
   * @param {boolean} hasNewFeatures
   */
  #followSource(before, batch, hasNewFeatures) {
    const now = this.settings.newest;
    this.isLeftToSDK &&= now.type === "csv";
    const isOurs = !this.isBorrowed && !this.isLeftToSDK && (batch !== undefined || isStored(now));
    const isSameSource = this.features?.isAdopted
      ? !isOurs && (this.isBorrowed || !needsNewLayer(before, now))
      : isOurs && before.type === now.type && pathOf(before.url) === pathOf(now.url);
    this.tries += 1;
    if (!isSameSource) {
      this.features?.close();
      this.features = undefined;
    }
    if (!isOurs) {
      return;
    }
    const isNew = this.features?.define(now) ?? true;
    this.features ??= new Features(now);
    const address = addressOf(now);
    if (batch && (hasNewFeatures || isNew)) {
      this.reportOnce(this.features.replace(batch));
    } else if (address && !batch && (isNew || !isSame(address, this.features.address))) {
      this.features.ask(address);
    } else if (this.features.hasFailed || before.apiKey !== now.apiKey) {
      this.features.refresh();
    }
    if (this.isKnown) {
      this.#keepHighlights((id) => this.has(id));
    }
  }

  leaveToSDK() {
    if (this.features?.requests.some(({ edits }) => edits.length > 0)) {
      this.reportChange(new Error(LACKS_GEOJSON));
    }
    this.isLeftToSDK = true;
    this.#followSource(this.settings.newest, undefined, false);
  }

  /** Returns its features, which for a layer that the SDK filled in the browser are read from that. */
  adopt() {
    const { type, url, portalItem } = this.settings.newest;
    const isLocal =
      /^(geojson|graphics)$/.test(String(type)) || (type === "feature" && !url && !portalItem);
    if (!this.features && isLocal) {
      this.features = new Features({ type }, true);
      this.features.ask({}, this.refreshes);
      this.adopted = this.features;
    }
    return this.features;
  }

  /** @param {Edit} edit */
  edit(edit) {
    const features = this.adopt();
    if (!features) {
      throw new Error(this.isLeftToSDK ? LACKS_GEOJSON : NOT_EDITABLE);
    }
    for (const message of features.edit(edit)) {
      this.#remember(message);
      this.reportChange(new Error(message));
    }
    if (Array.isArray(edit) && this.highlights.length > 0) {
      const deleted = new Set(edit);
      this.#keepHighlights((id) => !deleted.has(id));
    }
  }

  refresh(isNamed = true) {
    const { features, defined } = this;
    this.tries += 1;
    this.children.forEach((child) => child.refresh(false));
    if (defined.type !== "group" && (!features || features.isAdopted)) {
      this.refreshes += 1;
      this.lastNamedRefresh = isNamed ? this.refreshes : this.lastNamedRefresh;
    }
    if (isFile(defined.type)) {
      features?.refresh(this.refreshes);
    }
  }

  /** @param {string[]} ids */
  highlight(ids) {
    const wanted = [...new Set(ids)];
    this.highlights = wanted;
    this.features?.whenKnown(() => {
      const missing = this.highlights === wanted ? wanted.filter((id) => !this.has(id)) : [];
      if (missing.length > 0) {
        this.reportChange(noFeature(missing));
      }
    });
    if (this.features && this.isKnown) {
      this.#keepHighlights((id) => this.has(id));
    }
  }

  /** @param {(id: string) => boolean} isKept */
  #keepHighlights(isKept) {
    if (!this.highlights.every(isKept)) {
      this.highlights = this.highlights.filter(isKept);
    }
  }

  /** Returns what tells whether a later message may have hidden or dropped a feature that it shows now. */
  noteShown() {
    const { leaves, tries } = this;
    const clauses = () => leaves.map(({ settings }) => settings.newest.definitionExpression);
    const before = clauses();
    return () => this.tries !== tries || !isSame(clauses(), before);
  }

  /**
   * Returns its layers as they are at this point in the order, for a flight or an edit.
   * @param {string[]} ids
   * @returns {LayerThen[]}
   */
  snapshot(ids) {
    return this.leaves.map((layer) => ({
      layer,
      definition: layer.settings.newest,
      choices: new Map(layer.settings.choices),
      features: layer.adopt()?.snapshot(ids),
    }));
  }

  remove() {
    this.isRemoved = true;
    this.features?.close();
    this.children.forEach((child) => child.remove());
    this.siblings?.delete(this);
  }

  /** @param {unknown} error */
  report(error) {
    this.#report("layer", nameOf(this.defined), error);
  }

  /** @param {unknown} error */
  reportChange(error) {
    this.#report("layer", this.defined.id ?? nameOf(this.defined), error);
  }

  /**
   * Reports faults of its definition or data, which building it again would find again.
   * @param {Iterable<string>} messages
   */
  reportOnce(messages) {
    for (const message of messages) {
      if (!this.#reported.has(message)) {
        this.#remember(message);
        this.report(new Error(message));
      }
    }
  }

  /** @param {string} message */
  #remember(message) {
    if (this.#reported.size > MESSAGES_REMEMBERED) {
      this.#reported.clear();
    }
    this.#reported.add(message);
  }
}
