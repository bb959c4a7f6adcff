package scripts

import (
	"slices"
	"sort"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A build may put Calcite's own stylesheet into a site's, where it is not the
// author's to mend. It is told by its size: Calcite sets hundreds of tokens in a
// row, and a theme some dozens.
const (
	fewestInCopy = 150
	fewestInRule = 20
)

// leaveOutCalcite keeps the rules from judging what a stylesheet has copied from Calcite's.
func leaveOutCalcite(style *code.Style) {
	if len(style.Properties) < fewestInCopy {
		return
	}
	copies := copiesIn(style)
	for _, rule := range style.Rules { // a build may move these away from the tokens
		if len(copies) > 0 && facts.IsOnlyCalcitesSelector(rule.Selector.Text) {
			copies = append(copies, rule.Span)
		}
	}
	for _, copied := range copies {
		properties := propertiesIn(style, copied)
		for i := range properties {
			properties[i].Optional = true
		}
	}
	style.Tags = slices.DeleteFunc(style.Tags, func(tag code.Name) bool {
		return slices.ContainsFunc(copies, func(copied source.Span) bool { return copied.Start <= tag.Start && tag.Start < copied.End })
	})
}

// copiesIn returns each run of rules that is Calcite's, from the first that surely is to the last.
func copiesIn(style *code.Style) []source.Span {
	var copies []source.Span
	var run source.Span
	tokens := 0
	end := func() {
		if tokens >= fewestInCopy {
			copies = append(copies, run)
		}
		run, tokens = source.Span{}, 0
	}
	for _, rule := range style.Rules {
		selector, properties := strings.TrimSpace(rule.Selector.Text), propertiesIn(style, rule.Span)
		count, allCalcites := countTokens(properties)
		switch {
		case facts.IsOnlyCalcitesSelector(selector), facts.IsThemeSelector(selector) && allCalcites && count >= fewestInRule:
			if run.End == 0 {
				run.Start = rule.Start
			}
			run.End, tokens = rule.End, tokens+count
		case !facts.IsThemeSelector(selector) && len(properties) > 0, !allCalcites:
			end()
		}
	}
	end()
	return copies
}

func propertiesIn(style *code.Style, span source.Span) []code.Property {
	from := func(offset int) int {
		return sort.Search(len(style.Properties), func(i int) bool { return style.Properties[i].Start >= offset })
	}
	return style.Properties[from(span.Start):from(span.End)]
}

// countTokens counts the properties that are set and that some release defines. It
// reports whether those are nearly all: a Calcite between the specs has a few more.
func countTokens(properties []code.Property) (count int, allCalcites bool) {
	others := 0
	for _, property := range properties {
		defines := func(r *components.Release) bool {
			defined, _ := inventory.CSSProperty(r, property.Text)
			return defined
		}
		switch {
		case !property.Set:
		case slices.ContainsFunc(target.Releases(), defines):
			count++
		default:
			others++
		}
	}
	return count, others <= count/10
}
