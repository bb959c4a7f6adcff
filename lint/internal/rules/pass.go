package rules

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/spec"
)

// A Project answers what a partial cannot tell on its own.
type Project interface {
	// Candidates returns the elements of the other partials and templates.
	Candidates() resolve.Set

	// Closes reports whether another partial has a spare end tag for a tag.
	Closes(tag string) bool

	// GoCode returns the text of the Go files beside the document.
	GoCode() string
}

// A Pass is one run of the rules over one document.
type Pass struct {
	Document *markup.Document
	Target   *spec.Target
	Loaders  []spec.Loader
	Project  Project
	Forced   bool                        // the target's release was given on the command line
	Allowed  func(attribute string) bool // the user's extra attributes

	rule      *Rule
	ruleNames []string // rules cannot name the list that they are in
	findings  []Finding
	resolver  *resolve.Resolver
	scripts   *scripts
	views     map[*markup.Element]*markup.Element
	tags      []string
	guesses   int

	fileBools, packageBools map[string]bool
}

// Run returns the findings that no ignore comment covers, sorted by offset.
func (p *Pass) Run() []Finding {
	p.ruleNames = names
	var component Component
	var attribute Attribute
	for _, element := range p.Document.Elements {
		if !p.describe(element, &component) {
			continue
		}
		for _, p.rule = range all {
			if p.rule.component != nil {
				p.rule.component(p, &component)
			}
		}
		for i := range element.Attributes {
			if !p.classify(&component, &element.Attributes[i], &attribute) {
				continue
			}
			for _, p.rule = range all {
				if p.rule.attribute != nil {
					p.rule.attribute(p, &component, &attribute)
				}
			}
		}
	}
	for _, p.rule = range all {
		if p.rule.document != nil {
			p.rule.document(p)
		}
	}
	slices.SortStableFunc(p.findings, func(a, b Finding) int { return cmp.Compare(a.Start, b.Start) })
	return p.findings
}

// report adds a finding, which the caller may amend until it reports the next.
func (p *Pass) report(element *markup.Element, span source.Span, format string, args ...any) *Finding {
	p.findings = append(p.findings, Finding{
		Span: span, Rule: p.rule.Name, Level: p.rule.Level, Element: element, Message: fmt.Sprintf(format, args...),
	})
	return &p.findings[len(p.findings)-1]
}

// Resolver returns the resolver of the document's references.
func (p *Pass) Resolver() *resolve.Resolver {
	if p.resolver == nil {
		p.resolver = resolve.New(p.Document, p.Project.Candidates)
	}
	return p.resolver
}

// mayGuess rations spelling guesses, which cost far more than findings do.
func (p *Pass) mayGuess() bool {
	const perFile = 1000
	p.guesses++
	return p.guesses <= perFile
}

func (p *Pass) text(span source.Span) string { return span.Of(p.Document.Text) }

// quote returns source text for a message: on one line, and not too long.
func (p *Pass) quote(span source.Span) string {
	return strings.Join(strings.Fields(clip(p.text(span))), " ")
}

func clip(text string) string {
	const longest = 100
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "…"
	}
	return strings.ReplaceAll(text, markup.Hole, "…")
}

// viewAround returns the map that an element is inside, or nil.
func (p *Pass) viewAround(element *markup.Element) *markup.Element {
	parent := element.Parent
	if parent == nil || !parent.Unclosed && spec.IsView(parent.Tag) {
		return parent
	}
	view, known := p.views[parent]
	if !known {
		if view = p.viewAround(parent); p.views == nil {
			p.views = map[*markup.Element]*markup.Element{}
		}
		p.views[parent] = view
	}
	return view
}
