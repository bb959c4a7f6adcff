package live_test

import (
	"context"
	"io"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func withChild(parent, child templ.Component) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		return parent.Render(templ.WithChildren(ctx, child), w)
	})
}

func TestChildrenAreWrittenOnceInsideTheirHolder(t *testing.T) {
	// The chip would take the children for its own, if they leaked.
	child := render.Element("calcite-chip", nil)
	for want, holder := range map[string]templ.Component{
		`<div hidden data-arcgis-templ-popup>CHILD<template data-arcgis-templ='{"target":"map","changes":[{"op":"popup","name":"a","value":"7"}]}'></template></div>`: live.Popup("map", "a", "7"),

		`<div data-arcgis-templ="{}" data-arcgis-templ-shown="loading">CHILD</div>`:       live.Loading(),
		`<div data-arcgis-templ="{}" data-arcgis-templ-shown="failed" hidden>CHILD</div>`: live.Fallback(),
	} {
		want = strings.Replace(want, "CHILD", "<calcite-chip></calcite-chip>", 1)
		if got, err := tryRender(t, withChild(holder, child)); got != want || err != nil {
			t.Errorf("got  %s, %v\nwant %s", got, err, want)
		}
	}
}

func TestAWrongPopupOrSettingWritesNothing(t *testing.T) {
	on := func(binding render.Binding) []render.Binding { return []render.Binding{binding} }
	for want, component := range map[string]templ.Component{
		`Popup("a"): a feature's id is empty`: withChild(live.Popup("map", "a", ""), templ.Raw("x")),
		`takes an id, not a selector`:         live.Popup("#map", "a", "7"),
		`Edit("a"): a feature's id is empty`:  live.Update("map", live.Edit("a", "")),
		`needs the name of a property`:        live.Update("map", live.SetLayer("a", "", 1)),
		`a layer's data cannot be set`:        live.Update("map", live.SetLayer("a", "data", nil)),
		`is not between 0 and 1`:              live.Update("map", live.SetLayer("a", "opacity", 50)),
		`needs field or valueExpression`:      live.Update("map", live.SetLayer("a", "renderer", layers.UniqueValueRenderer{})),
		`"__proto__" cannot be`:               live.Update("map", live.SetLayer("a", "__proto__", 1)),
		`names no layer`:                      arcgis.Map(arcgis.MapProps{Bind: on(live.Hover("", "f"))}),
		`belongs on an arcgis-sketch`:         arcgis.Map(arcgis.MapProps{Bind: on(live.Edited("f"))}),
		`belong on a map or a scene`:          arcgis.Legend(arcgis.LegendProps{Bind: on(live.Visible("f"))}),
		`a map, a scene or a feature table`:   arcgis.Legend(arcgis.LegendProps{Bind: on(live.Selection("a", "f"))}),
	} {
		refused(t, component, want)
	}
}
