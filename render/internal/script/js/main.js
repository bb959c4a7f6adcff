// The entry of the browser script: what starts, and in what order.

import { reportedElsewhere } from "./common/report.js";
import { stopProbing } from "./draw/services.js";
import { watchViewNames } from "./elements/names.js";
import { watchScriptFailures } from "./elements/startup.js";
import { followChoices } from "./forms/choices.js";
import { watchForms } from "./forms/forms.js";
import { watchMorphs } from "./morphs/morphs.js";
import { watchElements } from "./page/elements.js";
import { watchHistory } from "./page/history.js";
import { renderAttribute } from "./page/payloads.js";
import { get, isLoaded, load, setImporter, useAMD } from "./sdk/modules.js";

const ownTag = document.currentScript;

// Each htmx response may bring the script again.
if (!Object.hasOwn(window, "arcgisTempl")) {
  const api = Object.freeze({ load, isLoaded, get, setImporter });
  Object.defineProperty(window, "arcgisTempl", { value: api });
  if (ownTag?.hasAttribute("data-amd")) {
    useAMD();
  }
  if (ownTag?.hasAttribute("data-no-probe")) {
    stopProbing();
  }

  watchScriptFailures();
  watchViewNames();
  // An update must know whether its view is returning, and a morph is mended before a payload is read.
  watchHistory();
  watchMorphs({ morphed: followChoices, attributeChanged: renderAttribute });
  watchElements();
  watchForms();
}

for (const name of ownTag?.getAttribute("data-preload")?.match(/\S+/g) ?? []) {
  window.arcgisTempl.load(name).catch(reportedElsewhere);
}

// Left in place, the tag would count as slotted content of the component around it.
// A morph that has just inserted it goes on from its next sibling, so it must not leave at once.
queueMicrotask(() => ownTag?.remove());
