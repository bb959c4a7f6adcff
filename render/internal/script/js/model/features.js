// The features of one layer, and the requests for newer ones. An edit changes the features at
// once, and is also laid over the answer to each request that came before it.

import { Faults } from "../features/faults.js";
import { Plan } from "../features/plan.js";
import { FeatureStore } from "../features/store.js";
import { Survey } from "../features/survey.js";

/** @type {Batch} */
const NOTHING = { items: [], source: { text: "", path: [], isGeoJSON: true } };

export class Features {
  /**
   * At most two: one that is under way, and one to come.
   * @type {DataRequest[]}
   */
  requests = [];

  /**
   * The ids that have changed since they were last drawn, and how many times any have.
   * @type {Set<string>}
   */
  undrawn = new Set();
  version = 0;

  /** @type {"known" | "awaited" | "failed"} */
  state = "known";

  /** Until there has been a feature, nothing says which fields there will be. */
  isBlank = true;

  #survey = new Survey([]);

  /** @type {Plan | undefined} */
  #plan;

  /**
   * @param {LayerDefinition} definition
   * @param {boolean} isAdopted whether they are read from a layer that the SDK filled
   */
  constructor(definition, isAdopted = false) {
    this.definition = definition;
    this.isAdopted = isAdopted;
    this.store = new FeatureStore(definition);
  }

  /** Whether its address has failed, and nothing more has been asked. */
  get hasFailed() {
    return this.state === "failed" && this.requests.length === 0;
  }

  get plan() {
    this.#plan ??= new Plan(this.#survey, this.definition);
    return this.#plan;
  }

  /**
   * Reports whether the features that it has were read by other rules.
   * @param {LayerDefinition} definition
   */
  define(definition) {
    this.definition = definition;
    this.#plan = undefined;
    return this.store.define(definition);
  }

  /**
   * Makes these the only features, and returns what is wrong with them.
   * @param {Batch} batch
   */
  replace(batch) {
    const faults = new Faults();
    const order = this.#isStacked ? [...this.store.rows.keys()] : [];
    const changed = this.store.replace(batch, faults);
    this.#survey = new Survey(this.store, this.#survey);
    this.#plan = undefined;
    this.#note(changed);
    const ids = this.#isStacked ? [...this.store.rows.keys()] : [];
    if (changed.size > 0 || ids.some((id, i) => id !== order[i])) {
      this.#note(ids);
    }
    return [...(batch.faults ?? []), ...faults.messages()];
  }

  /**
   * Upserts a batch, or deletes a list of ids. It returns what is wrong with the features.
   * @param {Edit} edit
   */
  edit(edit) {
    const { store } = this;
    this.requests.forEach(({ edits }) => edits.push(edit));
    if (Array.isArray(edit)) {
      this.#note(edit.filter((id) => store.rows.delete(id)));
      return [];
    }
    const faults = new Faults();
    const changed = [...store.upsert(edit, faults)];
    const rows = changed.flatMap((id) => store.rows.get(id) ?? []);
    if (this.#survey.add(rows, store)) {
      this.#plan = undefined;
    }
    this.#note(changed);
    return [...(edit.faults ?? []), ...faults.messages()];
  }

  /** Graphics lie one over another, and the one that changed last is on top. */
  get #isStacked() {
    return this.definition.type === "graphics";
  }

  /** @param {Iterable<string>} ids */
  #note(ids) {
    const { rows } = this.store;
    for (const id of ids) {
      const moved = this.#isStacked && rows.get(id);
      if (moved) {
        rows.delete(id);
        rows.set(id, moved);
        this.undrawn.delete(id);
      }
      this.undrawn.add(id);
      this.version += 1;
    }
    this.isBlank &&= rows.size === 0;
  }

  /** Has every feature drawn again. */
  touch() {
    this.#note([...this.store.rows.keys()]);
  }

  /**
   * Asks for the features of an address, in place of all that was asked before.
   * @param {Address} address
   * @param {number} [refreshes] that a layer of the SDK's is to have had before it is read
   */
  ask(address, refreshes) {
    this.#dropRequests();
    this.state = this.address ? this.state : "awaited";
    this.address = address;
    this.requests.push({
      address,
      isRefresh: false,
      refreshes,
      state: "waiting",
      edits: [],
      checks: [],
    });
  }

  /**
   * Asks the same address again. Refreshes that have not started are one.
   * @param {number} [refreshes]
   */
  refresh(refreshes) {
    const { address, requests } = this;
    const last = requests.at(-1);
    if (last?.isRefresh && last.state === "waiting") {
      Object.assign(last, { refreshes, edits: [], checks: [] });
    } else if (address) {
      requests.push({
        address,
        isRefresh: true,
        refreshes,
        state: "waiting",
        edits: [],
        checks: [],
      });
    }
  }

  /** A URL can be asked again by whatever still needs it, but a layer cannot once it is gone. */
  close() {
    if (!this.isAdopted) {
      this.#dropRequests();
    }
  }

  #dropRequests() {
    for (const request of this.requests.splice(0)) {
      request.state = "dropped";
    }
  }

  /**
   * Ends the request that is under way, and returns what is wrong with its features.
   * @param {Batch | undefined} batch nothing if it failed
   */
  answer(batch) {
    const [request, ...later] = this.requests;
    Object.assign(request, { state: "over", batch });
    this.requests = [];
    const faults = this.take(batch, request);
    this.requests = later;
    request.edits = [];
    if (later.length === 0) {
      request.checks.forEach((check) => check());
    }
    return faults;
  }

  /**
   * A refresh that fails leaves what there was. Another address that fails leaves only the later
   * edits, since what there was would depend on which earlier requests had been answered.
   * @param {Batch | undefined} batch
   * @param {Pick<DataRequest, "isRefresh" | "edits">} request
   */
  take(batch, { isRefresh, edits }) {
    if (!batch && isRefresh) {
      return [];
    }
    this.state = batch ? "known" : "failed";
    if (batch?.definition) {
      this.define(batch.definition);
    }
    const faults = this.replace(batch ?? NOTHING);
    // The layer that they were read from has drawn them.
    if (this.isAdopted) {
      this.undrawn.clear();
    }
    return [...faults, ...edits.flatMap((edit) => this.edit(edit))];
  }

  /**
   * Runs a check once the features that it is meant for are here, unless newer ones are asked for.
   * @param {() => void} check
   */
  whenKnown(check) {
    if (this.requests.length === 0) {
      check();
    }
    this.requests.at(-1)?.checks.push(check);
  }

  /**
   * Returns the features as they are at this point in the order, for work that comes to them later.
   * @param {string[]} ids those that matter, or none for all
   * @returns {FeaturesThen}
   */
  snapshot(ids) {
    const known = new Features(this.definition, this.isAdopted);
    const { rows } = this.store;
    const kept = ids.filter((id) => rows.has(id)).map((id) => [id, rows.get(id)]);
    known.store.rows = new Map(ids.length > 0 ? /** @type {[string, Row[]][]} */ (kept) : rows);
    known.#survey = new Survey([], this.#survey);
    const pending = this.requests.map((request) => ({ request, edits: [...request.edits] }));
    return { known, pending };
  }
}
