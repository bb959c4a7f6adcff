package code

import (
	"strings"
	"unsafe"

	"github.com/tdewolff/parse/v2/js"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// name returns where a node's bytes are. Nodes have no offsets, but most of
// their bytes are slices of the input. The library does not promise it, so a test does.
func (w *walker) name(data []byte) (_ Name, plain bool) {
	start := uintptr(unsafe.Pointer(unsafe.SliceData(data))) - uintptr(unsafe.Pointer(unsafe.SliceData(w.buffer)))
	if len(data) == 0 || len(data) > len(w.buffer) || start > uintptr(len(w.buffer)-len(data)) {
		return Name{}, false
	}
	return nameAt(w.piece, int(start), int(start)+len(data))
}

// quoted is name for the content of a string.
func (w *walker) quoted(data []byte) (_ Name, plain bool) {
	name, plain := w.name(data)
	if len(name.Text) < len(`""`) {
		return Name{}, false
	}
	name = Name{name.Text[1 : len(name.Text)-1], source.Span{Start: name.Start + 1, End: name.End - 1}}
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
		if !strings.HasPrefix(text.Text, "var(--") {
			continue
		}
		value := Plain(text.Text, text.Start)
		value.Written = w.piece.Written[text.Start-w.piece.Start : text.End-w.piece.Start]
		if style, err := ReadStyle(value, ""); err == nil {
			w.Properties = append(w.Properties, style.Properties...)
		}
	}
}
