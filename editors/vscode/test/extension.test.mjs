import assert from "node:assert/strict";
import { readFileSync, renameSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { eventually, startEditor, write } from "./editor.mjs";

const files = {
  "go.mod": "module example.com/app\n",
  "map.templ": `package app

templ Map() {
	<arcgis-map id="map" basemap="topo-vektor" zom="4">
		<arcgis-zoom slot="top-left"></arcgis-zoom>
	</arcgis-map>
	<calcite-action icon="" text="Layers"></calcite-action>
}
`,
  "page.html": `<p>é🗺</p><arcgis-map popupDisabled></arcgis-map>\n`,
  "view.gohtml": `{{define "view"}}<arcgis-map scael="{{.Scale}}"></arcgis-map>{{end}}\n`,
  "app.js": `document.querySelector("arcgis-map").addEventListener("arcgisViewClik", () => {});\n`,
  "App.tsx": `export const App = () => <arcgis-map zom={4 as number} />;\n`,
  "App.vue": `<template><arcgis-map :basemapp="name" /></template>\n`,
  "style.css": `calcite-button { --calcite-color-brnad: red; }\na {  }\n`,
};

// The stories share an editor, since starting it is the slow part.
test("the extension in VS Code", async (t) => {
  const { page, home, workspace, ownProgram, command, open, goTo, problem, suggestion, message } =
    await startEditor(t, files);
  const { keyboard } = page;

  /** @type {(name: string, part: string) => Promise<void>} */
  async function saveAndFind(name, part) {
    // VS Code drops a request for fixes when another extension starts to offer its own.
    await eventually(async () => {
      await keyboard.press("Control+s", { delay: 500 });
      const text = readFileSync(path.join(workspace, name), "utf8");
      assert.ok(text.includes(part), `want ${part} in\n${text}`);
    });
  }
  /** @param {string | number} value */
  const setPath = (value) =>
    write(
      path.join(workspace, ".vscode/settings.json"),
      JSON.stringify({ "arcgis-lint.path": value }),
    );
  const closeAll = () => command("View: Close All Editors");

  await command("View: Focus Problems (Errors, Warnings, Infos)");

  await t.test("shows a finding in a templ file", async () => {
    await open("map.templ");
    await page.locator(".statusbar").getByText("templ", { exact: true }).waitFor();
    await problem(/topo-vektor.*arcgis-lint/).waitFor();
  });

  await t.test("completes an icon name", async () => {
    await goTo(7, 27);
    await keyboard.type("layer");
    await keyboard.press("Control+Space");
    await suggestion("layer-basemap").waitFor();
    if (process.env.SCREENSHOT) {
      await page.screenshot({ path: process.env.SCREENSHOT });
    }
    await suggestion("layer-basemap").click();
    await saveAndFind("map.templ", `icon="layer-basemap" text=`);
  });

  await t.test("applies a finding's fix", async () => {
    await goTo(4, 34);
    await eventually(async () => {
      await keyboard.press("Control+.");
      await page
        .locator(".action-widget .focused", { hasText: "topo-vector" })
        .waitFor({ timeout: 5000 });
    });
    await keyboard.press("Enter");
    await problem("topo-vektor").waitFor({ state: "detached" });
    await saveAndFind("map.templ", `basemap="topo-vector"`);
  });

  await t.test("applies safe fixes on save", async () => {
    await open("page.html");
    await problem("popupDisabled").waitFor();
    await saveAndFind("page.html", "<p>é🗺</p><arcgis-map popup-disabled>");
  });

  // VS Code has no language for .gohtml or .vue, so those files are known by their names alone.
  for (const [name, typo] of [
    ["view.gohtml", "scael"],
    ["app.js", "arcgisViewClik"],
    ["App.tsx", "zom"],
    ["App.vue", "basemapp"],
    ["style.css", "brnad"],
  ]) {
    await t.test(`shows a finding in ${name}`, async () => {
      await closeAll();
      await open(name);
      await problem(new RegExp(`${typo}.*arcgis-lint`)).waitFor();
    });
  }

  await t.test("completes a CSS property", async () => {
    await goTo(2, 5);
    await keyboard.type("--calcite-color-brand-h");
    await keyboard.press("Control+Space");
    await suggestion("--calcite-color-brand-hover").click();
    await saveAndFind("style.css", "a { --calcite-color-brand-hover }");
  });

  await t.test("runs the program that the setting names", async () => {
    const runs = path.join(home, "runs");
    for (const [named, file] of [
      ["tools/lint", "my app/tools/lint"],
      ["~/lint", "lint"],
      ["other-lint", "bin/other-lint"],
      [`${home}/a b`, "a b"],
    ]) {
      write(
        path.join(home, file),
        `#!/bin/sh\necho "$0 $1" >"${runs}"\nexec "${ownProgram}" "$@"\n`,
        0o755,
      );
      setPath(named);
      await eventually(() => assert.equal(readFileSync(runs, "utf8"), `${home}/${file} lsp\n`));
      await problem("brnad").waitFor();
    }
  });

  await t.test("says what is wrong with the setting, and recovers", async () => {
    for (const [named, fault] of /** @type {const} */ ([
      [
        "no-such-program",
        /no-such-program was not found\. Correct the setting arcgis-lint\.path, or clear it/,
      ],
      ["./go.mod", /go\.mod could not be run \(EACCES\)/],
      ["/bin/true", /true is not arcgis-lint/],
      [7, /must be a string/],
    ])) {
      setPath(named);
      await message(fault).waitFor();
      await problem("brnad").waitFor({ state: "detached" });
      await command("Notifications: Clear All Notifications");
    }
    setPath("");
    await problem("brnad").waitFor();
  });

  await t.test("checks a buffer that was never saved", async () => {
    await closeAll();
    await command("File: New Untitled Text File");
    await page.locator(`.monaco-editor.focused[data-uri^="untitled"]`).waitFor();
    await keyboard.insertText("<arcgis-map centre></arcgis-map>");
    await command("Change Language Mode");
    await page.getByPlaceholder("Select Language Mode").fill("html");
    await page
      .locator(".quick-input-list .label-name")
      .getByText("HTML", { exact: true })
      .first()
      .click();
    await problem(/centre.*arcgis-lint/).waitFor();
  });

  await t.test("says what to do when its own program is missing, and recovers", async () => {
    renameSync(ownProgram, ownProgram + ".gone");
    await command("arcgis-lint: Restart");
    await message(/arcgis-lint was not found\. Install the extension again, or/)
      .getByRole("button", { name: "Open Settings" })
      .click();
    await page.locator(`.settings-editor [data-key="arcgis-lint.path"]`).waitFor();
    await page.getByRole("button", { name: /^Close Modal Editor/ }).click();
    await problem("centre").waitFor({ state: "detached" });
    renameSync(ownProgram + ".gone", ownProgram);
    await command("arcgis-lint: Restart");
    await problem("centre").waitFor();
  });
});
