// Applies what attributes cannot say. The server writes it as JSON in an
// element's data-arcgis-templ attribute: properties, layers and bindings.
//
// Comments stand on lines of their own, because those lines are left out of pages.
(() => {
  "use strict";

  const amd = document.currentScript?.hasAttribute("data-amd");
  const preload = document.currentScript?.getAttribute("data-preload")?.split(" ") ?? [];
  // Left in place, it would count as slotted content of the component around it.
  document.currentScript?.remove();
  if (Object.hasOwn(window, "arcgisTempl")) return;

  /**
   * @typedef {{event?: string, detail?: string, property?: string, field: string}} Binding
   * @typedef {{props?: Record<string, any>, layers?: any[], bind?: Binding[]}} Payload
   * @typedef {HTMLElement & Record<string, any>} Component
   * @typedef {{el: Component, text: string, signal: AbortSignal, stop: () => void}} Job
   * @typedef {(name: string) => Promise<any>} Importer
   */

  const ATTRIBUTE = "data-arcgis-templ";
  const LOADER_WAIT_MS = 10000;

  /** @type {(target: EventTarget, kind: string, name: string, error: any) => void} */
  function report(target, kind, name, error) {
    const message = `${kind} "${name}" failed: ${error?.message ?? error}`;
    console.error(`arcgis-templ: ${message}`, error);
    const detail = { kind, name, message, error };
    target.dispatchEvent(new CustomEvent("arcgisTemplError", { bubbles: true, composed: true, detail }));
  }

  // Modules

  /** @type {Map<string, {promise: Promise<any>, module?: any, error?: Error}>} */
  const modules = new Map();
  /** @type {Importer | undefined} */
  let importer;

  /** @type {(name: string) => string} */
  function moduleID(name) {
    const match = /^(?:esri|@arcgis\/core)\/(\w[\w-]*(?:\/\w[\w-]*)*)(?:\.js)?$/.exec(name);
    if (!match) throw new Error(`"${name}" is no SDK module; write it like esri/Map or @arcgis/core/Map.js`);
    return match[1];
  }

  // The 5.x loader is a deferred module, so it may arrive after this script has work.
  /** @type {(id: string) => Promise<any>} */
  async function request(id) {
    const global = /** @type {any} */ (window);
    const name = `@arcgis/core/${id}.js`;
    for (let waited = 0; waited < LOADER_WAIT_MS; waited += document.readyState === "complete" ? 25 : 0) {
      if (importer) return importer(name);
      if (amd && typeof global.require === "function") {
        return new Promise((resolve, reject) => {
          // The SDK's loader ignores the third argument, and has an event instead.
          const errors = global.require.on?.("error", (/** @type {any} */ error) => {
            if (String(error?.info?.[0]).endsWith(`/${id}.js`)) reject(error);
          });
          global.require([`esri/${id}`], (/** @type {any} */ module) => (errors?.remove(), resolve(module)), reject);
        });
      }
      if (typeof global.$arcgis?.import === "function") return global.$arcgis.import(name);
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
    throw new Error("the page has no SDK loader; add render.Head(), or in a bundle call arcgisTempl.setImporter");
  }

  /** @type {(name: string | string[]) => Promise<any>} */
  async function load(name) {
    if (Array.isArray(name)) return Promise.all(name.map(load));
    const id = moduleID(name);
    const known = modules.get(id);
    if (known) return known.promise;
    /** @type {{promise: Promise<any>, module?: any, error?: Error}} */
    const entry = {
      promise: request(id)
        .then((module) => {
          if (module == null) throw new Error("the loader returned nothing");
          return (entry.module = module.default ?? module);
        })
        .catch((cause) => {
          entry.error = new Error(`module esri/${id} did not load: ${cause?.message ?? cause}`, { cause });
          report(document, "module", `esri/${id}`, cause);
          throw entry.error;
        }),
    };
    modules.set(id, entry);
    return entry.promise;
  }

  /** @type {(name: string) => boolean} */
  const isLoaded = (name) => modules.get(moduleID(name))?.module !== undefined;

  /** @type {(name: string) => any} */
  function get(name) {
    const entry = modules.get(moduleID(name));
    if (entry?.module !== undefined) return entry.module;
    const state = entry ? "is still loading" : "is not loaded";
    throw entry?.error ?? new Error(`module ${name} ${state}; first await arcgisTempl.load("${name}")`);
  }

  /** @type {(fn: Importer) => void} */
  function setImporter(fn) {
    importer = fn;
  }

  // Values

  const LAYERS = new Map(Object.entries({
    csv: "CSV", feature: "Feature", geojson: "GeoJSON", graphics: "Graphics", group: "Group",
    imagery: "Imagery", "map-image": "MapImage", scene: "Scene", tile: "Tile",
    "vector-tile": "VectorTile", "web-tile": "WebTile", wms: "WMS", wmts: "WMTS",
  }));
  const REST = new Map([["rest-renderer", "renderers"], ["rest-symbol", "symbols"], ["rest-geometry", "geometry"]]);
  // Under these keys is the user's own data, in which no key or type means anything.
  const DATA_KEYS = new Set(["attributes", "data", "customParameters", "customLayerParameters", "style"]);
  // Components redefine these built-in properties, and none of them can run code.
  const HARMLESS = new Set(["autofocus", "draggable", "hidden", "spellcheck", "title"]);

  // The SDK follows a dotted key as a path, which could lead to an element or a prototype.
  /** @type {(key: string) => void} */
  function checkKey(key) {
    if (/^(__proto__|constructor|prototype)$|\./.test(key)) throw new Error(`"${key}" cannot be the name of a property`);
  }

  /** @type {(el: Component, name: string) => void} */
  function checkProperty(el, name) {
    checkKey(name);
    if ((name in HTMLElement.prototype && !HARMLESS.has(name)) || /^on[a-z]+$|^srcdoc$/.test(name)) {
      throw new Error(`it is not a property of <${el.localName}> itself`);
    }
  }

  // Finds the parts of a value that do not autocast, and starts to replace each
  // in place. Most values have none, and cost no promise however large they are.
  /** @type {(job: Job, holder: any, key: string, pending: Promise<any>[], rest?: boolean) => void} */
  function scan(job, holder, key, pending, rest) {
    const value = holder[key];
    if (value === null || typeof value !== "object" || (DATA_KEYS.has(key) && !rest)) return;
    const family = rest ? undefined : REST.get(value.type);
    if (family) {
      scan(job, value, "json", pending, true);
      pending.push(load(`esri/${family}/support/jsonUtils`).then((utils) => {
        holder[key] = utils.fromJSON(value.json);
        if (!holder[key]) throw new Error(`fromJSON does not recognize the ${value.type}`);
      }));
    } else if (value.type === "arcgis-layer" && !rest) {
      pending.push(buildLayer(job, value.json).then((layer) => (holder[key] = layer)));
    } else {
      for (const inner of Object.keys(value)) {
        checkKey(inner);
        scan(job, value, inner, pending, rest);
      }
    }
  }

  /** @type {(job: Job, key: string, value: any) => Promise<any>} */
  async function revive(job, key, value) {
    const holder = { [key]: value };
    /** @type {Promise<any>[]} */
    const pending = [];
    scan(job, holder, key, pending);
    await Promise.all(pending);
    return holder[key];
  }

  /** @type {(job: Job, name: string, value: any) => Promise<void>} */
  async function setProperty(job, name, value) {
    try {
      checkProperty(job.el, name);
      if (/^(href|src|action)$|url$/i.test(name) && URL.parse(value, document.baseURI)?.protocol === "javascript:") {
        throw new Error("a javascript: URL is not data");
      }
      const revived = await revive(job, name, value);
      if (!job.signal.aborted) job.el[name] = revived;
    } catch (error) {
      report(job.el, "property", name, error);
    }
  }

  // Layers

  // Resolves to null when the layer cannot be built, so that the others still are.
  /** @type {(job: Job, definition: any) => Promise<any>} */
  async function buildLayer(job, definition) {
    const { type, ...props } = definition ?? {};
    const name = props.title || props.id || props.url || props.urlTemplate || props.portalItem?.id || type;
    let reported = false;
    /** @type {(error: any) => null} */
    const fail = (error) => {
      if (!reported && !job.signal.aborted) report(job.el, "layer", name, error);
      reported = true;
      return null;
    };
    try {
      if (!LAYERS.has(type)) throw new Error(`unknown layer type "${type}"`);
      const members = type === "group" ? props.layers : undefined;
      if (members) delete props.layers;
      if (type === "geojson" && props.data) {
        const url = URL.createObjectURL(new Blob([JSON.stringify(props.data)], { type: "application/json" }));
        job.signal.addEventListener("abort", () => URL.revokeObjectURL(url));
        props.url = url;
        delete props.data;
      }
      const [Layer, layers] = await Promise.all([
        load(`esri/layers/${LAYERS.get(type)}Layer`),
        members && buildLayers(job, members),
        revive(job, "layer", props),
      ]);
      const layer = new Layer(layers ? { ...props, layers } : props);
      layer.load().catch(fail);
      // A layer can load and still not draw: a scene layer on a flat map, for one.
      layer.on("layerview-create-error", (/** @type {any} */ event) => fail(event.error));
      return layer;
    } catch (error) {
      return fail(error);
    }
  }

  /** @type {(job: Job, definitions: any[]) => Promise<any[]>} */
  async function buildLayers(job, definitions) {
    return (await Promise.all(definitions.map((definition) => buildLayer(job, definition)))).filter(Boolean);
  }

  /** @type {(job: Job, definitions: any[], propsSet: Promise<any>) => Promise<void>} */
  async function addLayers(job, definitions, propsSet) {
    const [layers] = await Promise.all([buildLayers(job, definitions), propsSet, job.el.componentOnReady?.()]);
    // The view is not waited for: with no basemap, it is these layers that make it ready.
    while (!job.el.map && !job.signal.aborted) await new Promise((resolve) => setTimeout(resolve, 25));
    const map = job.el.map;
    // A web map's own layers go in first, to lie beneath. The SDK reports one that fails.
    if (map?.portalItem) await map.load().catch(() => {});
    const remove = () => layers.forEach((layer) => layer.destroyed || layer.destroy());
    if (job.signal.aborted) return remove();
    map.addMany(layers);
    job.signal.addEventListener("abort", remove);
  }

  // Bindings

  /** @type {(value: any, path: string) => any} */
  function follow(value, path) {
    for (const key of path.split(".")) {
      checkKey(key);
      value = value?.[key];
      if (value instanceof Node || value === window) throw new Error(`"${path}" leads into the page`);
    }
    return value;
  }

  /** @type {(el: Component, binding: Binding, event?: any) => string} */
  function read(el, { detail, property }, event) {
    if (property) checkProperty(el, property.split(".")[0]);
    const value = property ? follow(el, property) : detail ? follow(event.detail, detail) : event.detail;
    if (value instanceof Date) return value.toISOString();
    return value == null ? "" : typeof value === "object" ? JSON.stringify(value) : String(value);
  }

  // Every field is filled before any fires, so that a form never posts half a click.
  /** @type {(el: Component, bindings: Binding[], text: (binding: Binding) => string, silent?: boolean) => void} */
  function fill(el, bindings, text, silent) {
    /** @type {Set<HTMLElement>} */
    const fields = new Set();
    for (const binding of bindings) {
      try {
        const field = /** @type {Component | null} */ (document.getElementById(binding.field));
        if (!field || !("value" in field)) throw new Error("no form field has that id");
        field.value = text(binding);
        fields.add(field);
      } catch (error) {
        report(el, "binding", binding.field, error);
      }
    }
    if (!silent) fields.forEach((field) => field.dispatchEvent(new Event("change", { bubbles: true })));
  }

  /** @type {(job: Job, bindings: Binding[]) => Promise<void>} */
  async function bind({ el, signal }, bindings) {
    for (const type of new Set(bindings.map((binding) => binding.event))) {
      if (!type) continue;
      const group = bindings.filter((binding) => binding.event === type);
      // Events bubble, and a widget inside a map has some of the same names.
      el.addEventListener(type, (event) => event.target === el && fill(el, group, (b) => read(el, b, event)), { signal });
    }
    const watched = bindings.filter((binding) => !binding.event);
    if (watched.length === 0) return;
    const [utils] = await Promise.all([load("esri/core/reactiveUtils"), el.componentOnReady?.()]);
    if (signal.aborted) return;
    /** @type {string[]} */
    let last = [];
    const texts = () => watched.map((binding) => read(el, binding));
    /** @type {(now: string[], silent?: boolean) => void} */
    const update = (now, silent) => {
      const changed = watched.filter((_, i) => now[i] !== last[i]);
      last = now;
      fill(el, changed, (binding) => now[watched.indexOf(binding)], silent);
    };
    update(texts(), true);
    const handle = utils.watch(texts, (/** @type {string[]} */ now) => update(now));
    signal.addEventListener("abort", () => handle.remove());
  }

  // Elements

  /** @type {Map<Element, Job>} */
  const jobs = new Map();

  /** @type {(job: Job) => Promise<void>} */
  async function run(job) {
    /** @type {Payload} */
    const { props = {}, layers, bind: bindings } = JSON.parse(job.text);
    // This also refuses built-in elements, whose properties can load and run code.
    await customElements.whenDefined(job.el.localName);
    if (job.signal.aborted) return;
    const propsSet = Promise.all(Object.entries(props).map(([name, value]) => setProperty(job, name, value)));
    await Promise.all([layers && addLayers(job, layers, propsSet), bindings && bind(job, bindings)]);
  }

  /** @type {(el: Element) => void} */
  function start(el) {
    const text = el.getAttribute(ATTRIBUTE);
    if (text === null || !el.isConnected || jobs.has(el)) return;
    const controller = new AbortController();
    const job = { el: /** @type {Component} */ (el), text, signal: controller.signal, stop: () => controller.abort() };
    jobs.set(el, job);
    run(job).catch((error) => job.signal.aborted || report(el, "element", el.id || el.localName, error));
  }

  /** @type {(node: Node) => void} */
  function startWithin(node) {
    if (!(node instanceof Element)) return;
    start(node);
    node.querySelectorAll(`[${ATTRIBUTE}]`).forEach(start);
  }

  Object.defineProperty(window, "arcgisTempl", { value: Object.freeze({ load, isLoaded, get, setImporter }) });

  // An element that only moved is connected again by the time this runs, and keeps its job.
  new MutationObserver((records) => {
    for (const [el, job] of jobs) {
      if (el.isConnected && el.getAttribute(ATTRIBUTE) === job.text) continue;
      jobs.delete(el);
      job.stop();
    }
    for (const record of records) {
      if (record.type === "attributes") start(/** @type {Element} */ (record.target));
      record.addedNodes.forEach(startWithin);
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: [ATTRIBUTE] });
  startWithin(document.documentElement);
})();
