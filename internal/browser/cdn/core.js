// Stands in for the part of the CDN's core script that npm builds lack: its
// module loaders. The server calls this function with the release.

/** @type {(release: string) => void} */
function standIn(release) {
  /** @type {string[]} */
  const requested = [];

  /** @type {(name: string) => Promise<unknown>} */
  async function load(name) {
    requested.push(name);
    const { modules } = await import(`https://js.arcgis.com/bundle/${release}/core.js`);
    const request = modules[name.replace(/^(esri|@arcgis\/core)\/|\.js$/g, "")];
    if (!request) {
      throw new Error(`${name} is not in the bundle`);
    }
    const module = await request();
    return module.default ?? module;
  }

  // Before 4.33 the components would ask this loader too, for modules that it lacks.
  Object.assign(window, { requested, $arcgis: { import: load, forceESM: true } });
  if (release.startsWith("4.")) {
    /** @type {(names: string[], loaded: (...modules: unknown[]) => void, failed: (error: unknown) => void) => void} */
    const require = (names, loaded, failed) => {
      Promise.all(names.map(load)).then((all) => loaded(...all), failed);
    };
    // A UMD library gives itself to such a loader, which never starts it.
    const define = Object.assign(() => requested.push("define"), { amd: {} });
    Object.assign(window, { require, define });
  }
}
