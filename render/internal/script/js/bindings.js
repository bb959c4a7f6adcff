// Copies the values of events and properties into form fields.

// For the properties that reactiveUtils cannot see, such as Calcite's.
const WATCH_POLL_MS = 200;

/** @type {(value: unknown, path: string) => unknown} */
function follow(value, path) {
  for (const key of path.split(".")) {
    checkKey(key);
    value = /** @type {Keyed | undefined} */ (value)?.[key];
    if (value instanceof Node || value === window) throw new Error(`"${path}" leads into the page`);
  }
  return value;
}

/** @type {(el: Component, binding: Binding, event?: Event) => string} */
function read(el, { detail, property }, event) {
  if (property) checkProperty(el, property.split(".")[0]);
  const whole = event instanceof CustomEvent ? event.detail : undefined;
  const value = property ? follow(el, property) : detail ? follow(whole, detail) : whole;
  if (value instanceof Date) return value.toISOString();
  return value == null ? "" : isObject(value) ? JSON.stringify(value) : String(value);
}

// Every field is filled before any fires, so that a form never posts half a click.
/** @type {(el: Component, bindings: Binding[], event?: Event) => Set<Element>} */
function fill(el, bindings, event) {
  /** @type {Set<Element>} */
  const fields = new Set();
  for (const binding of bindings) {
    try {
      const field = document.getElementById(binding.field);
      if (!field || !("value" in field)) throw new Error("no form field has that id");
      field.value = read(el, binding, event);
      fields.add(field);
    } catch (error) {
      report(el, "binding", binding.field, error);
    }
  }
  return fields;
}

/** @type {(field: Element) => void} */
const announce = (field) => void field.dispatchEvent(new Event("change", { bubbles: true }));

/** @type {(job: Job, bindings: Binding[]) => void} */
function listen({ el, signal }, bindings) {
  for (const type of new Set(bindings.flatMap((binding) => binding.event || []))) {
    const group = bindings.filter((binding) => binding.event === type);
    el.addEventListener(type, (event) => {
      // Events bubble, and a widget inside a map has some of the same names.
      if (event.target === el) fill(el, group, event).forEach(announce);
    }, { signal });
  }
}

/** @type {(job: Job, bindings: Binding[]) => Promise<void>} */
async function watch({ el, signal }, bindings) {
  if (bindings.length === 0) return;
  const [utils] = await Promise.all([
    el.localName.startsWith("arcgis-") ? /** @type {Promise<ReactiveUtils>} */ (load("esri/core/reactiveUtils")) : null,
    el.componentOnReady?.(),
  ]);
  if (signal.aborted) return;
  // A value that cannot be read is null here. That is a change, so fill reports it, once.
  const texts = () => bindings.map((binding) => {
    try {
      return read(el, binding);
    } catch {
      return null;
    }
  });
  let last = texts();
  fill(el, bindings);
  const update = () => {
    if (!el.isConnected) return;
    const now = texts();
    const changed = bindings.filter((_, i) => now[i] !== last[i]);
    last = now;
    fill(el, changed).forEach(announce);
  };
  const handle = utils?.watch(texts, update);
  const timer = setInterval(update, WATCH_POLL_MS);
  signal.addEventListener("abort", () => {
    handle?.remove();
    clearInterval(timer);
  });
}
