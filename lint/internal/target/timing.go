package target

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Timing says when a script runs, beside the SDK's loader. The zero Timing is
// that of a script which runs after it, or of which that is not known.
type Timing struct {
	beforeClassic bool // it would precede the loader as the page writes that
	beforeModule  bool // it would precede a loader that is a module
}

// Early reports whether the script runs before the loader of a release has.
func (t Timing) Early(family *Family) bool {
	if family.LoadsAsModule() {
		return t.beforeModule
	}
	return t.beforeClassic
}

// LoadsAsModule reports whether the SDK's loader is known to be a module. What
// the address of the next release serves changes with time.
func (f *Family) LoadsAsModule() bool {
	return f.Version.Known() && f.Version != release.Next && f.Traits().OneModule
}

// A Clock tells the timing of a document's scripts.
type Clock struct {
	loader   *markup.Element // nil where render.Head writes it
	at       int             // the loader's offset
	template source.Span     // what reaches the browser with it; empty if there is no loader
}

// NewClock returns a document's clock.
func NewClock(document *markup.Document, loaders []Loader) Clock {
	var clock Clock
	switch at := slices.IndexFunc(loaders, func(loader Loader) bool { return loader.Part == release.Core && loader.OnCDN }); {
	case slices.ContainsFunc(document.Elements, isOtherLoader):
		return Clock{}
	case at >= 0 && loaders[at].Element.Attribute("async") == nil: // or else it is a race
		clock.loader, clock.at = loaders[at].Element, loaders[at].Element.StartTag.Start
	case at < 0 && len(document.Heads) > 0:
		clock.at = document.Heads[0]
	default:
		return Clock{}
	}
	clock.template = document.TemplateAround(clock.at)
	return clock
}

func isOtherLoader(element *markup.Element) bool {
	if element.Tag != "script" {
		return false
	}
	address := element.Value("src")
	return strings.Contains(address, "require") || strings.Contains(address, "dojo")
}

// Timing returns the timing of a script element.
func (c Clock) Timing(script *markup.Element) Timing {
	if script.Tag != "script" || script.Spread || !script.Runs() || script.Attribute("async") != nil || !c.arrivesWith(script) {
		return Timing{}
	}
	first := script.StartTag.Start < c.at
	timing := Timing{beforeClassic: first && !waitsForPage(script), beforeModule: first || !waitsForPage(script)}
	if c.loader != nil && waitsForPage(c.loader) {
		timing.beforeClassic = timing.beforeModule
	}
	return timing
}

// waitsForPage reports whether a script runs only once the page is parsed.
func waitsForPage(script *markup.Element) bool {
	return strings.EqualFold(strings.TrimSpace(script.Value("type")), "module") || script.Attribute("defer") != nil && script.Attribute("src") != nil
}

// arrivesWith reports whether a script reaches the browser with the loader. One
// that is swapped in later finds the SDK loaded.
func (c Clock) arrivesWith(script *markup.Element) bool {
	if c.template.End == 0 || !c.template.Holds(script.StartTag.Start) || c.loader != nil && !script.Branch.Within(c.loader.Branch) {
		return false
	}
	for above := script.Parent; above != nil; above = above.Parent {
		if (above.Tag == "template" || above.Tag == markup.Block) && !above.Content.Holds(c.at) {
			return false
		}
	}
	return true
}
