package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/gotypes"
	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// This file holds the fix that turns name={ x } into name?={ x }. templ writes
// "if x {" for that, so it is safe only where the result is sure to compile.

var formatsBool = lazy.Pattern(`^(strconv\.FormatBool\(|fmt\.Sprint\(|fmt\.Sprintf\("%[tv]", *)(?:[^(),]|\([^()]*\))+\)$`)

func useCondition(p *check.Pass, a *check.Attribute) *fix.Fix {
	value, call := p.Text(a.ValueSpan), a.ValueSpan
	found := goTypes(p).Expressions[call.Start]
	change := fix.New(found.IsBool, "Use ?=", fix.Insert(a.NameEnd, "?"))
	match := formatsBool().FindStringSubmatch(value)
	if match == nil {
		return change
	}
	change.Edits = append(change.Edits,
		fix.Replace(source.Span{Start: call.Start, End: call.Start + len(match[1])}, ""),
		fix.Replace(source.Span{Start: call.End - len(")"), End: call.End}, ""))
	name, _, _ := strings.Cut(value, ".")
	if change.Safe = found.Package == name && (name == "strconv" || found.TakesBool); change.Safe {
		keepImportUsed(p, change, name, call.Start)
	}
	return change
}

// keepImportUsed sees to it that a file does not keep an import whose last use a fix takes
// away. Where other fixes take the other uses, the last waits until they are made.
func keepImportUsed(p *check.Pass, change *fix.Fix, importPath string, call int) {
	types := goTypes(p)
	if types.UsedElsewhere(importPath) {
		return
	}
	calls := types.CallsTo(importPath)
	if call != calls[len(calls)-1] {
		return
	}
	switch imported := gotypes.ImportSpan(p.Document.Text, importPath); {
	case imported.End == 0:
	case len(calls) > 1:
		change.Safe = false
	default:
		change.Edits = slices.Insert(change.Edits, 0, fix.Replace(imported, ""))
	}
}

// goTypes checks the expressions that the document gives to boolean attributes.
var goTypes = check.Once(func(p *check.Pass) gotypes.File {
	var expressions []source.Span
	for _, element := range p.Document.Elements {
		spec := p.Target.Spec(element.Tag)
		for _, a := range element.Attributes {
			if spec == nil || a.Syntax != markup.Expression || !fitsCondition(p.Text(a.ValueSpan)) {
				continue
			}
			if member := memberSpeltAs(spec, a.Name); member != nil && check.IsBoolean(member) {
				expressions = append(expressions, a.ValueSpan)
			}
		}
	}
	slices.SortFunc(expressions, func(a, b source.Span) int { return cmp.Compare(a.Start, b.Start) })
	return gotypes.Check(p.Document.Text, expressions, p.Project.GoFolder)
})

// fitsCondition is false for what would take the brace after a condition: a composite literal, or a comment.
func fitsCondition(expression string) bool {
	return !strings.Contains(expression, "{") && !strings.Contains(expression, "//")
}

func memberSpeltAs(spec *components.Element, name string) *components.Member {
	name = spell.Squash(name)
	for i := range spec.Members {
		if strings.EqualFold(spec.Members[i].Property, name) {
			return &spec.Members[i]
		}
	}
	return nil
}
