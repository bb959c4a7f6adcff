// Builds a stand-in for js.arcgis.com from the npm packages of one release:
//
//   node cdn/bundle.js 5.1
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { modules } from "./modules.js";

const release = process.argv[2];
const root = fileURLToPath(new URL(`../sdk/${release}/`, import.meta.url));
const out = `${root}bundle/`;
const npm = `https://js.arcgis.com/npm/${release}`;
const modern = release.startsWith("5.");
// Before 4.32 the components were built with Stencil.
const loader = release < "4.32" ? "dist/loader" : "loader";
const assets = release < "4.33" ? "arcgis-map-components/assets" : "cdn/assets";

/** @type {(name: string) => string} */
const define = (name) => `
  import "core";
  import { defineCustomElements } from "${name}/${loader}";
  defineCustomElements(window, { resourcesUrl: "${npm}/${name}/dist/${assets}" });`;

/** @type {Record<string, string>} */
const entries = {
  core: `
    import config from "@arcgis/core/config.js";
    config.assetsPath = "${npm}/@arcgis/core/assets";
    export const modules = {${modules.map((id) => `"${id}": () => import("@arcgis/core/${id}.js")`)}};`,
  components: define("@arcgis/map-components"),
};
if (modern) {
  entries.calcite = define("@esri/calcite-components");
  entries.common = define("@arcgis/common-components");
  entries.all = `import "calcite"; import "common"; import "components";`;
}

// What the CDN's script of the components installs. It hides a component until it is hydrated.
const styles = modern
  ? `${out}all.css`
  : {
      4.33: `${root}node_modules/@arcgis/map-components/dist/cdn/main.css`,
      4.34: `${out}components.css`,
    }[release];

// Split freely, the code of a plain map lies in over 500 files, and fetching them is a third of a
// page's cost. These modules share one file, because every other is made to refer to them. They
// still run only when imported. That slows the bundling, so it is for the releases of most tests.
const together = [
  "WebMap",
  "layers/FeatureLayer",
  "layers/GeoJSONLayer",
  "layers/GraphicsLayer",
  "layers/GroupLayer",
  "views/MapView",
  "views/2d/layers/FeatureLayerView2D",
  "views/2d/layers/GraphicsLayerView2D",
  "views/2d/mapViewDeps",
  "views/2d/webglDeps",
  "widgets/Popup",
].map((id) => `require("@arcgis/core/${id}.js")`);
const inject = ["4.33", "5.1"].includes(release) ? ["together"] : [];

/** @type {Record<string, string>} */
const sources = { ...entries, together: `globalThis.neverCalled = () => [${together}];` };

const stamp = createHash("sha256")
  .update(readFileSync(fileURLToPath(import.meta.url)))
  .update(modules.join())
  .update(readFileSync(`${root}package-lock.json`))
  .digest("hex");

if (!existsSync(`${out}stamp`) || readFileSync(`${out}stamp`, "utf8") !== stamp) {
  rmSync(out, { recursive: true, force: true });
  await build({
    entryPoints: Object.keys(entries).map((name) => ({ in: name, out: name })),
    outdir: out,
    bundle: true,
    splitting: true,
    minify: true,
    inject,
    publicPath: `https://js.arcgis.com/bundle/${release}`,
    format: "esm",
    logLevel: "error",
    loader: Object.fromEntries(
      ["woff", "woff2", "ttf", "svg", "png", "jpg", "gif"].map((ext) => [`.${ext}`, "file"]),
    ),
    plugins: [
      {
        name: "entries",
        setup(plugin) {
          const filter = new RegExp(`^(${Object.keys(sources).join("|")})$`);
          plugin.onResolve({ filter }, ({ path }) => ({ path, namespace: "entry" }));
          plugin.onLoad({ filter, namespace: "entry" }, ({ path }) => ({
            contents: sources[path],
            resolveDir: root,
          }));
        },
      },
    ],
  });
  // WebKit cannot import a stylesheet.
  const css = JSON.stringify(styles ? readFileSync(styles, "utf8") : "");
  writeFileSync(
    `${out}styles.js`,
    `const sheet = new CSSStyleSheet(); sheet.replaceSync(${css}); document.adoptedStyleSheets.push(sheet);`,
  );
  writeFileSync(`${out}stamp`, stamp);
}
