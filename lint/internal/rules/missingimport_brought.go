package rules

import (
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/imports"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// brought holds what a project's imports define, in any release that may be in use.
type brought struct {
	names  map[string]bool  // tags, and modules of the core
	unread map[string]bool  // the packages that are imported in a version that could not be read
	unsure imports.Families // of which they may bring any, for want of specs

	sdk, calcite *target.Supply
}

func (b *brought) mayHold(spec *components.Element) bool {
	return b.names[spec.Tag] || b.unread[spec.Package] || b.unsure&imports.FamilyOf(spec.Tag) != 0
}

var broughtBy = check.Once(func(p *check.Pass) *brought {
	taken := importsOf(p)
	b := &brought{names: map[string]bool{}, unread: map[string]bool{}, sdk: supplyOf(p, facts.MapPackage), calcite: supplyOf(p, facts.CalcitePackage)}
	for name := range taken.Names {
		// A misspelt import is unknown-module's to report.
		if p.Target.Family(name) != nil && target.Newest(name) == nil {
			b.add(spell.Nearest(name, knownTags(p)))
		}
		b.add(name)
	}
	if taken.Loaded&imports.ArcGIS != 0 {
		for _, tag := range knownTags(p) {
			if taken.Used[spell.Squash(tag)] {
				b.add(tag)
			}
		}
	}
	// A view loads its popup late, but before it shows the content that code builds for it.
	if !p.Document.Whole && (b.names["views/MapView"] || b.names["views/SceneView"]) {
		b.add("widgets/Popup")
	}
	return b
})

// add adds a name, and all that it brings.
func (b *brought) add(name string) {
	if b.names[name] {
		return
	}
	b.names[name] = true
	supply, reaches := b.sdk, imports.All
	if imports.FamilyOf(name) == imports.Calcite {
		supply, reaches = b.calcite, imports.Calcite
	}
	if supply.Certainty == target.Newer || supply.Certainty == target.Older {
		b.unsure |= reaches
	}
	for _, specs := range supply.Releases {
		if element := specs.Element(name); element != nil && element.Opaque {
			b.addUnread(element.Package)
		}
		for _, next := range inventory.Brings(specs, name) {
			b.add(next)
		}
	}
}

// addUnread adds what any element of a package brings in the versions that could be read.
func (b *brought) addUnread(npmPackage string) {
	if b.unread[npmPackage] {
		return
	}
	b.unread[npmPackage] = true
	for _, specs := range target.Releases() {
		if specs.Version(npmPackage) == "" {
			continue
		}
		for _, tag := range specs.Tags() {
			if specs.Element(tag).Package == npmPackage {
				for _, next := range inventory.Brings(specs, tag) {
					b.add(next)
				}
			}
		}
	}
}
