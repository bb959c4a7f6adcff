package check

import (
	"cmp"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// Directive starts an ignore comment.
const Directive = "arcgis-lint-ignore"

// An ignore is one rule of an ignore comment.
type ignore struct {
	element *markup.Element
	rule    string
}

// ApplyIgnores drops the findings so far that a comment covers. It calls visit
// with each comment that does not excuse the running rule, and a test of whether
// it silenced a rule.
func (p *Pass) ApplyIgnores(visit func(comment IgnoreComment, silenced func(rule string) bool)) {
	var directives []IgnoreComment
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
		for _, name := range directive.Names {
			used[ignore{directive.Element, p.Text(name)}] = false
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
		if _, excused := used[ignore{directive.Element, p.rule.Name}]; !excused {
			visit(directive, func(rule string) bool { return used[ignore{directive.Element, rule}] })
		}
	}
}

// An IgnoreComment names the rules to silence on an element.
type IgnoreComment struct {
	source.Span
	Names   []source.Span
	Element *markup.Element // nil if none follows
}

func (p *Pass) parseDirective(comment source.Span) (IgnoreComment, bool) {
	const padding = " \t\r\n-*~"
	text := strings.TrimLeft(p.Text(comment), padding)
	list, ok := strings.CutPrefix(text, Directive)
	if !ok || list != "" && !strings.ContainsRune(" \t\r\n:", rune(list[0])) {
		return IgnoreComment{}, false
	}
	start := comment.End - len(text)
	found := IgnoreComment{Span: source.Span{Start: start, End: start + len(Directive)}, Element: p.coveredBy(comment)}
	list, _, _ = strings.Cut(list, ":")
	at := found.End
	for item := range strings.SplitSeq(list, ",") {
		// Words after a name are a reason whose colon was forgotten.
		if words := strings.Fields(strings.Trim(item, padding)); len(words) > 0 {
			start := at + strings.Index(item, words[0])
			found.Names = append(found.Names, source.Span{Start: start, End: start + len(words[0])})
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
