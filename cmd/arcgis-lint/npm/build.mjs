// Packs the launcher and each platform's program for npm, and prints the tarballs' paths.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, {GOOS: string, GOARCH: string}>} by Node's names */
const platforms = {
  "darwin-arm64": { GOOS: "darwin", GOARCH: "arm64" },
  "darwin-x64": { GOOS: "darwin", GOARCH: "amd64" },
  "linux-arm64": { GOOS: "linux", GOARCH: "arm64" },
  "linux-x64": { GOOS: "linux", GOARCH: "amd64" },
  "win32-arm64": { GOOS: "windows", GOARCH: "arm64" },
  "win32-x64": { GOOS: "windows", GOARCH: "amd64" },
};
const names = Object.keys(platforms);

const here = path.dirname(fileURLToPath(import.meta.url));
/** @type {{version: string, repository: object, private?: boolean}} */
const manifest = JSON.parse(fs.readFileSync(path.join(here, "package.json"), "utf8"));
delete manifest.private; // only this folder is no package
const { version, repository } = manifest;

/** @type {(command: string, args: string[], cwd: string, env?: NodeJS.ProcessEnv) => string} */
function run(command, args, cwd, env) {
  try {
    return execFileSync(command, args, {
      cwd,
      env: { ...process.env, ...env },
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
    });
  } catch (cause) {
    const missing = /** @type {NodeJS.ErrnoException} */ (cause).code === "ENOENT";
    throw new Error(`${command} ${missing ? "is not on the PATH" : "failed"}`, { cause });
  }
}

/**
 * @param {string} out the folder for the tarball
 * @param {object} fields those of its package.json
 * @param {(folder: string) => void} fill writes its other files
 */
function pack(out, fields, fill) {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "arcgis-lint-"));
  try {
    fill(folder);
    fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify(fields, null, 2) + "\n");
    const args = ["pack", "--offline", "--loglevel=error", "--pack-destination", out];
    console.log(path.join(out, run("npm", args, folder).trim()));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** @type {(out: string, platform: string) => void} */
function packProgram(out, platform) {
  const [os, cpu] = platform.split("-");
  const fields = {
    name: `@arcgis-lint/${platform}`,
    version,
    description: `The program of arcgis-lint for ${platform}`,
    repository,
    os: [os],
    cpu: [cpu],
    preferUnplugged: true, // or Yarn would leave it in a zip, where it cannot run
  };
  pack(out, fields, (folder) => {
    const flags = ["-trimpath", `-ldflags=-s -X main.packageVersion=v${version}`];
    const env = { ...platforms[platform], CGO_ENABLED: "0" };
    run("go", ["build", ...flags, "-o", folder, "."], path.dirname(here), env);
  });
}

// It names only the platforms that were packed, since "npm ci" refuses a lock file that lacks one.
/** @type {(out: string, packed: string[]) => void} */
function packLauncher(out, packed) {
  const optionalDependencies = Object.fromEntries(
    packed.map((platform) => [`@arcgis-lint/${platform}`, version]),
  );
  pack(out, { ...manifest, optionalDependencies }, (folder) => {
    for (const file of ["launcher.mjs", "README.md"]) {
      fs.copyFileSync(path.join(here, file), path.join(folder, file));
    }
  });
}

/** @param {string[]} args */
function build([folder, ...asked]) {
  const chosen = (asked.length > 0 ? asked : names).map((name) =>
    name === "host" ? `${process.platform}-${process.arch}` : name,
  );
  const unknown = chosen.find((name) => !names.includes(name));
  if (!folder || folder.startsWith("-") || unknown !== undefined) {
    const fault = unknown ? `there is no platform ${unknown}\n` : "";
    throw new Error(`${fault}usage: node build.mjs FOLDER [host | ${names.join(" | ")}] ...`);
  }
  if (process.platform === "win32") {
    throw new Error("build on Linux or macOS: Windows cannot mark a program as executable");
  }
  const out = path.resolve(folder);
  fs.mkdirSync(out, { recursive: true });
  for (const platform of chosen) {
    packProgram(out, platform);
  }
  packLauncher(out, chosen);
}

try {
  build(process.argv.slice(2));
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exitCode = 1;
}
