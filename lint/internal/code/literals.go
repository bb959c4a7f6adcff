package code

import (
	"strings"
	"unsafe"

	"github.com/tdewolff/parse/v2/js"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// offsetOf returns where a node's bytes are in the buffer, or -1. Nodes have no offsets, but
// most of their bytes are slices of the input. The library does not promise it, so a test does.
func (w *walker) offsetOf(data []byte) int {
	start := uintptr(unsafe.Pointer(unsafe.SliceData(data))) - uintptr(unsafe.Pointer(unsafe.SliceData(w.buffer)))
	if len(data) == 0 || len(data) > len(w.buffer) || start > uintptr(len(w.buffer)-len(data)) {
		return -1
	}
	return int(start)
}

// origin returns the offset in the file of one in the buffer, or -1.
func (w *walker) origin(offset int) int {
	if w.translation != nil {
		offset = w.translation.Origin(offset)
	}
	if offset < 0 || offset >= len(w.piece.Masked) {
		return -1
	}
	return w.piece.Start + offset
}

// name returns where a node's bytes are. If the source spells them otherwise, its span is empty.
func (w *walker) name(data []byte) (_ Name, plain bool) {
	start := w.origin(w.offsetOf(data))
	if start < 0 {
		return Name{}, false
	}
	if start -= w.piece.Start; w.translation != nil && !strings.HasPrefix(w.piece.Masked[start:], string(data)) {
		name, _ := nameAt(w.piece, start, start)
		name.Text = string(data)
		return name, false
	}
	return nameAt(w.piece, start, start+len(data))
}

// quoted is name for the content of a string.
func (w *walker) quoted(data []byte) (_ Name, plain bool) {
	if len(data) < len(`""`) {
		return Name{}, false
	}
	if len(data) == len(`""`) {
		start := w.origin(w.offsetOf(data)) + 1
		return Name{Span: source.Span{Start: start, End: start}}, start > 0 && start < w.piece.End
	}
	name, plain := w.name(data[1 : len(data)-1])
	// esbuild may have joined it with the next, or put a constant's value here.
	if plain && w.translation != nil {
		plain = name.End < w.piece.End && strings.IndexByte("\"'`", w.piece.Masked[name.End-w.piece.Start]) >= 0
	}
	return name, plain && !strings.Contains(name.Text, `\`)
}

// written returns the string that an expression spells out, with no escapes.
func (w *walker) written(expression js.IExpr) (Name, bool) {
	switch node := unwrap(expression).(type) {
	case *js.LiteralExpr:
		if node.TokenType == js.StringToken {
			return w.quoted(node.Data)
		}
	case *js.TemplateExpr:
		if node.Tag == nil && len(node.List) == 0 {
			return w.quoted(node.Tail)
		}
	}
	return Name{}, false
}

// constant is written, through variables too.
func (w *walker) constant(expression js.IExpr) (Name, bool) { return w.written(w.resolve(expression)) }

// constants returns the known strings of a list, or the one string.
func (w *walker) constants(expression js.IExpr) []Name {
	items := []js.Element{{Value: expression}}
	if list, ok := w.resolve(expression).(*js.ArrayExpr); ok {
		items = list.List
	}
	var names []Name
	for _, item := range items {
		if name, ok := w.constant(item.Value); ok {
			names = append(names, name)
		}
	}
	return names
}

// accountFor notes that a string is put to no other use than the one at hand.
func (w *walker) accountFor(expression js.IExpr) {
	if name, ok := w.written(expression); ok {
		w.accounted[name.Start] = true
	}
}

func (w *walker) addLiteral(node *js.LiteralExpr) {
	switch node.TokenType {
	case js.StringToken:
		w.addText(node.Data)
	case js.RegExpToken:
		if name, _ := w.name(node.Data); name.Text != "" {
			w.patterns = append(w.patterns, name.Start)
		}
	case js.IdentifierToken: // a key
		w.GivesView = w.GivesView || string(node.Data) == "view" || string(node.Data) == "referenceElement"
	default:
	}
}

func (w *walker) addTemplate(node *js.TemplateExpr) {
	for _, part := range node.List {
		w.addText(part.Value[:len(part.Value)-len("{")])
	}
	w.addText(node.Tail)
}

func (w *walker) addText(data []byte) {
	if name, _ := w.quoted(data); name.Text != "" {
		w.literals = append(w.literals, name)
	}
}

func (w *walker) readStrings() {
	w.strings = make([]Name, 0, len(w.literals))
	for _, text := range w.literals {
		if w.accounted[text.Start] {
			continue
		}
		w.strings = append(w.strings, text)
		w.GivesView = w.GivesView || strings.Contains(text.Text, "reference-element")
		if !strings.HasPrefix(text.Text, "var(--") || text.End == text.Start {
			continue
		}
		value := Plain(text.Text, text.Start)
		value.Written = w.piece.Written[text.Start-w.piece.Start : text.End-w.piece.Start]
		if style, err := ReadStyle(value, ""); err == nil {
			w.Properties = append(w.Properties, style.Properties...)
		}
	}
}
