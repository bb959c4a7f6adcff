// Builds layers and adds them to an element's map.

const LAYERS = new Map(Object.entries({
  csv: "CSV", feature: "Feature", geojson: "GeoJSON", graphics: "Graphics", group: "Group",
  imagery: "Imagery", "map-image": "MapImage", scene: "Scene", tile: "Tile",
  "vector-tile": "VectorTile", "web-tile": "WebTile", wms: "WMS", wmts: "WMTS",
}));

/** @type {(job: Job, data: unknown) => string} */
function blobURL(job, data) {
  const url = URL.createObjectURL(new Blob([JSON.stringify(data)], { type: "application/json" }));
  job.signal.addEventListener("abort", () => URL.revokeObjectURL(url));
  return url;
}

// Resolves to null when the layer cannot be built, so that the others still are.
/** @type {(job: Job, definition: LayerDefinition | null) => Promise<Layer | null>} */
async function buildLayer(job, definition) {
  const { type = "", ...props } = definition ?? {};
  const name = props.title || props.id || props.url || props.urlTemplate || props.portalItem?.id || type;
  let reported = false;
  /** @type {(error: unknown) => null} */
  const fail = (error) => {
    // An abort says only that the layer or its view was taken away while it loaded.
    const aborted = job.signal.aborted || (isObject(error) && error.name === "AbortError");
    if (!reported && !aborted) report(job.el, "layer", name, error);
    reported = true;
    return null;
  };
  try {
    if (!LAYERS.has(type)) throw new Error(`unknown layer type "${type}"`);
    adapt(type, props);
    const members = type === "group" ? props.layers : undefined;
    if (members) delete props.layers;
    if (type === "geojson" && props.data) {
      props.url = blobURL(job, props.data);
      delete props.data;
    }
    const [Class, layers] = await Promise.all([
      /** @type {Promise<LayerClass>} */ (load(`esri/layers/${LAYERS.get(type)}Layer`)),
      members && buildLayers(job, members),
      revive(job, props),
    ]);
    const layer = new Class(layers ? { ...props, layers } : props);
    layer.load().catch(fail);
    // A layer can load and still not draw: a scene layer on a flat map, for one.
    layer.on("layerview-create-error", (event) => fail(event.error));
    return layer;
  } catch (error) {
    return fail(error);
  }
}

/** @type {(job: Job, definitions: LayerDefinition[]) => Promise<Layer[]>} */
async function buildLayers(job, definitions) {
  const layers = await Promise.all(definitions.map((definition) => buildLayer(job, definition)));
  return layers.filter((layer) => layer !== null);
}

/** @type {(job: Job, definitions: LayerDefinition[], propsSet: Promise<unknown>) => Promise<void>} */
async function addLayers(job, definitions, propsSet) {
  const { el, signal } = job;
  const [layers] = await Promise.all([buildLayers(job, definitions), propsSet, el.componentOnReady?.()]);
  if (!("map" in el)) throw new Error("it has no map to add layers to");
  // The view is not waited for: with no basemap, it is these layers that make it ready.
  while (!el.map && !signal.aborted) await pause();
  const map = el.map;
  // A web map's own layers go in first, to lie beneath. The SDK reports one that fails.
  if (map?.portalItem) await map.load().catch(() => {});
  const remove = () => layers.forEach((layer) => layer.destroyed || layer.destroy());
  if (signal.aborted) return remove();
  map?.addMany(layers);
  signal.addEventListener("abort", remove);
}
