// Corrects what htmx reads from Calcite's controls when it does not ask a form.
// It takes one for a text field, or misses it, or counts Calcite 3's hidden input as well.

import { onEvent } from "../common/libraries.js";
import { allows, inheritedInHtmx2 } from "./attributes.js";
import { isControl } from "./controls.js";
import { groupBy, setAll } from "./entries.js";
import {
  asField,
  fieldsIn,
  fieldsOf,
  formOf,
  isButton,
  isCalcite,
  nameOf,
  valuesOf,
  valuesOfAll,
} from "./fields.js";
import { includedByHtmx2, includedByHtmx4 } from "./includes.js";
import { submitterOf } from "./submit.js";

/**
 * Returns every value that htmx can have read from a field, rightly or not.
 * @param {FormField} field
 */
function readableFrom(field) {
  const inputs = [...field.querySelectorAll("input")].map((input) => input.value);
  return [field.value, ...inputs, valuesOf(field, field)].flat().map(String);
}

/**
 * @param {FormData} data
 * @param {Gathering} gathering
 */
function correct(data, { form, loose, submitter, formWins, isAllowed }) {
  const suspects = [...loose, ...(submitter ? [/** @type {FormField} */ (submitter)] : [])].filter(
    (field) => isCalcite(field) && (isControl(field) || isButton(field) || field.value == null),
  );
  if (suspects.length === 0) {
    return;
  }
  const ofForm = new Set(form ? fieldsOf(form) : []);
  const byName = groupBy(new Set([...ofForm, ...loose]), nameOf);
  for (const name of new Set(suspects.map(nameOf))) {
    const fields = byName.get(name) ?? [];
    const readable = fields.flatMap(readableFrom);
    // Any other value was set by the page, as with hx-vals, and stands.
    const isOverridden = data.getAll(name).some((value) => !readable.includes(String(value)));
    const first = formWins ? fields.filter((field) => ofForm.has(field)) : [];
    const preferred = valuesOfAll(first, submitter);
    const values = preferred?.length ? preferred : valuesOfAll(fields, submitter);
    if (name && values && !isOverridden && isAllowed(name)) {
      setAll(data, name, values);
    }
  }
}

/** @param {Element} element */
function withFieldsInside(element) {
  const inside = element instanceof HTMLFormElement ? fieldsOf(element) : fieldsIn(element);
  return [asField(element), ...inside];
}

/** @param {Htmx2Request} request */
function correctHtmx2({ elt, verb, formData, triggeringEvent }) {
  const config = window.htmx?.config ?? {};
  const source = asField(elt);
  const params = inheritedInHtmx2(elt, "hx-params", config)?.value ?? "*";
  const sendsForm = verb !== "get" || elt instanceof HTMLFormElement;
  const form = sendsForm ? formOf(elt) : null;
  const loose = [source, ...includedByHtmx2(elt, config).flatMap(withFieldsInside)];
  correct(formData, {
    form,
    loose,
    submitter: isButton(source) ? source : submitterOf(triggeringEvent),
    formWins: true,
    isAllowed: (name) => allows(params, name),
  });
}

/** @param {Htmx4Request} request */
function correctHtmx4({ ctx: { sourceElement, sourceEvent, request } }) {
  const { form = null, body, method } = request;
  const source = asField(sourceElement);
  /** @param {Element} element */
  const read = (element) =>
    element.localName.includes("-") ? [asField(element)] : withFieldsInside(element);
  const sendsContent =
    source.localName === "fieldset" || !(/GET|DELETE/.test(method) || source === document.body);
  const own = sendsContent && !form ? read(source) : [source];
  const included = includedByHtmx4(source, window.htmx?.config ?? {}).flatMap(read);
  const isPressed = isButton(source) && (!form || source.type === "submit");
  correct(body, {
    form,
    loose: [...own, ...included],
    submitter: isPressed ? source : submitterOf(sourceEvent),
    formWins: false,
    isAllowed: () => true,
  });
}

export function watchHtmx() {
  onEvent("htmx:configRequest", (/** @type {Htmx2Request} */ request) => {
    // htmx 4's extension for old pages fires this too, with a detail of its own.
    if (request.formData) {
      correctHtmx2(request);
    }
  });
  onEvent("htmx:config:request", (/** @type {Htmx4Request} */ request) => {
    if (request.ctx) {
      correctHtmx4(request);
    }
  });
}
