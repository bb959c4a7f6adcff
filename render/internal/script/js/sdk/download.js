// Fetches GeoJSON or CSV through the SDK's own request, so that a page's interceptors and keys apply.

import { csvBatch } from "../csv/csv.js";
import { parsedBatch, responseBatch } from "../features/batch.js";
import { pageScriptsRan } from "./loader.js";
import { load, loadIfOffered } from "./modules.js";
import { MODULES, layerModule } from "./names.js";
import { requestByPortal } from "./private.js";

/**
 * @param {Interceptor} interceptor
 * @param {string} url
 */
function readsResponse({ after, urls }, url) {
  /** @param {string | RegExp} pattern */
  const matches = (pattern) =>
    typeof pattern === "string" ? url.startsWith(pattern) : pattern.test(url);
  return after !== undefined && (urls == null || [urls].flat().some(matches));
}

/**
 * Asks as soon as the page's own scripts can have added their interceptors.
 * The view is not waited for, so it starts while the server works.
 * @param {Address} address
 * @param {RequestOptions} [options]
 */
export async function download({ url: address = "", query, csv }, options) {
  const [GeoJSONLayer, ownRequest, config] = await Promise.all([
    /** @type {Promise<LayerClass>} */ (load(layerModule("geojson"))),
    /** @type {Promise<SDKRequest | undefined>} */ (loadIfOffered(MODULES.request)),
    /** @type {Promise<SDKConfig | undefined>} */ (loadIfOffered(MODULES.config)),
    pageScriptsRan(),
  ]);
  // Go writes a space in a query as a plus sign, which the SDK would send as a real one.
  const url = new URL(address, document.baseURI).href.replace(/\?.*/, (search) =>
    search.replaceAll("+", "%20"),
  );
  // Only bytes keep every digit and show their encoding, but an interceptor expects what the SDK would ask for.
  const mustParse = config?.request.interceptors.some((each) => readsResponse(each, url)) ?? true;
  const parsedType = csv ? "text" : "json";
  const request = ownRequest ?? requestByPortal(GeoJSONLayer);
  const { data, getHeader } = await request(url, {
    ...options,
    query: { ...query },
    responseType: mustParse ? parsedType : "array-buffer",
  });
  const contentType = getHeader?.("content-type") ?? "";
  if (csv) {
    return csvBatch(data instanceof ArrayBuffer ? data : String(data ?? ""), csv, contentType);
  }
  return data instanceof ArrayBuffer ? responseBatch(data, contentType) : parsedBatch(data);
}
