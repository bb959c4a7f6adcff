package rules

import (
	"slices"
	"strings"
	"time"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// A calendarForm is how an attribute writes a date or time. These are the linter's
// and not the specs', because the renderer may not start to refuse a value.
type calendarForm struct {
	layouts       []string // of package time
	example, harm string
}

func calendarFormOf(c *check.Component, name string) calendarForm {
	if name != "value" && name != "min" && name != "max" || c.Own() {
		return calendarForm{}
	}
	const dropped = "is dropped"
	kind := c.Tag
	if kind == "calcite-input" && name == "value" && c.Attribute("type") != nil && c.Attribute("type").Branch == c.Branch {
		kind = c.Value("type")
	}
	switch kind {
	case "calcite-date-picker", "calcite-input-date-picker":
		return calendarForm{[]string{"2006-1-2", "06-1-2", "2006-1", "2006"}, "2026-03-18", "is read as another date, or none"}
	case "calcite-time-picker", "calcite-input-time-picker":
		return calendarForm{[]string{"15:4", "15:4:5"}, "14:30", dropped}
	case "date":
		return calendarForm{[]string{time.DateOnly}, "2026-03-18", dropped}
	case "month":
		return calendarForm{[]string{"2006-01"}, "2026-03", dropped}
	case "time":
		return calendarForm{[]string{"15:04", time.TimeOnly}, "14:30", dropped}
	case "datetime-local":
		return calendarForm{[]string{"2006-01-02T15:04", "2006-01-02T15:04:05", "2006-01-02 15:04", time.DateTime}, "2026-03-18T14:30", dropped}
	}
	return calendarForm{}
}

// checkCalendar is the part of invalid-value that judges dates and times.
func checkCalendar(p *check.Pass, c *check.Component, a *check.Attribute) {
	form := calendarFormOf(c, a.Name)
	if form.layouts == nil || a.Kind != check.Known || a.Value == "" || a.Computed() {
		return
	}
	value := a.Value
	if end := strings.IndexAny(value, "T "); end > 0 && strings.HasSuffix(c.Tag, "date-picker") {
		value = value[:end] // it ignores a time of day
		if strings.Count(value, "-") != 2 {
			value = a.Value
		}
	}
	if !slices.ContainsFunc(form.layouts, func(layout string) bool { _, err := time.Parse(layout, value); return err == nil }) {
		p.Report(c.Element, a.Span, "%s of <%s>: %q %s; write it as in %q", a.Name, c.Tag, markup.Clip(a.Value), form.harm, form.example)
	}
}
