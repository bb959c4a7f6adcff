package check

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A Project answers what a partial cannot tell on its own.
type Project interface {
	// Candidates returns the elements of the other partials and templates.
	Candidates() resolve.Set

	// Closes reports whether another partial has a spare end tag for a tag.
	Closes(tag string) bool

	// GoCode returns the text of the Go files beside the document.
	GoCode() string

	// Tags returns the tags of the elements in other files that have an id.
	Tags(id string) []string

	// Timings returns when each page that links a script file runs it.
	Timings() []target.Timing

	// Mentioned reports whether a file that may share a page with the document holds a word in some way.
	Mentioned(document *markup.Document, word string, as func(code.Mention) bool) bool
}

// A Pass is one run of the rules over one document.
type Pass struct {
	Document *markup.Document
	Code     *Code // the document's
	Target   *target.Target
	Loaders  []target.Loader
	Project  Project
	Forced   bool                        // the target's release was given on the command line
	Allowed  func(attribute string) bool // the user's extra attributes

	rule     *Rule
	rules    []*Rule
	findings []Finding
	resolver *resolve.Resolver
	piece    *markup.Code // that the running rule looks at
	memo     memo
	views    map[*markup.Element]*markup.Element
	tags     []string
	guesses  int

	fileBools, packageBools map[string]bool
}

// Run returns the findings that no ignore comment covers, sorted by offset.
func (p *Pass) Run(all []*Rule) []Finding {
	p.rules = all
	var component Component
	var attribute Attribute
	for _, element := range p.Document.Elements {
		if !p.Describe(element, &component) {
			continue
		}
		for _, p.rule = range all {
			if p.rule.Component != nil {
				p.rule.Component(p, &component)
			}
		}
		for i := range element.Attributes {
			if !p.classify(&component, &element.Attributes[i], &attribute) {
				continue
			}
			for _, p.rule = range all {
				if p.rule.Attribute != nil {
					p.rule.Attribute(p, &component, &attribute)
				}
			}
		}
	}
	p.runOnCode(all)
	for _, p.rule = range all {
		if p.rule.Document != nil {
			p.rule.Document(p)
		}
	}
	slices.SortStableFunc(p.findings, func(a, b Finding) int { return cmp.Compare(a.Start, b.Start) })
	return p.findings
}

// Report adds a finding, which the caller may amend until it reports the next.
func (p *Pass) Report(element *markup.Element, span source.Span, format string, args ...any) *Finding {
	p.findings = append(p.findings, Finding{
		Span: span, Rule: p.rule.Name, Level: p.rule.Level, Element: element, Code: p.piece, Message: fmt.Sprintf(format, args...),
	})
	return &p.findings[len(p.findings)-1]
}

// Reported returns how many findings there are so far.
func (p *Pass) Reported() int { return len(p.findings) }

// RuleNames returns the names of the rules that run. A rule cannot name the list that it is in.
func (p *Pass) RuleNames() []string {
	names := make([]string, len(p.rules))
	for i, rule := range p.rules {
		names[i] = rule.Name
	}
	return names
}

// Tags returns the tags of the newest specs that apply.
func (p *Pass) Tags() []string {
	if p.tags == nil {
		p.tags = p.Target.Tags()
	}
	return p.tags
}

// Resolver returns the resolver of the document's references.
func (p *Pass) Resolver() *resolve.Resolver {
	if p.resolver == nil {
		p.resolver = resolve.New(p.Document, p.Project.Candidates)
	}
	return p.resolver
}

// MayGuess rations spelling guesses, which cost far more than findings do.
func (p *Pass) MayGuess() bool {
	const perFile = 1000
	p.guesses++
	return p.guesses <= perFile
}

// Text returns a span of the document.
func (p *Pass) Text(span source.Span) string { return span.Of(p.Document.Text) }

// Quote returns source text for a message: on one line, and not too long.
func (p *Pass) Quote(span source.Span) string {
	return strings.Join(strings.Fields(Clip(p.Text(span))), " ")
}

// Clip shortens text for a message.
func Clip(text string) string {
	const longest = 100
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "…"
	}
	return strings.ReplaceAll(text, markup.Hole, "…")
}

// ViewAround returns the map that an element is inside, or nil.
func (p *Pass) ViewAround(element *markup.Element) *markup.Element {
	parent := element.Parent
	if parent == nil || !parent.Unclosed && target.IsView(parent.Tag) {
		return parent
	}
	view, known := p.views[parent]
	if !known {
		if view = p.ViewAround(parent); p.views == nil {
			p.views = map[*markup.Element]*markup.Element{}
		}
		p.views[parent] = view
	}
	return view
}
