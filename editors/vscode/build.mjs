// Builds the .vsix for Go's platform, which GOOS and GOARCH can change, and prints its path.
import { execFileSync, execSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string | undefined>} */
const targets = {
  "darwin/amd64": "darwin-x64",
  "darwin/arm64": "darwin-arm64",
  "linux/amd64": "linux-x64",
  "linux/arm64": "linux-arm64",
  "linux/arm": "linux-armhf",
  "windows/amd64": "win32-x64",
  "windows/arm64": "win32-arm64",
};

/** @type {(reason: string) => never} */
function fail(reason) {
  console.error(reason);
  process.exit(1);
}

/** @param {string[]} args */
function go(...args) {
  try {
    return execFileSync("go", args, {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
      env: { ...process.env, CGO_ENABLED: "0" },
    });
  } catch (error) {
    const missing = /** @type {NodeJS.ErrnoException} */ (error).code === "ENOENT";
    fail(missing ? "go was not found on the PATH; the build needs it" : `go ${args[0]} failed`);
  }
}

function installPackages() {
  const lock = readFileSync("package-lock.json");
  const installed = "node_modules/.installed-lock";
  try {
    if (lock.equals(readFileSync(installed))) {
      return;
    }
  } catch {
    // Nothing is installed yet.
  }
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error", {
    stdio: ["ignore", 2, 2],
  });
  writeFileSync(installed, lock);
}

if (parseInt(process.versions.node) < 20) {
  fail(`the build needs Node 20 or later, not ${process.version}`);
}
process.chdir(path.dirname(fileURLToPath(import.meta.url)));
const platform = go("env", "GOOS", "GOARCH").trim().split(/\s+/).join("/");
const target =
  targets[platform] ??
  fail(`VS Code does not run on ${platform}; it runs on ${Object.keys(targets).join(", ")}`);

installPackages();
const { build } = await import("esbuild");
const { createVSIX } = await import("@vscode/vsce");

rmSync("dist", { recursive: true, force: true });
go("build", "-trimpath", "-ldflags=-s", "-o", "dist/", "../../cmd/arcgis-lint");
await build({
  entryPoints: ["src/extension.js"],
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});
const packagePath = path.resolve(`arcgis-lint-${target}.vsix`);
await createVSIX({ packagePath, target, dependencies: false, skipLicense: true });
console.log(packagePath);
