// The loop of one layer. Nothing else changes that layer's objects in the SDK.

import { unknownFields } from "../checks/fields.js";
import { Seen, wakeAll } from "../common/loops.js";
import { isAbort } from "../common/report.js";
import { drawnAs, needsNewLayer } from "../model/definition.js";
import { Refusal, classOf, isAlive, isQueryable } from "../sdk/layers.js";
import { pageScriptsRan } from "../sdk/loader.js";
import { loadIfOffered } from "../sdk/modules.js";
import { layerModule } from "../sdk/names.js";
import { unservedPlaceholders } from "../styles/tiles.js";
import { build } from "./build.js";
import { Clause } from "./clause.js";
import { Drawn } from "./drawn.js";
import { Edits } from "./edits.js";
import { fetchRequests } from "./fetching.js";
import { unknownFieldsOfGraphics } from "./graphics.js";
import { Highlights } from "./highlights.js";
import { watchImages } from "./images.js";
import { loopByLayer } from "./lookup.js";
import { Order } from "./order.js";
import { Refreshes } from "./refresh.js";
import { AcceptedSettings } from "./settings.js";

export class LayerLoop {
  /**
   * What the SDK has now.
   * @type {Drawn | undefined}
   */
  drawn;

  /** Whether a step is under way, during which the SDK's objects say nothing. */
  isBusy = false;

  /** @type {"not asked" | "asked" | "ran"} */
  #pageScripts = "not asked";

  #canDrawCSV = false;

  isStopped = false;
  #order = new Order();
  #seen = { type: new Seen(), fields: new Seen() };

