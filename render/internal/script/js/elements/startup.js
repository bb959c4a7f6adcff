// Follows a view until it is ready. It reports one that cannot start, and shows the page's
// own content in its place: live.Loading until then, live.Fallback after a failure, and picture.Preview until it is drawn.

import { wakeAll } from "../common/loops.js";
import { isAbort, messageOf } from "../common/report.js";
import { pause } from "../common/waiting.js";
import { startLoadersIfStreamed } from "../sdk/loader.js";
import { ATTRIBUTE } from "../vocabulary.js";
import { previewOutdone } from "./preview.js";

const SHOWN = `${ATTRIBUTE}-shown`;
// It is no data- attribute, so that it is put back after a morph.
const STATE = "arcgis-templ-state";
const POLL_MS = 100;
// These count from the end of the page's loading.
const SDK_WAIT_MS = 10000;
const SDK_WAIT_AFTER_ERROR_MS = 1000;

// The CDN hides a component until it is hydrated, and with it these.
const STYLE = `
:has(> [${SHOWN}]) { position: relative }
[${SHOWN}] { position: absolute; inset: 0; z-index: 2; visibility: visible; overflow: auto }
:where([${SHOWN}]) { display: grid; place-content: center }
:has(> [${SHOWN}=preview]) > [${SHOWN}] { bottom: auto }
[${STATE}=drawn] [${SHOWN}=preview] { display: none }
:where([${STATE}=failed] > [${SHOWN}=failed]) { background: Canvas }
[${STATE}] > [${SHOWN}=loading], :not([${STATE}=failed]) > [${SHOWN}=failed] { display: none }`;

let hasScriptFailed = false;
let isStyled = false;

/** @param {Element} element */
export function isPlaceholder(element) {
  if (!element.hasAttribute(SHOWN)) {
    return false;
  }
  if (!isStyled) {
    isStyled = true;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    document.adoptedStyleSheets.push(sheet);
  }
  return true;
}

export function watchScriptFailures() {
  /** @param {Event} event */
  const note = ({ target }) => {
    hasScriptFailed ||= target instanceof HTMLScriptElement;
  };
  addEventListener("error", note, true);
}

/**
 * Says why a view that is not ready never will be.
 * @param {Component} element
 * @param {number} waited
 */
function whyNotStarting(element, waited) {
  if (!customElements.get(element.localName)) {
    const isOverdue = waited >= (hasScriptFailed ? SDK_WAIT_AFTER_ERROR_MS : SDK_WAIT_MS);
    return isOverdue ? "the SDK did not load; check its script tags and the network" : undefined;
  }
  if (element.map?.loadError) {
    return `its web map did not load: ${messageOf(element.map.loadError)}`;
  }
  if (element.view?.readyState === "rendering-error") {
    return `the view cannot draw: ${messageOf(element.view.fatalError)}`;
  }
  return undefined;
}

/**
 * Without WebGL2, some releases fail with an error that does not say so.
 * @param {unknown} error
 */
function withCause(error) {
  const hasWebGL = document.createElement("canvas").getContext("webgl2") !== null;
  return hasWebGL ? error : new Error("this browser lacks WebGL2, or has it off", { cause: error });
}

/** @param {Controller} controller */
export async function watchStartUp(controller) {
  const { element } = controller;
  /** @param {string} state */
  const show = (state) => element.setAttribute(STATE, state);
  /** @param {unknown} error */
  const fail = (error) => {
    if (!controller.hasFailed) {
      controller.hasFailed = true;
      wakeAll();
      show("failed");
      controller.report("view", controller.name, error);
    }
  };
  // A copy from a history snapshot has the state of its original.
  element.removeAttribute(STATE);
  startLoadersIfStreamed();
  customElements
    .whenDefined(element.localName)
    .then(() => element.componentOnReady?.())
    .then(() => element.view.when())
    .catch((error) => isAbort(error) || fail(withCause(error)));

  let waited = 0;
  while (!element.view?.ready && !controller.loops.isStopped) {
    const reason = whyNotStarting(element, waited);
    if (reason) {
      fail(new Error(reason));
    }
    await pause(POLL_MS);
    waited += document.readyState === "complete" ? POLL_MS : 0;
  }
  controller.hasFailed = false;
  wakeAll();
  show("ready");
  if (element.querySelector(`[${SHOWN}=preview]`)) {
    await previewOutdone(controller);
  }
  show("drawn");
}
