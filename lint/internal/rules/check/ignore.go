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

// An IgnoreComment names the rules to silence on an element, or on some lines of code.
type IgnoreComment struct {
	source.Span
	Names   []source.Span
	Element *markup.Element // nil if none follows, or in code
	Lines   source.Span     // empty in markup
}

// An ignore is one rule of an ignore comment, with what it covers.
type ignore struct {
	element *markup.Element
	lines   source.Span
	rule    string
}

// ApplyIgnores drops the findings so far that a comment covers. It calls visit
// with each comment that does not excuse the running rule, and a test of whether
// it silenced a rule.
func (p *Pass) ApplyIgnores(visit func(comment IgnoreComment, silenced func(rule string) bool)) {
	directives := p.directives()
	if len(directives) == 0 {
		return
	}
	used, inCode := map[ignore]bool{}, map[string][]source.Span{}
	for _, directive := range directives {
		for _, name := range directive.Names {
			if used[ignore{directive.Element, directive.Lines, p.Text(name)}] = false; directive.Lines.End > 0 {
				inCode[p.Text(name)] = append(inCode[p.Text(name)], directive.Lines)
			}
		}
	}
	for _, spans := range inCode {
		slices.SortFunc(spans, func(a, b source.Span) int { return cmp.Compare(a.Start, b.Start) })
	}
	p.findings = slices.DeleteFunc(p.findings, func(finding Finding) bool {
		by := ignore{lines: innermost(inCode[finding.Rule], finding.Start), rule: finding.Rule}
		if by.lines.End == 0 {
			by.element = finding.Element
		}
		_, covered := used[by]
		if covered = covered && by != (ignore{rule: finding.Rule}); covered {
			used[by] = true
		}
		return covered
	})
	for _, directive := range directives {
		if _, excused := used[ignore{directive.Element, directive.Lines, p.rule.Name}]; !excused {
			visit(directive, func(rule string) bool { return used[ignore{directive.Element, directive.Lines, rule}] })
		}
	}
}

func (p *Pass) directives() []IgnoreComment {
	var directives []IgnoreComment
	for _, comment := range p.Document.Comments {
		if found, ok := p.parseDirective(comment); ok {
			found.Element = p.coveredBy(comment)
			directives = append(directives, found)
		}
	}
	addCode := func(piece *markup.Code, comments []source.Span) {
		for _, comment := range comments {
			if found, ok := p.parseDirective(comment); ok {
				found.Lines = linesCoveredBy(comment, piece)
				directives = append(directives, found)
			}
		}
	}
	for _, script := range p.Code.Scripts {
		addCode(script.Code, script.Comments)
	}
	for _, style := range p.Code.Styles {
		addCode(style.Code, style.Comments)
	}
	return directives
}

func (p *Pass) parseDirective(comment source.Span) (IgnoreComment, bool) {
	const padding = " \t\r\n-*~"
	text := strings.TrimLeft(p.Text(comment), padding)
	list, ok := strings.CutPrefix(text, Directive)
	if !ok || list != "" && !strings.ContainsRune(" \t\r\n:", rune(list[0])) {
		return IgnoreComment{}, false
	}
	start := comment.End - len(text)
	found := IgnoreComment{Span: source.Span{Start: start, End: start + len(Directive)}}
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
