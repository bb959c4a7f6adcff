package rules

import (
	"slices"
	"strings"
	"time"

	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

func dateFormatOf(c *check.Component, name string) facts.DateFormat {
	if name != "value" && name != "min" && name != "max" || c.Own() {
		return facts.DateFormat{}
	}
	kind := c.Tag
	if kind == "calcite-input" && name == "value" && c.Attribute("type") != nil && c.Attribute("type").Branch == c.Branch {
		kind = c.Value("type")
	}
	return facts.DateFormatOf(kind)
}

// checkCalendar is the part of invalid-value that judges dates and times.
func checkCalendar(p *check.Pass, c *check.Component, a *check.Attribute) {
	format := dateFormatOf(c, a.Name)
	if format.Layouts == nil || a.Kind != check.Known || a.Value == "" || a.Computed() {
		return
	}
	value := a.Value
	if end := strings.IndexAny(value, "T "); end > 0 && strings.HasSuffix(c.Tag, "date-picker") {
		value = value[:end] // it ignores a time of day
		if strings.Count(value, "-") != 2 {
			value = a.Value
		}
	}
	if !slices.ContainsFunc(format.Layouts, func(layout string) bool { _, err := time.Parse(layout, value); return err == nil }) {
		p.Report(c.Element, a.Span, "%s of <%s>: %q %s; write it as in %q", a.Name, c.Tag, markup.Clip(a.Value), format.Failure, format.Example)
	}
}
