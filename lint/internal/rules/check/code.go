package check

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// Code holds what was read of a document's scripts and styles.
type Code struct {
	Scripts []*Script
	Styles  []*Style

	// Unread holds why each of the others was passed over.
	Unread map[*markup.Code]error
}

// A Script is JavaScript that was read.
type Script struct {
	*code.Script
	*markup.Code
}

// A Style is CSS that was read.
type Style struct {
	*code.Style
	*markup.Code
}

// ownScript marks the renderer's script, which is held to its own tests.
const ownScript = "data-arcgis-templ"

// ReadCode reads a document's scripts and styles.
func ReadCode(document *markup.Document) *Code {
	read := new(Code)
	for i := range document.Code {
		var err error
		switch piece := &document.Code[i]; {
		case piece.Language == markup.Stylesheet:
			var style *code.Style
			if style, err = code.ReadStyle(piece); err == nil {
				read.Styles = append(read.Styles, &Style{style, piece})
			}
		case piece.Element == nil || !strings.Contains(piece.Written, ownScript):
			var script *code.Script
			if script, err = code.ReadScript(piece, Directive); err == nil {
				read.Scripts = append(read.Scripts, &Script{script, piece})
			}
		}
		if err != nil {
			if read.Unread == nil {
				read.Unread = map[*markup.Code]error{}
			}
			read.Unread[&document.Code[i]] = err
		}
	}
	return read
}

func (p *Pass) runOnCode(all []*Rule) {
	for _, script := range p.Code.Scripts {
		p.piece = script.Code
		for _, p.rule = range all {
			if p.rule.Script != nil {
				p.rule.Script(p, script)
			}
		}
	}
	for _, style := range p.styles() {
		// An attribute is covered by a comment before its tag, and takes none inside.
		if p.piece = style.Code; style.Language != markup.Script && style.Language != markup.Stylesheet {
			p.piece = nil
		}
		for _, p.rule = range all {
			if p.rule.Style != nil {
				p.rule.Style(p, style)
			}
		}
	}
	p.piece = nil
}

// styles returns all the document's uses of CSS.
func (p *Pass) styles() []*Style {
	if p.memo.styles != nil {
		return p.memo.styles
	}
	styles := slices.Clone(p.Code.Styles)
	for _, script := range p.Code.Scripts {
		if len(script.Properties) > 0 {
			styles = append(styles, &Style{&code.Style{Properties: script.Properties}, script.Code})
		}
	}
	for _, element := range p.Document.Elements {
		for i := range element.Attributes {
			if attribute := &element.Attributes[i]; attribute.Name == "style" && strings.Contains(attribute.Value, "--") {
				styles = append(styles, p.inlineStyle(element, attribute))
			}
		}
	}
	p.memo.styles = styles
	return styles
}

func (p *Pass) inlineStyle(element *markup.Element, attribute *markup.Attribute) *Style {
	piece := &markup.Code{Element: element, Written: attribute.Value, Masked: strings.ReplaceAll(attribute.Value, markup.Hole, "_")}
	style, err := code.ReadStyle(piece)
	if err != nil {
		style = new(code.Style)
	}
	rest := attribute.ValueSpan
	for i, property := range style.Properties {
		style.Properties[i].Span = p.Find(property.Text, &rest)
	}
	style.Tags, piece.Span = nil, attribute.ValueSpan
	return &Style{style, piece}
}

// Find returns where a span of an attribute's value spells a word, and leaves in
// it what follows. Where escapes hide the word, it returns the whole span.
func (p *Pass) Find(word string, rest *source.Span) source.Span {
	at := strings.Index(p.Text(*rest), word)
	if at < 0 {
		return *rest
	}
	rest.Start += at + len(word)
	return source.Span{Start: rest.Start - len(word), End: rest.Start}
}

// Spelt returns the span of a name, if it is written as it reads and so can be replaced.
func (p *Pass) Spelt(name code.Name) []source.Span {
	if p.Text(name.Span) != name.Text {
		return nil
	}
	return []source.Span{name.Span}
}

// RunsEarly reports whether a script's first lines run before the SDK's loader has.
func (p *Pass) RunsEarly(script *Script) bool {
	if script.Element != nil {
		if p.memo.clock == nil {
			p.memo.clock = new(target.NewClock(p.Document, p.Loaders))
		}
		return p.memo.clock.Timing(script.Element).Early(&p.Target.ArcGIS)
	}
	timings := p.Project.Timings()
	return len(timings) > 0 && !slices.ContainsFunc(timings, func(timing target.Timing) bool { return !timing.Early(&p.Target.ArcGIS) })
}
