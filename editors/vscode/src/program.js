// Finds the arcgis-lint to run.
import { execFile } from "node:child_process";
import { homedir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

export const setting = "arcgis-lint.path";

/**
 * Resolves to a command that runs, or rejects with what the user should do.
 * @param {string} named the setting's value
 * @param {string} own the folder of the extension's own program
 * @param {string} base where a relative path starts
 */
export async function findProgram(named, own, base) {
  const command = named
    ? expand(named, base)
    : path.join(own, process.platform === "win32" ? "arcgis-lint.exe" : "arcgis-lint");
  const fault = await faultOf(command);
  if (!fault) {
    return command;
  }
  const advice = named
    ? `Correct the setting ${setting}, or clear it to use the extension's own program.`
    : `Install the extension again, or install arcgis-lint yourself and name it in the setting ${setting}.`;
  throw new Error(`${command} ${fault}. ${advice}`);
}

/** @type {(named: string, base: string) => string} */
function expand(named, base) {
  if (/^~[/\\]/.test(named)) {
    return path.join(homedir(), named.slice(2));
  }
  return path.basename(named) === named ? named : path.resolve(base, named);
}

// Left to the language client, each of these would be told as a lost connection.
/** @type {(command: string) => Promise<string>} */
async function faultOf(command) {
  try {
    const { stdout } = await promisify(execFile)(command, ["--version"], { timeout: 30_000 });
    return stdout.startsWith("arcgis-lint ") ? "" : "is not arcgis-lint";
  } catch (error) {
    const { code, signal } = /** @type {import("node:child_process").ExecFileException} */ (error);
    return code === "ENOENT" ? "was not found" : `could not be run (${signal ?? code})`;
  }
}
