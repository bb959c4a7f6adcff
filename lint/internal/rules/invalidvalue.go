package rules

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/clause"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/scripted"
)

var invalidValue = &check.Rule{
	Name:     "invalid-value",
	Severity: check.Error,
	Summary:  "An attribute has a value that it cannot take.",
	Explanation: `A component drops a value that it cannot take, or turns it into NaN. At most it
writes a line to the console. The rule checks enums, numbers, lists, dates, times,
center, item-id and the names of basemaps. It does not judge a value that is
computed.

Write a center as longitude, then latitude. A pair that looks swapped is only a
warning, because a map in a local projection could mean it.

Write a date as 2026-03-18. A date picker reads 03/18/2026 as a day in the year 3.

In templ, the rule also checks the text that you give to live.Set, and that
live.Filter has one argument for each question mark. It warns about
calcite.OptionProps{Value: ""}: an empty field writes no attribute, so the form
posts the option's label. Use Value: render.Present to post empty text.`,
	Wrong:     `<arcgis-map basemap="topo-vektor"></arcgis-map>`,
	Right:     `<arcgis-map basemap="topo-vector"></arcgis-map>`,
	Attribute: checkValue,
	Document:  checkUpdates,
	Component: checkEmptyValue,
}

func checkUpdates(p *check.Pass) {
	scripted.EachSet(p, checkValue)
	for _, update := range p.Document.Elements {
		for _, argument := range update.Arguments {
			if argument.Kind != markup.Clause {
				continue
			}
			if _, err := clause.Split(argument.Text, argument.Count); err != nil {
				p.Report(update, argument.Span, "%s, so the update fails", clipQuoted(err, argument.Text))
			}
		}
	}
}

// checkEmptyValue finds a typed option that is meant to post empty text.
func checkEmptyValue(p *check.Pass, c *check.Component) {
	for _, empty := range c.Arguments {
		if empty.Kind != markup.EmptyValue || !facts.PostsLabelForValue(c.Tag) || c.Attribute("label") == nil && !hasContent(p, c) {
			continue
		}
		finding := p.Report(c.Element, empty.Span,
			"an empty Value writes nothing, so <%s> posts its label; use Value: render.Present to post empty text", c.Tag)
		finding.Severity = check.Warning
		if empty.Value != "" {
			// The handler may have come to expect the label.
			finding.Fix = fix.New(false, "Change to "+empty.Value, fix.Replace(empty.Span, empty.Value))
		}
	}
}

func checkValue(p *check.Pass, c *check.Component, a *check.Attribute) {
	checkCalendar(p, c, a)
	err := a.ValueErr
	if err == nil || !a.RejectedEverywhere() {
		return
	}
	finding := p.Report(c.Element, a.Span, "%s of <%s>: %s", a.Name, c.Tag, clipQuoted(err, a.Value))
	member, literal := a.Members[0], p.Literal(a.Attribute)
	switch {
	case errors.Is(err, components.ErrLatitudeFirst):
		finding.Severity = check.Warning
		if parts := strings.Split(a.Value, ","); len(parts) == 2 && literal != nil {
			longitude := strings.TrimLeft(parts[1], " ")
			swapped := strings.TrimSpace(longitude) + "," + parts[1][:len(parts[1])-len(longitude)] + strings.TrimSpace(parts[0])
			finding.Fix = fix.New(false, "Swap the numbers", fix.Replace(literal[0], swapped))
		}
	case member.Type.Kind == attrs.List:
		if inner := strings.Trim(a.Value, "[]() "); literal != nil && inner != "" && !strings.ContainsAny(inner, `"'`) && member.Check(inner) == nil {
			finding.Fix = fix.New(member.Type.Item == attrs.Number && !p.Code.ReadsValue(a.Name), "Remove the brackets", fix.Replace(literal[0], inner))
		}
	case member.Type.Kind == attrs.Enum, member.Suggestions != nil:
		finding.DowngradeIfNoManifest(c.Family)
		if p.MayGuess() {
			finding.Suggest(spell.Nearest(a.Value, slices.Concat(member.Type.Values, member.Suggestions)), literal...)
		}
	}
}

// clipQuoted returns an error's text, with the value that it quotes shortened.
func clipQuoted(err error, value string) string {
	return strings.Replace(err.Error(), strconv.Quote(value), strconv.Quote(markup.Clip(value)), 1)
}
