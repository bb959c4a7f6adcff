package release

import "strings"

// CDN is where Esri serves the SDK.
const CDN = "https://" + cdnHost + "/"

const cdnHost = "js.arcgis.com"

// A Part is what a tag loads.
type Part uint8

// The parts of the SDK.
const (
	Core Part = iota + 1
	Components
	Stylesheet
	Calcite
	CalciteExtra // its stylesheet, or the script for browsers without modules
)

// A Layout is a way to address the components on the CDN.
type Layout uint8

// The layouts, which combine as a set.
const (
	NameFirst    Layout = 1 << iota // map-components/4.32/
	VersionFirst                    // 4.33/map-components/
)

// A Kind is the element that loads a part.
type Kind uint8

// The kinds of tag.
const (
	Module Kind = iota
	Classic
	Link
)

// A Tag is one script or stylesheet that loads a release.
type Tag struct {
	Part Part
	Kind Kind
	path string
}

var (
	calciteModule       = Tag{Calcite, Module, "calcite-components/{calcite}/calcite.esm.js"}
	calciteStyles       = Tag{CalciteExtra, Link, "calcite-components/{calcite}/calcite.css"}
	theme               = Tag{Stylesheet, Link, "{version}/esri/themes/{theme}/main.css"}
	coreScript          = Tag{Core, Classic, "{version}/"}
	coreModule          = Tag{Core, Module, "{version}/"}
	componentsByName    = Tag{Components, Module, "map-components/{version}/arcgis-map-components.esm.js"}
	componentsByVersion = Tag{Components, Module, "{version}/map-components/"}
)

// Path returns the tag's address below the CDN's root.
func (t Tag) Path(version Version, theme string) string {
	path := strings.Replace(t.path, "{version}", version.String(), 1)
	path = strings.Replace(path, "{calcite}", Of(version).Calcite, 1)
	return strings.Replace(path, "{theme}", theme, 1)
}

// URL returns the address on the CDN of a script of a version, or "" if the
// version has no such part.
func URL(version Version, part Part) string {
	for _, tag := range Of(version).Tags {
		if tag.Part == part {
			return CDN + tag.Path(version, "")
		}
	}
	return ""
}
