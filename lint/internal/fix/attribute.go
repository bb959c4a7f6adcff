package fix

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// RemoveAttribute returns the fix that removes an attribute, or nil if it cannot go.
func RemoveAttribute(document *markup.Document, element *markup.Element, attribute *markup.Attribute, safe bool) *Fix {
	if element.Typed || document.Traits.EmbedsGo && emptiesCondition(element, attribute) {
		return nil
	}
	span := attribute.Span
	before, after := strings.TrimRight(document.Text[:span.Start], " \t\r\n"), document.Text[span.End:]
	// The space before it goes too, unless that would join its neighbours, or
	// join the next line to a line comment.
	slashStaysApart := strings.HasPrefix(after, "/") && (len(before) == element.Name.End || strings.HasSuffix(before, `"`))
	staysApart := slashStaysApart || strings.ContainsAny(after[:min(len(after), 1)], " \t\r\n>")
	if staysApart && (!document.Traits.EmbedsGo || !document.InComment(len(before))) {
		span.Start = len(before)
	}
	return New(safe, "Remove "+markup.Clip(attribute.Name), Replace(span, ""))
}

// emptiesCondition reports whether a condition may be left with no attribute, which templ refuses.
func emptiesCondition(element *markup.Element, attribute *markup.Attribute) bool {
	return attribute.Branch != element.Branch && !slices.ContainsFunc(element.Attributes, func(other markup.Attribute) bool {
		return other.Branch == attribute.Branch && other.Value != attribute.Value
	})
}

// RemoveValue returns the fix that leaves an attribute bare.
func RemoveValue(document *markup.Document, attribute *markup.Attribute, safe bool) *Fix {
	value, separator := source.Span{Start: attribute.NameEnd, End: attribute.Span.End}, ""
	// The closing quote may be all that parts it from the next, as in a="true"b.
	if after := document.Text[value.End:]; after != "" && !strings.ContainsAny(after[:1], " \t\r\n\f/>{}") {
		separator = " "
	}
	return New(safe, "Remove the value", Replace(value, separator))
}
