import assert from "node:assert/strict";
import { test } from "node:test";
import * as sdk from "./private.js";

globalThis.document = new EventTarget();
console.error = () => {};

const ui = { remove() {} };
const WithoutRequest = class {
  portalItem = { portal: {} };
};

/** Each uses a private name on an object that lacks it. */
const USES = {
  addResolvingPromise: () => sdk.holdLoading({ load() {} }).open(),
  childElem: () => sdk.keepRemovedContent({ view: { ui: Object.create(ui) } }),
  emit: () => sdk.announceRefresh({}, true),
  getFieldDomain: () => sdk.showValuesAs({}, () => undefined),
  hasDataChanged: () => sdk.takeOverRefresh({}, async () => true),
  importLayerView: () => sdk.loadDrawer({}, {}),
  load: () => sdk.holdLoading({ addResolvingPromise() {} }).open(),
  parsedUrl: () => sdk.urlOf({ type: "feature" }),
  refreshTimestamp: () => sdk.lastRefreshOf({}),
  remove: () => sdk.keepRemovedContent({ childElem: {}, view: { ui: {} } }),
  request: () => sdk.requestByPortal(WithoutRequest),
  sourceLayer: () => sdk.tieToLayer({}, {}),
  surface: () => sdk.surfaceOf({}),
};

for (const [name, use] of Object.entries(USES)) {
  test(`a release that lacks ${name} is reported, once`, async () => {
    const messages = [];
    const note = ({ detail }) => messages.push(detail.message);
    document.addEventListener("arcgisTemplError", note);
    await use();
    await use();
    document.removeEventListener("arcgisTemplError", note);
    assert.equal(messages.length, 1);
    assert.match(
      messages[0],
      new RegExp(`^module "${name}" failed: this release of the SDK lacks it, so \\w`),
    );
  });
}
