package browser

import (
	"slices"
	"strings"
	"time"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
)

// sampleValue returns a value that the member takes and does not have already.
func sampleValue(tag string, m *components.Member) any {
	other := func(values []string) string {
		return values[max(0, slices.IndexFunc(values, func(v string) bool { return v != m.Default }))]
	}
	if value, ok := map[string]any{
		"center": []float64{8, 47}, "cameraPosition": []float64{8, 47, 900}, "timeZone": "Asia/Tokyo", "opacity": 0.5,
		"date": "2024-05-06", "localDate": "2024-05-06", "legendStyle": "card",
		"currentSeason": otherSeason(),
	}[m.Property]; ok {
		return value
	}
	if value, ok := map[string]string{
		"calcite-color-picker": "#123456", "calcite-color-picker-hex-input": "#123456", "calcite-input-date-picker": "2024-05-06",
		"calcite-input-number": "3", "calcite-input-time-picker": "12:34", "calcite-input-time-zone": "540", "calcite-time-picker": "12:34",
	}[tag]; ok && m.Property == "value" {
		return value
	}
	switch t := m.Type; {
	case t.Kind == attrs.Boolean:
		return m.Default != "true"
	case t.Kind == attrs.Number && m.Default == "3":
		return 4
	case t.Kind == attrs.Number:
		return 3
	case t.Kind == attrs.Enum:
		value, _ := attrs.Type{Kind: t.Item}.Parse(other(t.Values))
		return value
	case t.Kind == attrs.List && t.Item == attrs.Number:
		return []int{3, 4}
	case t.Kind == attrs.List && t.Item == attrs.Enum:
		return t.Values[:min(2, len(t.Values))]
	case t.Kind == attrs.List:
		return []string{"a", "b"}
	case len(m.Suggestions) > 0:
		return other(m.Suggestions)
	case strings.HasSuffix(m.Attribute, "color"):
		return "#123456"
	case strings.HasSuffix(m.Attribute, "item-id"):
		return webMapID
	}
	return "sample"
}

// otherSeason is never today's, which a component would have anyway.
func otherSeason() string {
	if month := time.Now().Month(); time.April <= month && month <= time.October {
		return "winter"
	}
	return "summer"
}
