package main

// pins names the package versions behind each release, oldest release first.
// A sibling package is left out where no version of that release is published.
// Never remove a release: programs name them.
var pins = []release{
	{"4.30", "@arcgis/core@4.30.9", []string{
		"@arcgis/map-components@4.30.7", "@esri/calcite-components@2.13.2",
		"@arcgis/charts-components@4.30.0", "@arcgis/coding-components@4.30.7",
	}},
	{"4.31", "@arcgis/core@4.31.6", []string{
		"@arcgis/map-components@4.31.6", "@esri/calcite-components@2.13.2",
	}},
	{"4.32", "@arcgis/core@4.32.12", []string{
		"@arcgis/map-components@4.32.16", "@esri/calcite-components@3.0.3",
		"@arcgis/coding-components@4.32.14",
	}},
	{"4.33", "@arcgis/core@4.33.14", []string{
		"@arcgis/map-components@4.33.24", "@esri/calcite-components@3.2.1",
	}},
	{"4.34", "@arcgis/core@4.34.8", []string{
		"@arcgis/map-components@4.34.9", "@esri/calcite-components@3.3.3",
		"@arcgis/coding-components@4.34.9",
	}},
	{"5.0", "@arcgis/core@5.0.19", []string{
		"@arcgis/map-components@5.0.19", "@esri/calcite-components@5.0.2",
		"@arcgis/common-components@5.0.19", "@arcgis/charts-components@5.0.19", "@arcgis/ai-components@5.0.9",
	}},
	{"5.1", "@arcgis/core@5.1.16", []string{
		"@arcgis/map-components@5.1.16", "@esri/calcite-components@5.1.2",
		"@arcgis/common-components@5.1.16",
	}},
}

// iconSpellings names the package whose file names spell the icons in kebab
// case. It is the one that the newest Calcite depends on.
const iconSpellings = "@esri/calcite-ui-icons@4.5.0"

type release struct {
	name, core string
	packages   []string // those that hold elements
}
