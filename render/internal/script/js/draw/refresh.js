// Has the SDK read a layer's data again.

import { Seen, wakeAll } from "../common/loops.js";
import { isFile } from "../model/definition.js";
import { isAlive, isService, probe, refresh } from "../sdk/layers.js";
import { watchService } from "./services.js";

/** One refresh is under way at a time, and all that are asked for meanwhile are the next. */
export class Refreshes {
  /** Whether the last one left the layer as it was. */
  hasFailed = false;

  /** How many have ended. */
  count = 0;

  /**
   * When the last one started. A layer of tiles puts this in its address.
   * @type {number | undefined}
   */
  stamp;

  /** The model's count of them when the last one started. */
  #started = 0;

  #isUnderWay = false;
  #hasNewQuery = false;
  #seen = { layer: new Seen() };

  /** @param {LayerLoop} loop */
  constructor(loop) {
    this.loop = loop;
  }

  get #isDue() {
    return this.#hasNewQuery || this.#started < this.loop.model.refreshes;
  }

  /**
   * Reports whether the layer has the data of a Refresh, or of a later one.
   * @param {number} refreshes how many the model had counted by then
   */
  hasHad(refreshes) {
    return this.loop.drawn?.state === "loaded" && this.#started >= refreshes && !this.#isUnderWay;
  }

  /** Whether the layer has loaded, and has the data that the model has asked for. */
  get isDone() {
    return this.loop.isLoaded && this.loop.settings.areSet && !this.#isDue && !this.#isUnderWay;
  }

  /**
   * @param {Layer} layer
   * @param {LayerDefinition} definition that has another query or key
   */
  requery(layer, { type, url, customParameters }) {
    if (url && isFile(type)) {
      // Setting a URL adds its query to the parameters.
      layer.customParameters = customParameters ?? null;
      layer.url = url;
    }
    this.#hasNewQuery = true;
  }

  /** @returns {Step | undefined} */
  compare() {
    const { layer, drawn, model } = this.loop;
    // What is being read for an earlier message must not change under that.
    const reading = model.adopted?.requests[0];
    const isBeingRead = reading && this.hasHad(reading.refreshes ?? 0);
    if (!layer || drawn?.state !== "loaded" || drawn.features || isBeingRead) {
      return undefined;
    }
    if (this.#seen.layer.isNew(layer)) {
      return () => this.#watch(layer);
    }
    const start = () => {
      this.#refresh(layer);
    };
    return this.#isDue && !this.#isUnderWay ? start : undefined;
  }

  /** @param {Layer} layer */
  #watch(layer) {
    const { drawn, model } = this.loop;
    if (isService(layer) && !drawn?.isBorrowed) {
      watchService(this.loop, layer);
    }
    // The page's own refresh, or refreshInterval, drops what was upserted too.
    if (layer.type === "geojson") {
      layer.on("refresh", () => {
        if (!this.#isUnderWay) {
          this.count += 1;
          this.hasFailed = false;
          model.features?.refresh(this.#started);
          wakeAll();
        }
      });
    }
  }

  /** @param {Layer} layer */
  async #refresh(layer) {
    const { model } = this.loop;
    const isNamed = this.#started < model.lastNamedRefresh;
    const hasNewQuery = this.#hasNewQuery;
    const { tiles } = this.loop.drawn ?? {};
    this.stamp = this.#started < model.refreshes ? Date.now() : this.stamp;
    this.#started = model.refreshes;
    this.#hasNewQuery = false;
    if (!layer.refresh && !tiles) {
      if (isNamed && !layer.graphics) {
        model.reportChange(new Error("the SDK cannot refresh a layer of this type"));
      }
      return;
    }
    this.#isUnderWay = true;
    this.hasFailed = false;
    await probe(layer).catch((error) => {
      this.hasFailed = true;
      if (isAlive(layer) && !this.#hasNewQuery) {
        model.reportChange(error);
      }
    });
    // What it shows is not the answer to a new query, so that is not kept.
    if (isAlive(layer) && (!this.hasFailed || hasNewQuery)) {
      await (tiles ? tiles.reload() : refresh(layer));
    }
    this.#isUnderWay = false;
    this.count += 1;
    wakeAll();
  }
}
