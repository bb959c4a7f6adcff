// Starts a real VS Code with the .vsix installed, and works it as a user does.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { networkInterfaces, tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { chromium } from "playwright-core";

const codeServer = path.join(
  import.meta.dirname,
  "host/node_modules/code-server/out/node/entry.js",
);

// Long, because the cores may be shared.
const patience = Number(process.env.PATIENCE ?? 120) * 1000;

const userSettings = {
  "chat.disableAIFeatures": true,
  "editor.codeActionsOnSave": { "source.fixAll": "explicit" },
  "editor.minimap.enabled": false,
  "editor.wordBasedSuggestions": "off",
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "workbench.activityBar.location": "hidden",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

// templ's extension is only in the galleries. Like it, this one gives .templ files a language and HTML's completions.
const templStandIn = {
  name: "templ",
  publisher: "test",
  version: "1.0.0",
  engines: { vscode: "*" },
  contributes: {
    languages: [{ id: "templ", extensions: [".templ"] }],
    htmlLanguageParticipants: [{ languageId: "templ" }],
  },
};

/** @type {(check: () => void | Promise<void>) => Promise<void>} */
export async function eventually(check) {
  for (const deadline = Date.now() + patience; ; await setTimeout(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
    }
  }
}

/** @type {(file: string, text: string, mode?: number) => void} */
export function write(file, text, mode) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text, { mode });
}

/** @type {(output: import("node:stream").Readable) => Promise<string>} */
async function addressIn(output) {
  for await (const line of createInterface(output)) {
    const [, address] = /listening on (http:\S+)/.exec(line) ?? [];
    if (address) {
      return address;
    }
  }
  throw new Error("code-server ended before it listened");
}

/**
 * @param {import("node:test").TestContext} t ends the editor when it ends
 * @param {Record<string, string>} files of the workspace
 */
export async function startEditor(t, files) {
  const { VSIX, TEMPL_VSIX, CHROMIUM } = process.env;
  if (!VSIX || Object.keys(networkInterfaces()).join() !== "lo") {
    throw new Error("start this with editors/vscode/test/run");
  }

  const home = mkdtempSync(path.join(tmpdir(), "vscode-"));
  const [workspace, data, extensions] = ["my app", "data", "extensions"].map((name) =>
    path.join(home, name),
  );
  for (const [name, text] of Object.entries(files)) {
    write(path.join(workspace, name), text);
  }
  write(path.join(data, "User/settings.json"), JSON.stringify(userSettings));

  // Extensions get the environment of a login shell.
  write(path.join(home, ".profile"), "PATH=$HOME/bin:$OUTER_PATH\n");
  const env = {
    HOME: home,
    PATH: "/usr/bin:/bin",
    OUTER_PATH: process.env.PATH,
    EXTENSIONS_GALLERY: "{}",
  };
  const common = [codeServer, "--user-data-dir", data, "--extensions-dir", extensions];
  if (!TEMPL_VSIX) {
    write(path.join(extensions, "test.templ-1.0.0/package.json"), JSON.stringify(templStandIn));
  }
  const install = [VSIX, TEMPL_VSIX].flatMap((file) => (file ? ["--install-extension", file] : []));
  execFileSync(process.execPath, [...common, ...install], { env, stdio: "pipe" });
  const flags =
    "--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-workspace-trust";
  const server = spawn(process.execPath, [...common, ...flags.split(" ")], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  t.after(async () => {
    if (server.pid && server.exitCode === null) {
      await Promise.all([once(server, "exit"), process.kill(-server.pid, "SIGKILL")]);
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  const address = await addressIn(server.stdout);
  server.stdout.resume();

  const browser = await chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu"] });
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1100, height: 720 }, locale: "en-US" });
  page.setDefaultTimeout(patience);
  await page.goto(`${address}?folder=${encodeURIComponent(workspace)}`);
  await page.getByRole("treeitem").first().waitFor();

  /** @param {string} title */
  async function command(title) {
    // An editor that is still opening takes the focus, which closes the palette.
    await eventually(async () => {
      const timeout = 10_000;
      await page.keyboard.press("F1");
      await page.locator(".quick-input-box input").fill(">" + title, { timeout });
      await page
        .locator(".quick-input-list .label-name")
        .getByText(title, { exact: true })
        .first()
        .click({ timeout });
    });
  }

  const [installed] = readdirSync(extensions).filter((name) => name.includes("arcgis-lint"));
  return {
    page,
    home,
    workspace,
    command,
    ownProgram: path.join(extensions, installed, "dist/arcgis-lint"),
    /** @param {string} name */
    async open(name) {
      await page.locator(".explorer-folders-view").getByText(name, { exact: true }).dblclick();
      await page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
    },
    // A tab counts as four columns.
    /** @type {(line: number, column: number) => Promise<void>} */
    async goTo(line, column) {
      await page.keyboard.press("Control+g");
      await page.locator(".quick-input-box input").fill(`:${line}:${column}`);
      await page.keyboard.press("Enter");
      await page.getByText(`Ln ${line}, Col ${column}`, { exact: true }).waitFor();
    },
    /** @param {string | RegExp} text */
    problem: (text) => page.locator(`.markers-panel [aria-level="2"]`, { hasText: text }),
    /** @param {string} label */
    suggestion: (label) =>
      page.locator(".suggest-widget .label-name").getByText(label, { exact: true }),
    /** @param {string | RegExp} text */
    message: (text) => page.locator(".notification-toast", { hasText: text }),
  };
}