  /**
   * @param {MapLoop} map
   * @param {LayerModel} model
   * @param {Layer} [borrowed] that a web map or the page has made
   */
  constructor(map, model, borrowed) {
    this.map = map;
    this.model = model;
    this.loops = map.loops;
    this.settings = new AcceptedSettings(this);
    this.clause = new Clause(this);
    this.edits = new Edits(this);
    this.refreshes = new Refreshes(this);
    this.highlights = new Highlights(this);
    /** @type {Builder} */
    this.builder = {
      build: (definition) => map.build(definition),
      warn: (messages) => model.reportOnce(messages),
    };
    if (borrowed) {
      this.#install(Drawn.borrowing(this, borrowed));
    }
    const isOver = () => this.isStopped;
    const fail = (/** @type {unknown} */ error) => model.report(error);
    this.loops.run(() => this.#whileBusy(this.#compare()), fail, isOver);
    this.loops.run(() => fetchRequests(this), fail, isOver);
  }

  get layer() {
    return isAlive(this.drawn?.layer) ? this.drawn.layer : undefined;
  }

  /** Whether its layer has loaded, and is the one that the model needs. */
  get isLoaded() {
    return this.layer !== undefined && this.drawn?.state === "loaded" && !this.#needsBuilding();
  }

  /** Whether it has no layer that loads, and nothing more will be tried. */
  get hasFailed() {
    return (!this.layer || this.drawn?.state === "failed") && !this.#needsBuilding();
  }

  /** Whether the model awaits the features of a layer that the SDK fills, and can still get them. */
  get isBeingRead() {
    const { drawn, model } = this;
    const isThere = this.layer && !drawn?.features && drawn?.state !== "failed";
    const isComing = model.features === model.adopted && !model.isRemoved && this.#needsBuilding();
    return Boolean(model.adopted?.requests.length && (isThere || isComing));
  }

  /** Whether it is settled who reads the layer's file: the script, or the SDK. */
  get isReaderKnown() {
    return this.model.features?.definition.type !== "csv" || this.#canDrawCSV;
  }

  /** Whether it waits for the end of a streamed page, which must hold up no other layer. */
  get isHeld() {
    return this.#pageScripts === "asked" && document.readyState === "loading";
  }

  get isAboutToBeMade() {
    return !this.layer && this.#needsBuilding() && !this.isHeld;
  }

  /** Whether its layer, with its settings and any members, is as the model has it. */
  get isArranged() {
    const { layer, model, map } = this;
    if (model.isRemoved || (this.#needsBuilding() && !this.isHeld)) {
      return false;
    }
    const hasMembers = !layer?.layers || this.#order.isDone(model.members, map);
    return !layer || (this.settings.areSet && hasMembers);
  }

  /** @returns {Step | undefined} */
  #compare() {
    const { model, map, layer } = this;
    if (layer && this.isBeingRead && (model.isRemoved || this.#needsBuilding())) {
      return this.refreshes.compare();
    }
    if (model.isRemoved) {
      return () => this.#remove();
    }
    model.members.list.forEach((member) => map.loopOf(member));
    if (this.#needsBuilding()) {
      return map.host.isDefined ? this.#prepare() : undefined;
    }
    if (!layer) {
      return undefined;
    }
    return (
      this.clause.compare() ??
      this.settings.compare() ??
      (layer.layers && this.#order.compare(model.members, layer.layers, map)) ??
      this.clause.compareVerdict() ??
      this.refreshes.compare() ??
      this.highlights.compare() ??
      this.#compareFields() ??
      this.edits.compare()
    );
  }

  /**
   * @param {Step | undefined} step
   * @returns {Step | undefined}
   */
  #whileBusy(step) {
    const run = async () => {
      this.isBusy = true;
      try {
        await step?.();
      } finally {
        this.isBusy = false;
      }
    };
    return step && run;
  }

  #needsBuilding() {
    const { drawn, model } = this;
    if (!drawn || drawn.isBorrowed) {
      return !model.isBorrowed;
    }
    if (!this.layer || drawn.state === "failed") {
      const isMoved = drawn.generation !== this.map.generation;
      return isMoved || drawn.tries !== model.tries || drawn.isBehind(model.features);
    }
    const isOther = needsNewLayer(drawn.definition, this.settings.definition);
    return isOther || drawn.cannotShow(model.features) || Boolean(drawn.tiles?.isStale);
  }

  /**
   * What is slow comes first and apart, so that the layer is made from the model as it is by then.
   * @returns {Step | undefined}
   */
  #prepare() {
    if (!this.isReaderKnown) {
      return () => this.#chooseReader();
    }
    const { definition } = this.settings;
    const { url, urlTemplate, tiles, portalItem } = definition;
    const type = this.model.features ? drawnAs(definition) : definition.type;
    if (this.#seen.type.isNew(type)) {
      return () => classOf(type).catch(() => undefined);
    }
    const makesRequests = !this.model.features && (url ?? urlTemplate ?? tiles ?? portalItem);
    if (!makesRequests || this.#pageScripts === "ran") {
      return () => this.#build();
    }
    if (this.#pageScripts === "not asked") {
      this.#pageScripts = "asked";
      pageScriptsRan().then(() => {
        this.#pageScripts = "ran";
        wakeAll();
      });
    }
    return undefined;
  }

