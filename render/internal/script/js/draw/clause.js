// Gives a layer the last where clause that it accepts. A loaded layer is asked first, since
// with one that it refuses it would draw nothing, and at most log why.

import { Seen, wakeAll } from "../common/loops.js";
import { messageOf } from "../common/report.js";
import { isQueryable, isService } from "../sdk/layers.js";
import { clauseForStore, clausesForService, fieldHint } from "../styles/clauses.js";

const KEY = "definitionExpression";

/**
 * Returns the forms of a clause to try on a layer, best first.
 * @param {Layer} layer
 * @param {string} clause
 * @param {Schema | undefined} schema of the fields that the script made
 */
function formsOf(layer, clause, schema) {
  if (schema) {
    return [clauseForStore(clause, schema)];
  }
  if (!isService(layer) || !layer.loaded) {
    return [clause];
  }
  return clausesForService(clause, (name) => {
    const zone = layer.getField(name) && (layer.fieldsIndex.getTimeZone(name) ?? null);
    return zone === "unknown" ? null : zone;
  });
}

/**
 * @param {Layer} layer
 * @param {string} clause
 * @param {string[]} forms
 * @returns {Promise<Verdict>}
 */
async function judge(layer, clause, forms) {
  let refusal;
  for (const where of isQueryable(layer) ? forms : []) {
    try {
      await layer.queryFeatureCount({ where });
      return { where };
    } catch (error) {
      refusal = error;
    }
  }
  const message = `the clause "${clause}" is refused: ${messageOf(refusal)}`;
  const error = new Error(message + fieldHint(clause, layer.fields ?? []), { cause: refusal });
  return refusal ? { error } : { where: forms[0] };
}

/** @type {WeakMap<Choice, {seen: Seen, verdict?: Promise<Verdict>}>} */
const verdicts = new WeakMap();

/**
 * Resolves to the form of the newest clause that a loaded layer takes. If it takes none, that is
 * the first. It is null for no clause, and undefined for the layer's own.
 * @param {Layer} layer
 * @param {Choice[]} choices
 * @param {Schema | undefined} schema
 * @param {(choice: Choice, error: Error) => void} [refuse]
 */
export async function acceptedClause(layer, choices, schema, refuse) {
  for (const choice of choices.toReversed()) {
    if (!choice.value) {
      return choice.value === undefined ? undefined : null;
    }
    const forms = formsOf(layer, String(choice.value), schema);
    const known = verdicts.get(choice) ?? { seen: new Seen() };
    verdicts.set(choice, known);
    // A service may answer otherwise with other credentials.
    if (known.seen.isNew(layer, forms[0], layer.apiKey, layer.customParameters)) {
      known.verdict = judge(layer, String(choice.value), forms);
    }
    const { where, error } = await /** @type {Promise<Verdict>} */ (known.verdict);
    if (!error) {
      return where;
    }
    refuse?.(choice, error);
  }
  return choices.length > 0 ? formsOf(layer, String(choices[0].value), schema)[0] : undefined;
}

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
    const state = [drawn, choices, drawn.features?.plan, features?.isBlank, isDue];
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
      trial.where = await acceptedClause(layer, choices, drawn.features?.plan.schema, refuse);
    }
    if (trial.number > (this.#ended?.number ?? 0)) {
      this.#ended = trial;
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
    for (const { where } of labels) {
      acceptedClause(layer, [{ value: where }], drawn?.plan?.schema, (_, error) => {
        if (this.loop.drawn === drawn && this.loop.isLoaded) {
          model.reportOnce([error.message]);
        }
      });
    }
  }
}
