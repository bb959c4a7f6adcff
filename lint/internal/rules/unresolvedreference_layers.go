package rules

import (
	"maps"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/scripted"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// checkLayerIDs is the part of unresolved-reference that judges the layers that
// bindings, updates and Refs name.
func checkLayerIDs(p *check.Pass) {
	for _, element := range p.Document.Elements {
		for _, argument := range element.Arguments {
			ids, known := layersOf(mapsFor(p, element, argument.Kind))
			if !known || slices.Contains(ids, argument.Text) || mayAddLayer(p, argument.Text) {
				continue
			}
			finding := p.Report(element, argument.Span, "the map has no layer %q", markup.Clip(argument.Text))
			if nearest := spell.Nearest(argument.Text, ids); nearest != "" {
				finding.Suggest(nearest, p.Spelt(code.Name{Text: argument.Text, Span: argument.Span})...)
			} else if len(ids) > 0 {
				finding.Message += "; its layers are " + markup.Clip(strings.Join(ids, ", "))
			}
		}
	}
}

// mapsFor returns the map whose layer an argument names. Where that has an id, it
// returns each element that has it, since a morph may bring any of them.
func mapsFor(p *check.Pass, element *markup.Element, kind markup.ArgumentKind) []*markup.Element {
	var view *markup.Element
	var id string
	switch {
	case kind == markup.UpdatedLayer:
		id = scripted.Updated(element).ID
	case kind != markup.BoundLayer && kind != markup.ReferencedLayer:
	case target.IsView(element.Tag):
		view = element
	case viewAround(p, element) != nil:
		view = viewAround(p, element)
	default:
		id = strings.TrimPrefix(element.Value("reference-element"), "#")
	}
	var views []*markup.Element
	if view != nil {
		views, id = append(views, view), view.Value("id")
	}
	if id != "" {
		for candidate := range p.Resolver.WithID(id) {
			views = append(views, candidate.Element)
		}
	}
	return views
}

// layersOf returns the ids of the layers of some maps, sorted, and whether those are all.
func layersOf(views []*markup.Element) (ids []string, known bool) {
	for _, view := range views {
		if view.Layers == nil {
			return nil, false
		}
		ids = slices.AppendSeq(ids, maps.Keys(view.Layers))
	}
	slices.Sort(ids)
	return slices.Compact(ids), len(views) > 0
}

// mayAddLayer reports whether an update or a script may bring a layer later.
func mayAddLayer(p *check.Pass, id string) bool {
	return p.Document.PutsLayers || p.Project.PutsLayers() ||
		p.Code.MentionedAnywhere("itemId", code.Mention.Anyhow) || p.Code.MentionedAnywhere(id, code.Mention.IsIDField)
}
