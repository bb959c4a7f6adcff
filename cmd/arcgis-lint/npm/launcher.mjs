#!/usr/bin/env node
// Runs the program from this platform's package, as if it had been run directly.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";

const require = createRequire(import.meta.url);

/** @type {(reason: string) => never} */
function fail(reason) {
  console.error(`arcgis-lint: ${reason}`);
  process.exit(2); // 1 would mean findings
}

function findProgram() {
  const platform = `${process.platform}-${process.arch}`;
  const name = `@arcgis-lint/${platform}`;
  try {
    return require.resolve(`${name}/arcgis-lint${process.platform === "win32" ? ".exe" : ""}`);
  } catch {
    /** @type {{optionalDependencies?: Record<string, string>}} */
    const manifest = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));
    const version = manifest.optionalDependencies?.[name];
    return fail(
      version
        ? `the package ${name}@${version}, which holds the program, is not installed. ` +
            "Install again without --omit=optional, and do not copy node_modules from another platform."
        : `this build has no package for ${platform}; pack one, or build the command with Go.`,
    );
  }
}

const program = findProgram();

// These listen before the program starts, so that no signal can leave it behind.
for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"])) {
  // Windows cannot send the last two, and would throw.
  process.on(signal, () => child.kill(process.platform === "win32" ? "SIGTERM" : signal));
}

const child = spawn(program, process.argv.slice(2), { stdio: "inherit" });
child.on("error", (error) => fail(`the program could not be run: ${error.message}`));
child.on("exit", (status, signal) => {
  if (!signal) {
    process.exit(status);
  }
  // A shell's status stands in for a signal that Node ignores, such as SIGPIPE.
  process.exitCode = 128 + constants.signals[signal];
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
});
