// Gives the SDK a layer's values in the form in which it reads them as meant.
// Only what the server cannot see is mended here; package codec does the rest.

import { isObject } from "../common/values.js";

/** @type {(type: string, props: LayerDefinition) => void} */
export function adapt(type, props) {
  // Go writes a nil slice as null, and PostGIS an aggregate of no rows.
  if (isObject(props.data) && props.data.type === "FeatureCollection") {
    props.data.features ??= [];
  }
  // The SDK takes the host of a relative template for "null".
  if (type === "web-tile" && props.urlTemplate && !/^(\w+:|\/\/)/.test(props.urlTemplate)) {
    // Resolving would escape the braces, so "_" stands in for all from the first one on.
    props.urlTemplate = props.urlTemplate.replace(/^[^{]*/, (start) =>
      new URL(start + "_", document.baseURI).href.slice(0, -1),
    );
  }
}
