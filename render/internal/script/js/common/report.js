// Tells the console and the page of a failure.

export const FAILURE_EVENT = "arcgisTemplError";

/**
 * Is undefined for an error that is not of a request.
 * @param {unknown} error
 */
export function statusOf(error) {
  return /** @type {SDKError} */ (error ?? {}).details?.httpStatus;
}

/** @param {unknown} error */
export function messageOf(error) {
  const text = String(/** @type {SDKError} */ (error ?? {}).message ?? error);
  const status = String(statusOf(error) || "");
  return text.includes(status) ? text : `${text} (status ${status})`;
}

/**
 * @param {EventTarget} target
 * @param {FailureKind} kind
 * @param {string} name
 * @param {unknown} error
 */
export function report(target, kind, name, error) {
  const message = `${kind} "${name}" failed: ${messageOf(error)}`;
  // The name may hold a %, which the console would read as a format in its first argument.
  console.error("arcgis-templ: %s", message, error);
  const detail = { kind, name, message, error };
  target.dispatchEvent(new CustomEvent(FAILURE_EVENT, { bubbles: true, composed: true, detail }));
}

/** Handles a rejection that is reported in another place. */
export function reportedElsewhere() {}

/**
 * An abort says only that what was asked for is no longer wanted.
 * @param {unknown} error
 */
export function isAbort(error) {
  return /abort|interrupt/i.test(/** @type {SDKError} */ (error ?? {}).name ?? "");
}
