// arcgis-lint-ignore unknown-module: our bundler supplies it
import Own from "@arcgis/core/OwnLayer.js";
import Other from "@arcgis/core/OtherLayer.js"; // arcgis-lint-ignore unknown-module
import Reported from "@arcgis/core/ReportedLayer.js";

const map = document.querySelector("arcgis-map");
/* arcgis-lint-ignore unknown-event */
map.addEventListener("arcgisOwnEvent", () => {
  map.addEventListener("arcgisInnerEvent", () => {});
});
map.addEventListener("arcgisReportedEvent", () => {});
// arcgis-lint-ignore unknown-member
map.zoom = 4;