  /** A bundle that was made for an earlier release may have only the SDK's CSV layer. */
  async #chooseReader() {
    this.#canDrawCSV = Boolean(await loadIfOffered(layerModule("geojson")));
    if (!this.isReaderKnown) {
      this.model.leaveToSDK();
    }
  }

  async #build() {
    const attempt = new Drawn(this);
    try {
      await build(this, attempt);
    } catch (error) {
      if (!(error instanceof Refusal)) {
        this.model.report(error);
      } else if (this.settings.refuse(error, attempt.choices)) {
        return;
      }
    }
    this.#install(attempt);
  }

  /**
   * Puts a new layer in the place of the old one. If it could not be made, the old one goes too.
   * @param {Drawn} drawn
   */
  #install(drawn) {
    const { layer } = drawn;
    const old = this.drawn;
    this.map.beforeRedraw();
    this.drawn = drawn;
    this.#order = new Order();
    [layer ?? [], drawn.featureLayers].flat().forEach((each) => loopByLayer.set(each, this));
    if (layer && old?.layer && old.layer !== layer) {
      this.settings.keepUsers(old, drawn);
      const siblings = old.layer.destroyed ? undefined : old.layer.parent?.layers;
      siblings?.add(layer, siblings.indexOf(old.layer));
    }
    if (old?.layer !== layer) {
      this.#destroy(old?.layer);
    }
    if (this.loops.isStopped) {
      this.#destroy(layer);
    } else if (layer && drawn.state === "loading") {
      this.#load(drawn);
    }
  }

  /** @param {Drawn} drawn */
  async #load(drawn) {
    let isReported = false;
    /** @param {unknown} error */
    const fail = (error) => {
      if (!isReported && isAlive(drawn.layer) && !isAbort(error)) {
        isReported = true;
        this.model.report(error);
      }
    };
    // A layer can load and still not draw: a scene layer on a flat map, for one.
    for (const each of drawn.featureLayers) {
      each.on("layerview-create-error", (event) => fail(event.error));
      each.on("layerview-create", ({ view, layerView }) => {
        if (layerView?.spatialReferenceSupported === false) {
          const wkid = view?.spatialReference.wkid ?? "which has no wkid";
          fail(new Error(`it cannot be drawn in the map's spatial reference, ${wkid}`));
        }
      });
    }
    try {
      await Promise.all(drawn.featureLayers.map((each) => each.load()));
      drawn.state = "loaded";
      this.#watchImages(drawn);
    } catch (error) {
      drawn.state = "failed";
      // After a message that may have mended it, it is built again instead.
      if (!this.#needsBuilding()) {
        fail(error);
      }
    }
    wakeAll();
  }

  /** @param {Drawn} drawn */
  #watchImages({ layer, definition, isBorrowed, tiles }) {
    // Where the address is at fault, that is the cause to name.
    const faults = unservedPlaceholders(definition);
    this.model.reportOnce(faults);
    if (tiles) {
      tiles.start();
    } else if (layer && !isBorrowed && faults.length === 0) {
      watchImages(this, layer);
    }
  }

  /**
   * The SDK would draw nothing for a field that the layer lacks, and at most log why.
   * @returns {Step | undefined}
   */
  #compareFields() {
    const { model, drawn } = this;
    const { features } = model;
    const { definition } = this.settings;
    const isJudged = this.isLoaded && !features?.isBlank && features?.state !== "awaited";
    if (!drawn || !isJudged || !this.#seen.fields.isNew(drawn, definition)) {
      return undefined;
    }
    return () => {
      const [layer] = drawn.featureLayers;
      if (layer.graphics && features) {
        model.reportOnce(unknownFieldsOfGraphics(definition, features.store));
      } else if (isQueryable(layer)) {
        model.reportOnce(unknownFields(definition, layer.fields ?? [], drawn.plan !== undefined));
        this.clause.tryLabels(layer, definition);
      }
    };
  }

  /** @param {Layer | undefined} layer */
  #destroy(layer) {
    if (!isAlive(layer)) {
      return;
    }
    // A group would take with it the members that have moved, or are to move into its successor.
    const others = (layer.layers?.toArray() ?? []).filter((member) => {
      const owner = loopByLayer.get(member);
      return owner && owner !== this && !owner.model.isRemoved;
    });
    layer.layers?.removeMany(others);
    layer.destroy();
  }

  #remove() {
    this.map.beforeRedraw();
    this.#destroy(this.layer);
    this.stop();
  }

  /** Leaves its layer, and those of its members, as they are. */
  stop() {
    if (!this.model.isRemoved) {
      this.model.members.list.forEach((member) => this.map.layers.get(member)?.stop());
    }
    this.isStopped = true;
    this.map.layers.delete(this.model);
  }
}
