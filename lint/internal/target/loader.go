package target

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Loader is a tag that loads a part of the SDK.
type Loader struct {
	Element *markup.Element
	URL     *markup.Attribute
	release.Address
}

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
		if address := release.ParseAddress(url.Value, element.Tag == "link", markup.Computed); address.Part != 0 {
			loaders = append(loaders, Loader{element, url, address})
		}
	}
	return loaders
}

// Loaded returns what a document's loader tags say. The components' script
// outranks the core's, since it is what defines the elements.
func Loaded(loaders []Loader) Poll {
	var poll Poll
	for _, loader := range loaders {
		if loader.Part == release.Calcite {
			poll.Add(Versions{Calcite: loader.Version})
		}
	}
	for _, part := range []release.Part{release.Components, release.Core, release.Stylesheet} {
		var sdk Poll
		for _, loader := range loaders {
			// Branches may choose between 4.x, which has two scripts, and 5.x.
			if loader.Part != part && (loader.Part != release.Core || loader.Element.Branch == nil) {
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
