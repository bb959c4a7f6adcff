// Runs first in every page under test. Its names are for the tests' expressions.

// The SDK alone asks for more files than the default buffer holds.
performance.setResourceTimingBufferSize(10000);

// Mesa gives a shader's mediump numbers 16 bits, and a desktop's graphics card 32. With 16, release 4.33 loses most circles of a vector tile.
{
  const { shaderSource } = WebGL2RenderingContext.prototype;
  /** @type {(this: WebGL2RenderingContext, shader: WebGLShader, source: string) => void} */
  WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
    const isCircle = source.includes("u_circleTranslation") || source.includes("v_stroke_color");
    shaderSource.call(this, shader, isCircle ? source.replaceAll("mediump", "highp") : source);
  };
}

/** @type {string[]} */
const failures = [];
document.addEventListener("arcgisTemplError", (event) => {
  const { kind, name } = /** @type {CustomEvent<{kind: string, name: string}>} */ (event).detail;
  failures.push(`${kind} ${name}`);
});

/** @type {string[]} */
const violations = [];
document.addEventListener("securitypolicyviolation", (event) => {
  // The SDK tries new Function() to learn whether it may, and does without.
  if (event.blockedURI === "eval" && /^https:..js.arcgis.com|\/sdk\//.test(event.sourceFile)) {
    return;
  }
  violations.push(
    `${event.effectiveDirective} ${event.blockedURI} ${event.sourceFile}:${event.lineNumber}`,
  );
});

/** @type {string[]} */
const uncaught = [];
addEventListener("error", (event) => event.error && uncaught.push(event.message));

/** @type {string[]} */
const changes = [];
document.addEventListener("change", (event) =>
  changes.push(/** @type {Element} */ (event.target).id),
);

/** @type {(id: string) => HTMLElement} */
function el(id) {
  const found = document.getElementById(id);
  if (!found) {
    throw new Error(`the page has no #${id}`);
  }
  return found;
}

// Before 4.34 a widget stays empty, and hands the view an element of its own making.
/** @type {(widget: Element & {childElem?: Element}) => Element} */
const shown = (widget) => widget.childElem ?? widget;

/** @typedef {{takeScreenshot(): Promise<{data: ImageData}>}} View */

// Returns the colour that a map has drawn this many pixels right of its centre.
/** @type {(id: string, right?: number) => Promise<string>} */
async function pixel(id, right = 0) {
  const { view } = /** @type {HTMLElement & {view: View}} */ (el(id));
  const { data, width, height } = (await view.takeScreenshot()).data;
  const start = 4 * (width * (height >> 1) + (width >> 1) + right);
  return data.slice(start, start + 3).join();
}

// Returns the corner of a map that an element is shown in.
/** @type {(map: string, id: string) => string} */
function corner(map, id) {
  const outer = el(map).getBoundingClientRect();
  const inner = shown(el(id)).getBoundingClientRect();
  if (inner.width * inner.height === 0) {
    return "hidden";
  }
  // The SDK keeps its corners 15 pixels from the edges, and above the attribution.
  /** @type {(gap: number) => boolean} */
  const near = (gap) => gap >= 10 && gap <= 50;
  const vertical = near(inner.top - outer.top)
    ? "top"
    : near(outer.bottom - inner.bottom) && "bottom";
  const horizontal = near(inner.left - outer.left)
    ? "left"
    : near(outer.right - inner.right) && "right";
  return vertical && horizontal ? `${vertical}-${horizontal}` : "unplaced";
}

// Is querySelectorAll, through shadow roots.
/** @type {(root: Element, selector: string) => Element[]} */
function deep(root, selector) {
  const children = [...(root.shadowRoot?.children ?? []), ...shown(root).children];
  return [
    ...new Set(
      children.flatMap((child) => [
        ...(child.matches(selector) ? [child] : []),
        ...deep(child, selector),
      ]),
    ),
  ];
}

// Returns the id of the map whose view a widget has.
/** @type {(id: string) => string} */
function mapOf(id) {
  /** @type {(element: Element) => unknown} */
  const viewOf = (element) => Reflect.get(element, "view");
  const view = viewOf(el(id));
  return (
    [...document.querySelectorAll("arcgis-map")].find((map) => view && viewOf(map) === view)?.id ??
    "none"
  );
}

/** @typedef {Element & {componentOnReady?(): Promise<void>}} Component */

// Replaces an element's content, and waits for the components in it to load or fail.
/** @type {(parent: Element, markup: string) => Promise<void>} */
async function stage(parent, markup) {
  parent.innerHTML = markup;
  await Promise.allSettled(
    [...parent.querySelectorAll("*")].map((/** @type {Component} */ c) => c.componentOnReady?.()),
  );
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

// Stages elements, and returns the named property of each.
/** @type {(parent: Element, markup: string, properties: string[]) => Promise<unknown[]>} */
async function readBack(parent, markup, properties) {
  await stage(parent, markup);
  const values = properties.map((name, i) => plain(Reflect.get(parent.children[i], name)));
  parent.replaceChildren();
  return values;
}

// Undoes the SDK's autocasting.
/** @type {(value: unknown) => unknown} */
function plain(value) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    return value ?? null;
  }
  if (value instanceof Date) {
    return value.toISOString().slice(0, 10);
  }
  if ("longitude" in value && "latitude" in value && "z" in value) {
    return [value.longitude, value.latitude, value.z].flatMap((n) =>
      typeof n === "number" ? +n.toFixed(6) : [],
    );
  }
  if ("toHex" in value && typeof value.toHex === "function") {
    return value.toHex();
  }
  // A named ground has no layers until it loads, only their definition.
  if ("surfaceColor" in value) {
    return (
      /world-?elevation/i.test(JSON.stringify(Reflect.get(value, "resourceInfo"))) &&
      "world-elevation"
    );
  }
  if ("toArray" in value && typeof value.toArray === "function") {
    return value.toArray().map(plain);
  }
  // A legend's style becomes the widget that draws it.
  if ("activeLayerInfos" in value && "type" in value) {
    return value.type;
  }
  return "id" in value ? value.id : String(value);
}

// Returns the keys of a tree that the SDK's classes do not declare, in the object built from it.
/** @type {(built: unknown, names: unknown) => string[]} */
function undeclared(built, names) {
  if (!(names instanceof Object && built instanceof Object)) {
    return [];
  }
  if (Array.isArray(names)) {
    const items = [.../** @type {Iterable<unknown>} */ (built)];
    return names.flatMap((item, i) => undeclared(items[i], item));
  }
  const owner = Reflect.get(built, "declaredClass");
  return Object.entries(names).flatMap(([key, inner]) =>
    key in Object.getPrototypeOf(built) || !owner
      ? undeclared(Reflect.get(built, key), inner)
      : `${owner}.${key}`,
  );
}
