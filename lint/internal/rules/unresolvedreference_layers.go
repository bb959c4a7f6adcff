package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// checkLayerIDs is the part of unresolved-reference that judges the layers that
// bindings, updates and Refs name.
func checkLayerIDs(p *check.Pass) {
	for _, element := range p.Document.Elements {
		for _, argument := range argumentsOf(p, element) {
			if argument.Kind != markup.UpdatedLayer && argument.Kind != markup.BoundLayer && argument.Kind != markup.ReferencedLayer {
				continue
			}
			ids := layersFor(p, element)
			if len(ids) == 0 || slices.Contains(ids, markup.Hole) {
				continue
			}
			id, missing := missingID(p, argument, func(id string) bool { return mayHold(ids, id) || mayAddLayer(p, element, id) })
			if !missing {
				continue
			}
			finding := p.Report(element, argument.Span, "the map has no layer %q", markup.Clip(id))
			ids = slices.Compact(slices.Sorted(slices.Values(ids)))
			ids = slices.DeleteFunc(ids, func(id string) bool { return id == "" || markup.Computed(id) })
			if nearest := spell.Nearest(id, ids); nearest != "" {
				finding.Suggest(nearest, literalOf(p, argument)...)
			} else if len(ids) > 0 {
				finding.Message += "; its layers are " + markup.Clip(strings.Join(ids, ", "))
			}
		}
	}
}

// layersFor returns the layers of the map that an element's arguments are about. Where
// that has an id, it takes each map that may have it, since a morph may bring any of them.
var layersFor = check.OncePer(func(p *check.Pass, element *markup.Element) (layers []string) {
	view := viewAround(p, element)
	if target.IsView(element.Tag) {
		view = element
	}
	switch reference := element.Value("reference-element"); {
	case element.Tag == "template":
		for _, id := range targetsOf(p, element) {
			layers = append(layers, layersOfMaps(p, id)...)
		}
		return layers
	case view != nil:
		if layers = ownValues(p, resolve.Candidate{Element: view}, markup.OwnLayers); view.Value("id") != "" {
			layers = append(layers, layersOfMaps(p, view.Value("id"))...)
		}
		return layers
	case reference == "" || markup.Computed(reference):
		return layersOfMaps(p, markup.Hole)
	default:
		id := strings.TrimPrefix(reference, "#")
		for range p.Resolver.WithID(id) { // or else it may be a selector
			return layersOfMaps(p, id)
		}
		return nil
	}
})

// targetsOf returns the ids that an update may be for. A change that is made apart from one may be for any.
func targetsOf(p *check.Pass, update *markup.Element) []string {
	if first := argumentsOf(p, update)[0]; first.Kind == markup.UpdatedID {
		return valuesOf(p, "", first)
	}
	return []string{markup.Hole}
}

// layersOfMaps returns the layers of the maps that may have an id, which are all the maps if it is computed.
var layersOfMaps = check.OncePer(func(p *check.Pass, id string) (layers []string) {
	for view := range p.Resolver.Targets(true) {
		if !markup.Computed(id) && !mayHaveID(p, view, id) {
			continue
		}
		if layers = append(layers, ownValues(p, view, markup.OwnLayers)...); slices.Contains(layers, markup.Hole) {
			return []string{markup.Hole}
		}
		slices.Sort(layers)
		layers = slices.Compact(layers)
	}
	return layers
})

var putLayers = check.Once(func(p *check.Pass) []string {
	ids := p.Project.PutLayers(p.Document)
	for _, payload := range payloads(p) {
		ids = append(ids, payload.Puts...)
	}
	return ids
})

// mayAddLayer reports whether an update or a script may bring a layer later.
func mayAddLayer(p *check.Pass, user *markup.Element, id string) bool {
	if mayHold(putLayers(p), id) {
		return true
	}
	if !user.Typed { // the page's text then holds the renderer's own script and JSON
		return p.Code.HasWord("itemId") || p.Code.HasWord(id) || p.Project.MentionedNearby(p.Document, id, code.Mention.IsIDField)
	}
	return p.Code.MentionedAnywhere("itemId", code.Mention.Anyhow) || p.Code.MentionedAnywhere(id, code.Mention.IsIDField)
}
