// The fake SDK's network.

import { delay } from "./clock.js";

/** @type {Map<string, string>} */
const blobs = new Map();
let blobCount = 0;

// Node reads a real one in its own time, which the clock could not wait for.
globalThis.Blob = class {
  /** @param {string[]} parts */
  constructor(parts) {
    this.text = parts.join("");
  }
};
URL.createObjectURL = ({ text }) => {
  blobCount += 1;
  blobs.set(`blob:${blobCount}`, text);
  return `blob:${blobCount}`;
};
URL.revokeObjectURL = (url) => blobs.delete(url);

export const server = {
  /**
   * By URL. One that has no text fails.
   * @type {Map<string, {text?: string, milliseconds?: number, httpStatus?: number}>}
   */
  files: new Map(),

  /** The URLs that have been asked for, and the clauses that services have. */
  requests: [],
  queries: [],

  /** With which services fail their next queries. */
  statuses: [],

  /**
   * @param {string} address
   * @param {Keyed | null} [query]
   */
  async fetch(address, query) {
    if (/^(blob|data):/.test(address)) {
      return blobs.get(address) ?? address.replace(/^data:[^,]*,/, "");
    }
    const url = [address, String(new URLSearchParams(query ?? {}))].filter(Boolean).join("?");
    const { text, milliseconds, httpStatus = 503 } = this.files.get(url) ?? {};
    this.requests.push(url);
    await (milliseconds === Infinity ? new Promise(() => {}) : delay(milliseconds));
    if (text === undefined) {
      throw Object.assign(new Error("Unable to load it"), { details: { httpStatus } });
    }
    return text;
  },
};
