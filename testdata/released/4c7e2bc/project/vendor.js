import Map from "@arcgis/core/Mapp.js";
