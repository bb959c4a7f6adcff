const ignore = () => {};

/** @type {(error: unknown) => string} */
const messageOf = (error) => String(/** @type {Error | undefined} */ (error)?.message ?? error);

/** @type {(target: EventTarget, kind: string, name: string, error: unknown) => void} */
function report(target, kind, name, error) {
  const message = `${kind} "${name}" failed: ${messageOf(error)}`;
  // The name may hold a %, which the console would read as a format in its first argument.
  console.error("arcgis-templ: %s", message, error);
  const detail = { kind, name, message, error };
  target.dispatchEvent(new CustomEvent("arcgisTemplError", { bubbles: true, composed: true, detail }));
}
