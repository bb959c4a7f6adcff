// The entry of the browser script: what starts, and in what order.

import { shareHighlights } from "./bindings/selection.js";
import { refreshTables } from "./bindings/tables.js";
import { reportedElsewhere } from "./common/report.js";
import { renewLinks } from "./elements/properties.js";
import { watchScriptFailures } from "./elements/startup.js";
import { built, redrawing } from "./layers/entry.js";
import { watchSource } from "./layers/refresh.js";
import { watchMorphs } from "./morphs/morphs.js";
import { watchElements } from "./page/elements.js";
import { watchForms } from "./page/forms.js";
import { watchHistory } from "./page/history.js";
import { get, isLoaded, load, setImporter, useAMD } from "./sdk/modules.js";
import { followSelection } from "./selection/follow.js";
import { followHighlights, highlighted } from "./selection/highlights.js";

const ownTag = document.currentScript;

// Each htmx response may bring the script again.
if (!Object.hasOwn(window, "arcgisTempl")) {
  const api = Object.freeze({ load, isLoaded, get, setImporter });
  Object.defineProperty(window, "arcgisTempl", { value: api });
  if (ownTag?.hasAttribute("data-amd")) {
    useAMD();
  }

  // What follows a layer, without the layer knowing of it.
  built.listen(watchSource);
  built.listen(renewLinks);
  redrawing.listen(followSelection);
  redrawing.listen(followHighlights);
  redrawing.listen(refreshTables);
  highlighted.listen(shareHighlights);

  watchScriptFailures();
  // An update must know whether its view is returning, and a morph is mended before a payload is read.
  watchHistory();
  watchMorphs();
  watchElements();
  watchForms();
}

for (const name of ownTag?.getAttribute("data-preload")?.match(/\S+/g) ?? []) {
  window.arcgisTempl.load(name).catch(reportedElsewhere);
}

// Left in place, the tag would count as slotted content of the component around it.
// A morph that has just inserted it goes on from its next sibling, so it must not leave at once.
queueMicrotask(() => ownTag?.remove());
