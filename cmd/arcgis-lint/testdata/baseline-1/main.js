document.querySelector("arcgis-map").goto({ zoom: 9 });
document.querySelector("arcgis-map").goto({ zoom: 3 });
