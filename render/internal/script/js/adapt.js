// Gives the SDK a layer's values in the form in which it reads them as meant.

/** @type {(type: string, props: LayerDefinition) => void} */
function adapt(type, props) {
  // Go writes a nil slice as null, and PostGIS an aggregate of no rows.
  if (isObject(props.data) && props.data.type === "FeatureCollection") props.data.features ??= [];
  // The SDK takes the host of a relative template for "null".
  if (type === "web-tile" && props.urlTemplate && !/^https?:/i.test(props.urlTemplate)) {
    props.urlTemplate = new URL(props.urlTemplate, document.baseURI).href.replace(/%7B/g, "{").replace(/%7D/g, "}");
  }
}
