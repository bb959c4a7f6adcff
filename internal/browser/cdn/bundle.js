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

/** @type {(name: string, assets: string) => string} */
const define = (name, assets) => `
  import "core";
  import { defineCustomElements } from "${name}/loader";
  defineCustomElements(window, { resourcesUrl: "${npm}/${name}/dist/${assets}" });`;

/** @type {Record<string, string>} */
const entries = {
  core: `
    import config from "@arcgis/core/config.js";
    config.assetsPath = "${npm}/@arcgis/core/assets";
    export const modules = {${modules.map((id) => `"${id}": () => import("@arcgis/core/${id}.js")`)}};`,
  calcite: define("@esri/calcite-components", modern ? "cdn/assets" : "calcite/assets"),
  components: define("@arcgis/map-components", "cdn/assets"),
};
if (modern) {
  entries.common = define("@arcgis/common-components", "cdn/assets");
  entries.all = `import "calcite"; import "common"; import "components";`;
}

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
    format: "esm",
    logLevel: "error",
    loader: Object.fromEntries(
      ["woff", "woff2", "ttf", "svg", "png", "jpg", "gif"].map((ext) => [`.${ext}`, "file"]),
    ),
    plugins: [
      {
        name: "entries",
        setup(plugin) {
          const filter = new RegExp(`^(${Object.keys(entries).join("|")})$`);
          plugin.onResolve({ filter }, ({ path }) => ({ path, namespace: "entry" }));
          plugin.onLoad({ filter, namespace: "entry" }, ({ path }) => ({
            contents: entries[path],
            resolveDir: root,
          }));
        },
      },
    ],
  });
  writeFileSync(`${out}stamp`, stamp);
}
