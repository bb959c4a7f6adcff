package render_test

import (
	"math"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// refused checks the error, that nothing was written, and that the next element is not affected.
func refused(t *testing.T, c templ.Component, parts ...string) {
	t.Helper()
	if written := wantError(t, c, parts...); written != "" {
		t.Errorf("wrote %q before the error %q", written, parts)
	}
	wantMarkup(t, arcgis.Map(arcgis.MapProps{}), "<arcgis-map></arcgis-map>")
}

func TestBadFields(t *testing.T) {
	for field, bad := range map[string][]arcgis.MapProps{
		"Zoom":            {{Zoom: new(math.NaN())}, {Zoom: new(math.Inf(-1))}},
		"Center":          {{Center: []float64{34.05, -118.24}}, {Center: []float64{1}}, {Center: []float64{1, 2, 3, 4}}, {Center: []float64{math.NaN(), 1}}, {Center: []float64{1, math.NaN()}}},
		"Basemap":         {{Basemap: "topo-vektor"}, {Basemap: render.Present}},
		"ItemID":          {{ItemID: "1234"}},
		"AttributionMode": {{AttributionMode: "Dark"}},
		"TimeZone":        {{TimeZone: "a\x00b"}, {TimeZone: "\x00"}},
		"Class":           {{Class: "\x00"}},
		"Dir":             {{Dir: "right"}},
	} {
		for _, p := range bad {
			refused(t, arcgis.Map(p), "<arcgis-map> "+field+":")
			p.Attrs = templ.Attributes{"data-a": 1}
			refused(t, arcgis.Map(p), "<arcgis-map> "+field+":")
		}
	}
	refused(t, arcgis.Print(arcgis.PrintProps{AllowedLayouts: []string{"a,b"}}), "<arcgis-print> AllowedLayouts", "commas")
	refused(t, calcite.Panel(calcite.PanelProps{HeadingLevel: "7"}), "<calcite-panel> HeadingLevel", `"6"`)
}

func TestReferences(t *testing.T) {
	for _, good := range []string{
		"map", "my_map", "carte-é", "#map", `#\31 st`, "arcgis-map", "main > arcgis-map:not(.small, [hidden])", ".a, .b",
		`[item-id="a]'b"]`, "[id^=map]", "arcgis-map:nth-of-type(2n+1)", `#a\/b`,
	} {
		mustRender(t, arcgis.Legend(arcgis.LegendProps{ReferenceElement: good}))
	}
	for _, bad := range []string{"1st", "#1st", "#", " ", "map!", "maps/1", "{{id}}", "#a,", "> map", "map:", "[id=a", "a)", `[id="a]`, "a[]", "a=b"} {
		refused(t, arcgis.Legend(arcgis.LegendProps{ReferenceElement: bad}), "<arcgis-legend> ReferenceElement")
		refused(t, arcgis.Legend(arcgis.LegendProps{Attrs: templ.Attributes{"reference-element": bad}}), "reference-element")
	}
	// Calcite reads a plain id, which may be any text.
	mustRender(t, calcite.Tooltip(calcite.TooltipProps{ReferenceElement: "1/2"}))
}

func TestBadAttrs(t *testing.T) {
	for _, test := range []struct {
		key   string
		value any
		want  string
	}{
		{"zom", 1, `did you mean "zoom"?`},
		{"popupDisabled", true, `the attribute is "popup-disabled"`},
		{"itemid", "x", `the attribute is "item-id"`},
		{"popup-disabled", "false", "true when present"},
		{"zoom", "near", "not a number"},
		{"zoom", true, "want number"},
		{"zoom", templ.JSFuncCall("f"), "want number"},
		{"center", "34.05, -118.24", "longitude comes first"},
		{"constraints", "{}", `Props["constraints"]`},
		{"suspended", true, "read-only"},
		{"updating", true, "read-only"},
		{"data-arcgis-templ", "{}", "written by the renderer"},
		{"data-list", []string{"a"}, "[]string"},
		{"data-part", templ.NopComponent, "cannot be written"},
		{"data-n", math.NaN(), "finite"},
		{"id", true, "want string"},
	} {
		refused(t, mapWith(templ.Attributes{test.key: test.value}), `<arcgis-map> Attrs["`+test.key+`"]`, test.want)
	}
}

func TestBadProps(t *testing.T) {
	cycle := props{}
	cycle["again"] = cycle
	for _, test := range []struct {
		key   string
		value any
		want  string
	}{
		{"zom", 1, `did you mean "zoom"?`},
		{"itemID", "x", `did you mean "itemId"?`},
		{"popup-disabled", true, `the property is "popupDisabled"`},
		{"popupDisabled", "false", "want boolean"},
		{"zoom", props{}, "want number"},
		{"zoom", math.NaN(), "finite"},
		{"center", []float64{34.05, -118.24}, "longitude comes first"},
		{"basemap", 3, "want string"},
		{"ready", true, "read-only"},
		{"innerHTML", "<b>", "no property"},
		{"__proto__", props{}, "no property"},
		{"constraints", props{"minZoom": math.Inf(1)}, "constraints.minZoom"},
		{"constraints", func() {}, "func"},
		{"constraints", cycle, "again"},
		{"bind", "zoom", "want []render.Binding"},
		{"layers", "roads", "no property"},
	} {
		refused(t, render.Element("arcgis-map", props{test.key: test.value}), "<arcgis-map>", test.key, test.want)
	}
	refused(t, render.Element("arcgis-zoom", props{"layers": []layers.Layer{layers.Graphics{}}}), "<arcgis-zoom> Layers")
}

func TestClashes(t *testing.T) {
	for want, p := range map[string]arcgis.MapProps{
		`Attrs["zoom"]: clashes with Zoom`:                    {Zoom: new(1.0), Attrs: templ.Attributes{"zoom": 2}},
		`Attrs["ZOOM"]: clashes with Zoom`:                    {Zoom: new(1.0), Attrs: templ.Attributes{"ZOOM": 1}},
		`Props["zoom"]: clashes with Zoom`:                    {Zoom: new(1.0), Props: props{"zoom": 2}},
		`Attrs["zoom"]: clashes with Props["zoom"]`:           {Props: props{"zoom": 2}, Attrs: templ.Attributes{"zoom": 2}},
		`Props["basemap"]: clashes with Basemap`:              {Basemap: "osm", Props: props{"basemap": props{"title": "x"}}},
		`Attrs["popup-disabled"]: clashes with PopupDisabled`: {PopupDisabled: true, Attrs: templ.Attributes{"popup-disabled": false}},
		`Attrs["id"]: clashes with ID`:                        {ID: "a", Attrs: templ.Attributes{"id": "b"}},
		`Attrs["class"]: clashes with Class`:                  {Class: "a", Attrs: templ.Attributes{"class": "b"}},
		`Attrs["style"]: clashes with Style`:                  {Style: "top:0", Attrs: templ.Attributes{"style": "left:0"}},
		`Attrs["data-a"]: clashes with Attrs["DATA-A"]`:       {Attrs: templ.Attributes{"data-a": 1, "DATA-A": 2}},
	} {
		refused(t, arcgis.Map(p), "<arcgis-map> "+want)
	}
	refused(t, on("4.33", arcgis.Zoom(arcgis.ZoomProps{Slot: "top-left", Attrs: templ.Attributes{"position": "top-right"}})), "clashes with Slot")
	wantError(t, nest(arcgis.Map(arcgis.MapProps{ID: "a"}), nest(arcgis.Expand(arcgis.ExpandProps{}), arcgis.Legend(arcgis.LegendProps{ID: "a"}))),
		"<arcgis-legend> ID", "<arcgis-map>")
}

func TestUnknownNames(t *testing.T) {
	refused(t, render.Element("arcgis-mapp", nil), `did you mean "arcgis-map"?`)
	refused(t, render.Element("arcgis-placement", nil), "release 5.1", "4.33, 4.34")
	refused(t, render.Element("arcgis-directline-measurement-3d", nil), "use <arcgis-direct-line-measurement-3d>")
	refused(t, on("4.30", arcgis.LinkChart(arcgis.LinkChartProps{})), "release 4.30", "arcgis-link-chart")
	refused(t, on("4.33", arcgis.Map(arcgis.MapProps{HideAttribution: true})), "HideAttribution", "release 4.33", "it is in 5.0, 5.1")
	refused(t, arcgis.Zoom(arcgis.ZoomProps{Attrs: templ.Attributes{"position": "top-left"}}), "release 5.1", "4.34")
	for _, tag := range []string{"", "div", "script", "ARCGIS-MAP", "arcgis-map ", "arcgis-chart-x><img", "arcgis-charts-a b"} {
		refused(t, on("4.33", render.Element(tag, nil)), "no element")
	}
}
