package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/listen"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
)

// This file holds the part of unknown-member that judges what is read of an event's detail.

func checkDetailsInScript(p *check.Pass, script *scripts.Script) {
	for _, listener := range script.Listeners {
		checkDetails(p, script.Element, listener.Text, listener.Details)
	}
}

func checkDetailsInMarkup(p *check.Pass) {
	if !strings.Contains(p.Document.Text, "$event") {
		return
	}
	for _, element := range p.Document.Elements {
		listen.Each(p.Document, element, func(listener listen.Listener) {
			if handler := listener.Attribute; handler != nil && p.Text(handler.ValueSpan) == handler.Value {
				checkDetails(p, element, listener.Heard.Text, code.DetailsReadIn(code.Plain(handler.Value, handler.ValueSpan.Start)))
			}
		})
	}
}

func checkDetails(p *check.Pass, element *markup.Element, event string, reads []code.Name) {
	if len(reads) == 0 {
		return
	}
	family := eventFamily(p, event)
	if family == nil || len(family.Releases) == 0 || !inventory.LacksDetail(family.Releases[0], event) {
		return
	}
	hasDetail := func(r *components.Release) bool {
		return inventory.HasEvent(r, event) && !inventory.LacksDetail(r, event)
	}
	if slices.ContainsFunc(family.Releases, hasDetail) || listsEvent(p.Target.Manifests, event) || isDispatched(p, event) {
		return
	}
	for _, read := range reads {
		p.Report(element, read.Span, "%q has no detail, so reading %s from it throws; read the element's property from event.target",
			event, p.Quote(read.Span)).DowngradeIfNewer(family)
	}
}
