package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/spell"
)

// Directive starts an ignore comment.
const Directive = "arcgis-lint-ignore"

var unusedIgnore = &Rule{
	Name:    "unused-ignore",
	Level:   Warning,
	Summary: "An ignore comment silences nothing.",
	Explanation: `A comment "arcgis-lint-ignore RULE[, RULE]: reason" covers the next start tag.
One that outlives its finding would hide the next fault there, so remove it.`,
	Wrong: `<!-- arcgis-lint-ignore unknown-attribute: read by our analytics -->
<arcgis-map></arcgis-map>`,
	Right: `<!-- arcgis-lint-ignore unknown-attribute: read by our analytics -->
<arcgis-map tracked></arcgis-map>`,
	document: applyIgnores,
}

// An ignore is one rule of an ignore comment.
type ignore struct {
	element *markup.Element
	rule    string
}

// applyIgnores runs last, since it drops the other rules' findings.
func applyIgnores(p *Pass) {
	var directives []directive
	for _, comment := range p.Document.Comments {
		if found, ok := p.parseDirective(comment); ok {
			directives = append(directives, found)
		}
	}
	if len(directives) == 0 {
		return
	}
	used := map[ignore]bool{}
	for _, directive := range directives {
		for _, name := range directive.names {
			used[ignore{directive.element, p.text(name)}] = false
		}
	}
	p.findings = slices.DeleteFunc(p.findings, func(finding Finding) bool {
		_, covered := used[ignore{finding.Element, finding.Rule}]
		if covered {
			used[ignore{finding.Element, finding.Rule}] = true
		}
		return covered
	})
	for _, directive := range directives {
		if _, excused := used[ignore{directive.element, p.rule.Name}]; !excused {
			p.reportUnused(directive, used)
		}
	}
}

func (p *Pass) reportUnused(directive directive, used map[ignore]bool) {
	if len(directive.names) == 0 {
		p.report(nil, directive.Span, "%s names no rule, so it silences nothing; write %[1]s RULE: reason", Directive)
	}
	for _, span := range directive.names {
		switch name := p.text(span); {
		case !slices.Contains(p.ruleNames, name):
			p.report(nil, span, "%s names %q, which is no rule", Directive, clip(name)).suggest(spell.Nearest(name, p.ruleNames), span)
		case directive.element == nil:
			p.report(nil, span, "%s %s silences nothing, because no tag follows it; remove it", Directive, name)
		case !used[ignore{directive.element, name}]:
			p.report(nil, span, "%s %s silences nothing on <%s>; remove it", Directive, name, clip(directive.element.Tag))
		}
	}
}

type directive struct {
	source.Span
	names   []source.Span
	element *markup.Element // nil if none follows
}

func (p *Pass) parseDirective(comment source.Span) (directive, bool) {
	const padding = " \t\r\n-*~"
	text := strings.TrimLeft(p.text(comment), padding)
	list, ok := strings.CutPrefix(text, Directive)
	if !ok || list != "" && !strings.ContainsRune(" \t\r\n:", rune(list[0])) {
		return directive{}, false
	}
	start := comment.End - len(text)
	found := directive{Span: source.Span{Start: start, End: start + len(Directive)}, element: p.coveredBy(comment)}
	list, _, _ = strings.Cut(list, ":")
	at := found.End
	for item := range strings.SplitSeq(list, ",") {
		// Words after a name are a reason whose colon was forgotten.
		if words := strings.Fields(strings.Trim(item, padding)); len(words) > 0 {
			start := at + strings.Index(item, words[0])
			found.names = append(found.names, source.Span{Start: start, End: start + len(words[0])})
			if len(words) > 1 {
				break
			}
		}
		at += len(item) + len(",")
	}
	return found, true
}

// coveredBy returns the element whose start tag holds a comment or is the next after it.
func (p *Pass) coveredBy(comment source.Span) *markup.Element {
	elements := p.Document.Elements
	next, _ := slices.BinarySearchFunc(elements, comment.Start, func(element *markup.Element, offset int) int {
		return cmp.Compare(element.StartTag.Start, offset)
	})
	if next > 0 && elements[next-1].StartTag.End > comment.Start {
		next--
	}
	for _, element := range elements[next:] {
		if element.Tag != markup.Block {
			return element
		}
	}
	return nil
}
