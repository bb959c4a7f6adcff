// Bundles a project's main file with each framework's own compiler, and prints the result.
// Usage: node build.js FILE
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { compile } from "svelte/compiler";
import { compileScript, parse } from "vue/compiler-sfc";

const entry = process.argv[2];
const { dependencies } = JSON.parse(readFileSync(join(dirname(entry), "package.json"), "utf8"));

/** @type {Record<string, (source: string) => string>} */
const compilers = {
  svelte: (source) => compile(source, {}).js.code,
  vue: (source) =>
    compileScript(parse(source, { templateParseOptions: { isCustomElement } }).descriptor, {
      id: "app",
      inlineTemplate: true,
      templateOptions: { compilerOptions: { isCustomElement } },
    }).content,
};

/** @param {string} tag */
function isCustomElement(tag) {
  return tag.includes("-");
}

/** @type {import("esbuild").Plugin} */
const components = {
  name: "components",
  setup({ onLoad }) {
    for (const [extension, compiler] of Object.entries(compilers)) {
      onLoad({ filter: new RegExp(`\\.${extension}$`) }, ({ path }) => ({
        contents: compiler(readFileSync(path, "utf8")),
      }));
    }
  },
};

await build({
  entryPoints: [entry],
  bundle: true,
  format: "esm",
  target: "es2022",
  logLevel: "error",
  absWorkingDir: import.meta.dirname,
  nodePaths: ["node_modules", "../sdk/5.1/node_modules"],
  alias: dependencies.react?.startsWith("19")
    ? { react: "react19", "react-dom": "react-dom19" }
    : {},
  tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  loader: { ".css": "empty" },
  plugins: [components],
});
