// Gives a layer the last where clause that it accepts.

import { Seen, wakeAll } from "../common/loops.js";
import { pause } from "../common/waiting.js";
import { acceptedClause, formsOf } from "./verdicts.js";

const KEY = "definitionExpression";

// A service that was too busy to judge a clause is asked again, after twice as long each time.
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 60000;

export class Clause {
  /**
   * What the layer has been given. It is undefined while the layer has its own.
   * @type {string | null | undefined}
   */
  where;

  /**
   * The trial that was started last, and the latest that has ended.
   * @type {Trial | undefined}
   */
  #started;
  /** @type {Trial | undefined} */
  #ended;

  /** @type {WeakSet<Choice>} */
  #reported = new WeakSet();

  /**
   * The request for the data that the newest clause is meant for.
   * @type {Pick<DataRequest, "state"> | undefined}
   */
  #awaited;

  /** Counts the trials that were repeated for a busy service. */
  #retries = 0;
  #retryAfter = FIRST_RETRY_MS;

  #seen = { shown: new Seen(), trial: new Seen(), choices: new Seen(), labels: new Seen() };

  /** @param {LayerLoop} loop */
  constructor(loop) {
    this.loop = loop;
  }

  get #choices() {
    return this.loop.model.settings.choices.get(KEY);
  }

  /** Whether the layer has the verdict on the model's newest clause. */
  get isSettled() {
    const ended = this.#ended;
    const isCurrent = ended === this.#started && ended?.drawn === this.loop.drawn;
    return (
      !this.#choices ||
      (isCurrent && ended?.choices === this.#choices && ended.where === this.where)
    );
  }

  /**
   * Until there is a verdict, the layer has the likeliest clause: it must not first draw, or ask for, all its features.
   * @returns {Step | undefined}
   */
  compare() {
    const { drawn } = this.loop;
    const choices = this.#choices;
    if (!drawn || !choices) {
      return undefined;
    }
    const [layer] = drawn.featureLayers;
    const likeliest = choices.findLast((choice) => !this.#reported.has(choice)) ?? choices[0];
    const guess =
      likeliest.value && formsOf(layer, String(likeliest.value), drawn.features?.plan.schema)[0];
    const where =
      this.#ended?.drawn === drawn
        ? this.#ended.where
        : /** @type {string | null | undefined} */ (guess);
    // A clause that is given again takes back what the page has set.
    const isNew = this.#seen.shown.isNew(drawn, where, this.#ended?.choices);
    return isNew ? () => this.#show(drawn, where) : undefined;
  }

  /**
   * @param {Drawn} drawn
   * @param {string | null | undefined} where
   */
  async #show({ featureLayers, isBorrowed, definition }, where) {
    const { settings, map } = this.loop;
    const [layer] = featureLayers;
    const before = this.where;
    map.beforeRedraw();
    this.where = where;
    if (!(KEY in layer) || (where === undefined && before === undefined)) {
      return;
    }
    settings.noteOriginal(layer, KEY);
    const hasOwn = where === undefined && (isBorrowed || definition.portalItem);
    const shown = hasOwn ? (await settings.defaultsOf(layer, [KEY]))[KEY] : (where ?? null);
    featureLayers.forEach((each) => Object.assign(each, { [KEY]: shown }));
  }

  /**
   * The verdict is not waited for, so a slow service holds up no other change.
   * @returns {Step | undefined}
   */
  compareVerdict() {
    const { drawn, model, isLoaded } = this.loop;
    const { features } = model;
    const choices = this.#choices;
    if (this.#seen.choices.isNew(choices)) {
      this.#awaited = features?.requests.at(-1);
      this.#retryAfter = FIRST_RETRY_MS;
    } else if (this.#awaited?.state === "over") {
      // This lets go of its answer.
      this.#awaited = { state: "over" };
    }
    if (!drawn || !choices || !isLoaded) {
      return undefined;
    }
    // What the old data refuses, the data on its way may take.
    const isDue = !features?.requests.length || this.#awaited?.state === "over";
    const { apiKey, customParameters } = drawn.featureLayers[0];
    const state = [drawn, choices, drawn.features?.plan, features?.isBlank, isDue, this.#retries];
    if (!this.#seen.trial.isNew(...state, apiKey, customParameters)) {
      return undefined;
    }
    return () => {
      const trial = { drawn, choices, number: (this.#started?.number ?? 0) + 1 };
      this.#try(trial, isDue).catch((error) => model.report(error));
    };
  }

  /**
   * @param {Trial} trial
   * @param {boolean} isDue
   */
  async #try(trial, isDue) {
    const { drawn, choices } = trial;
    const [layer] = drawn.featureLayers;
    /** @type {(choice: Choice, error: Error) => void} */
    const refuse = (choice, error) => {
      const isCurrent = this.#started === trial && this.loop.drawn === drawn && this.loop.isLoaded;
      if (isDue && isCurrent && !this.#reported.has(choice)) {
        this.#reported.add(choice);
        this.loop.settings.reportRefused(choice, error);
      }
    };
    this.#started = trial;
    const newest = choices[choices.length - 1];
    if (!(KEY in layer) && newest.value !== undefined) {
      refuse(newest, new Error("a layer of this type has no where clause"));
    } else if (drawn.features?.isBlank) {
      // With no features, nothing says which fields there will be.
      trial.where = /** @type {string | null | undefined} */ (newest.value);
    } else {
      const doubt = () => this.#retry(trial);
      trial.where = await acceptedClause(layer, choices, drawn.features?.plan.schema, {
        refuse,
        doubt,
      });
    }
    if (trial.number > (this.#ended?.number ?? 0)) {
      this.#ended = trial;
      wakeAll();
    }
  }

  /** @param {Trial} trial */
  async #retry(trial) {
    await pause(this.#retryAfter);
    if (this.#started === trial) {
      this.#retries += 1;
      this.#retryAfter = Math.min(2 * this.#retryAfter, LONGEST_RETRY_MS);
      wakeAll();
    }
  }

  /**
   * @param {Layer} layer
   * @param {LayerDefinition} definition
   */
  tryLabels(layer, { labelingInfo }) {
    const { drawn, model } = this.loop;
    const labels = this.#seen.labels.isNew(layer, labelingInfo) ? [labelingInfo ?? []].flat() : [];
    /** @type {(choice: Choice, error: Error) => void} */
    const refuse = (_, error) => {
      if (this.loop.drawn === drawn && this.loop.isLoaded) {
        model.reportOnce([error.message]);
      }
    };
    for (const { where } of labels) {
      acceptedClause(layer, [{ value: where }], drawn?.plan?.schema, { refuse });
    }
  }
}
