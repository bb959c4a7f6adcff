package spec

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Loader is a tag that loads a part of the SDK.
type Loader struct {
	Element *markup.Element
	URL     *markup.Attribute
	Part    Part
	Version Version // unknown if it is computed

	OnCDN     bool // Esri's, where the layout of addresses is known
	NameFirst bool // map-components/4.32/ rather than 4.33/map-components/
}

// A Part is what a Loader loads.
type Part uint8

// The parts of the SDK.
const (
	Core Part = iota + 1
	Components
	Stylesheet
	Calcite
	CalciteExtra // its stylesheet, or the script for browsers without modules
)

// Loaders returns a document's loader tags, in order.
func Loaders(document *markup.Document) []Loader {
	var loaders []Loader
	for _, element := range document.Elements {
		var url *markup.Attribute
		switch {
		case element.Tag == "script":
			url = element.Attribute("src")
		case element.Tag == "link" && strings.Contains(strings.ToLower(element.Value("rel")), "stylesheet"):
			url = element.Attribute("href")
		}
		if url == nil {
			continue
		}
		if loader := parseLoader(url.Value, element.Tag == "link"); loader.Part != 0 {
			loader.Element, loader.URL = element, url
			loaders = append(loaders, loader)
		}
	}
	return loaders
}

func parseLoader(url string, stylesheet bool) Loader {
	url = strings.ToLower(strings.TrimSpace(url))
	if end := strings.IndexAny(url, "?#"); end >= 0 {
		url = url[:end]
	}
	_, path, onCDN := strings.Cut(url, "//js.arcgis.com/")
	if !onCDN {
		return parseElsewhere(url, stylesheet)
	}
	first, rest, _ := strings.Cut(path, "/")
	second, file, _ := strings.Cut(rest, "/")
	loader := Loader{OnCDN: true}
	switch {
	case first == "calcite-components":
		loader.Part, loader.Version = CalciteExtra, versionInURL(second)
		if !stylesheet && file != "calcite.js" {
			loader.Part = Calcite
		}
	case strings.HasSuffix(first, "-components"):
		loader.Version, loader.NameFirst = versionInURL(second), true
		if loader.Part = Stylesheet; !stylesheet {
			loader.Part = Components
		}
	case !versionInURL(first).Known() && !markup.Computed(first):
	case stylesheet:
		loader.Part, loader.Version = Stylesheet, versionInURL(first)
	case rest == "", rest == "init.js", rest == "index.js":
		loader.Part, loader.Version = Core, versionInURL(first)
	case strings.HasSuffix(second, "-components"):
		loader.Part, loader.Version = Components, versionInURL(first)
	}
	return loader
}

// parseElsewhere knows npm's CDNs, and self-hosted copies that keep Esri's layout.
func parseElsewhere(url string, stylesheet bool) Loader {
	if stylesheet {
		return Loader{}
	}
	for name, part := range map[string]Part{"/calcite-components": Calcite, "/map-components": Components} {
		before, after, found := strings.Cut(url, name)
		if !found {
			continue
		}
		version := ParseVersion(strings.TrimLeft(after, "@/"))
		if !version.Known() && part == Components {
			version = ParseVersion(before[strings.LastIndexByte(before, '/')+1:])
		}
		if version.Known() && (part == Calcite || !version.Before(4, 28)) {
			return Loader{Part: part, Version: version}
		}
	}
	return Loader{}
}

func versionInURL(segment string) Version {
	switch {
	case segment == "next":
		return Next
	case markup.Computed(segment):
		return Version{}
	}
	return ParseVersion(segment)
}

// Loaded returns what a document's loader tags say. The components' script
// outranks the core's, since it is what defines the elements.
func Loaded(loaders []Loader) Poll {
	var poll Poll
	for _, loader := range loaders {
		if loader.Part == Calcite {
			poll.Add(Versions{Calcite: loader.Version})
		}
	}
	for _, part := range []Part{Components, Core, Stylesheet} {
		var sdk Poll
		for _, loader := range loaders {
			// Branches may choose between 4.x, which has two scripts, and 5.x.
			if loader.Part != part && (loader.Part != Core || loader.Element.Branch == nil) {
				continue
			}
			if sdk.Add(Versions{SDK: loader.Version}); !loader.Version.Known() {
				sdk.AddUnknown()
			}
		}
		if sdk.Undecided() || sdk.Result().SDK.Known() {
			poll.Merge(sdk)
			break
		}
	}
	return poll
}
