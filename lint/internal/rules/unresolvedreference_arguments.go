package rules

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/goflow"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// This file finds the ids in typed calls, and in what those render, for unresolved-reference.

var payloads = check.Once(func(p *check.Pass) (found map[*markup.Element]read.Payload) {
	for _, element := range p.Document.Elements {
		if payload := read.PayloadOf(p.Document, element); payload.Arguments != nil {
			if found == nil {
				found = map[*markup.Element]read.Payload{}
			}
			found[element] = payload
		}
	}
	return found
})

func argumentsOf(p *check.Pass, element *markup.Element) []markup.Argument {
	if payload, rendered := payloads(p)[element]; rendered {
		return payload.Arguments
	}
	return element.Arguments
}

var goPackage = check.OncePer(func(p *check.Pass, file string) *goflow.Package { return p.Project.GoPackage(file, p.Document.Text) })

// valuesOf returns the ids that an argument in a file may be. They may hold Holes.
func valuesOf(p *check.Pass, file string, argument markup.Argument) []string {
	switch {
	case argument.Text != "":
		return []string{argument.Text}
	case slices.ContainsFunc(argument.Sources, func(from markup.Source) bool { return from.Name != "" }):
		return goPackage(p, file).IDs(argument.Sources)
	}
	return new(goflow.Package).IDs(argument.Sources)
}

// ownValues returns the values of a candidate's arguments of one kind, or a Hole if it has none.
func ownValues(p *check.Pass, candidate resolve.Candidate, kind markup.ArgumentKind) (ids []string) {
	for _, argument := range argumentsOf(p, candidate.Element) {
		if argument.Kind == kind {
			ids = append(ids, valuesOf(p, candidate.File, argument)...)
		}
	}
	if len(ids) == 0 {
		return []string{markup.Hole}
	}
	return ids
}

// mayHaveID follows an id that is computed to the constants that it comes from.
func mayHaveID(p *check.Pass, candidate resolve.Candidate, id string) bool {
	if candidate.ID == markup.Hole && !candidate.Spread {
		return mayHold(ownValues(p, candidate, markup.OwnID), id)
	}
	return markup.MayEqual(candidate.ID, id)
}

func mayHold(ids []string, id string) bool {
	return slices.ContainsFunc(ids, func(other string) bool { return markup.MayEqual(other, id) })
}

// missingID returns an argument's value, if none that it may have exists. A name may
// stand for more values than it really takes, so one that exists is enough.
func missingID(p *check.Pass, argument markup.Argument, mayExist func(id string) bool) (id string, missing bool) {
	ids := slices.DeleteFunc(valuesOf(p, "", argument), func(id string) bool { return id == "" })
	if len(ids) == 0 || slices.ContainsFunc(ids, markup.Computed) || slices.ContainsFunc(ids, mayExist) {
		return "", false
	}
	return ids[0], true
}

// literalOf returns the span of an argument that a fix may replace.
func literalOf(p *check.Pass, argument markup.Argument) []source.Span {
	return p.Spelt(code.Name{Text: argument.Text, Span: argument.Span})
}
