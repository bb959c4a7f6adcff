// Runs `arcgis-lint lsp` once a file that it reads is open.
import { homedir } from "node:os";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import files from "./files.json";
import { findProgram, setting } from "./program.js";

// A file is also matched by its name, since most templates have no language until another extension gives them one.
// Old versions from git are left out: their findings would stand beside the file's own.
const documentSelector = [
  { scheme: "file", pattern: `**/*.{${files.extensions.join(",")}}` },
  ...files.languages.flatMap((language) => [
    { scheme: "file", language },
    { scheme: "untitled", language },
  ]),
];

/** @type {LanguageClient | undefined} */
let client;

/** @param {vscode.ExtensionContext} context */
export function activate(context) {
  const log = vscode.window.createOutputChannel("arcgis-lint", { log: true });

  /** @type {Promise<void> | undefined} */
  let latest;
  // Restarts take turns, so that two servers never run at once.
  const restart = () => {
    latest = Promise.resolve(latest)
      .then(stop)
      .then(() => start(context, log))
      .catch(report);
    return latest;
  };

  /** @param {vscode.TextDocument} document */
  const startFor = (document) =>
    !latest && vscode.languages.match(documentSelector, document) && restart();
  const startAgain = () => latest && restart();

  context.subscriptions.push(
    log,
    vscode.commands.registerCommand("arcgis-lint.restart", restart),
    vscode.workspace.onDidOpenTextDocument(startFor),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration(setting) && startAgain(),
    ),
  );
  vscode.workspace.textDocuments.forEach(startFor);
}

export const deactivate = stop;

/** @type {(context: vscode.ExtensionContext, log: vscode.LogOutputChannel) => Promise<void>} */
async function start(context, log) {
  const named = vscode.workspace.getConfiguration().get(setting) ?? "";
  if (typeof named !== "string") {
    throw new Error(`The setting ${setting} must be a string.`);
  }
  const base = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir();
  const command = await findProgram(named.trim(), context.asAbsolutePath("dist"), base);
  log.info(`Running ${command} lsp`);
  // Windows looks for a bare name in the working folder before the PATH.
  const cwd = vscode.workspace.isTrusted ? base : homedir();
  client = new LanguageClient(
    "arcgis-lint",
    "arcgis-lint",
    { command, args: ["lsp"], options: { cwd } },
    { documentSelector, outputChannel: log },
  );
  await client.start();
}

async function stop() {
  const old = client;
  client = undefined;
  // The client ends a server that does not answer, so there is nothing to tell.
  await old?.dispose().catch(() => {});
}

/** @param {Error} error */
function report(error) {
  // This is not awaited: a message that nobody dismisses must not hold up the next restart.
  vscode.window
    .showErrorMessage(`arcgis-lint did not start: ${error.message}`, "Open Settings")
    .then((choice) => {
      if (choice) {
        vscode.commands.executeCommand("workbench.action.openSettings", setting);
      }
    });
}
