package code

import (
	"strings"

	"github.com/tdewolff/parse/v2/js"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// use walks an expression, and records what is done with it if it is a member.
func (w *walker) use(expression js.IExpr, use Use, value js.IExpr) {
	if w.tooDeep = w.tooDeep || w.depth > markup.MaxDepth; w.tooDeep {
		return
	}
	w.depth++
	defer func() { w.depth-- }()
	switch node := expression.(type) {
	case *js.GroupExpr:
		w.use(node.X, use, value)
	case *js.DotExpr:
		if node.Optional {
			w.use(node.X, Test, nil)
		} else {
			w.visit(node.X)
		}
		w.addAccess(node.X, memberName(node), use, value)
	case *js.BinaryExpr:
		if use == Test && (node.Op == js.AndToken || node.Op == js.OrToken) {
			w.use(node.X, Test, nil)
			w.guard = &Guard{Outer: w.guard}
			w.use(node.Y, Test, nil)
			w.guard = w.guard.Outer
			return
		}
		w.visit(node)
	default:
		w.visit(node)
	}
}

// memberName returns nil for a private name.
func memberName(node *js.DotExpr) []byte {
	switch name := node.Y.(type) {
	case js.LiteralExpr:
		return name.Data
	case *js.LiteralExpr:
		return name.Data
	}
	return nil
}

func (w *walker) addAccess(receiver js.IExpr, written []byte, use Use, value js.IExpr) {
	name, plain := w.name(written)
	if !plain {
		return
	}
	w.uses = append(w.uses, nameUse{name.Text, use})
	switch unwrap(receiver).(type) {
	case *js.Var, *js.CallExpr, *js.IndexExpr: // nothing else is known to be an element
		w.accesses = append(w.accesses, access{receiver, written, use, value, w.guard})
	}
	switch name.Text {
	case "createElement", "createElementNS", "innerHTML", "outerHTML", "insertAdjacentHTML", "write", "writeln", "cloneNode", "importNode", "html":
		w.Builds = true
	case "setAttribute", "append":
		w.Builds, w.GivesView = true, w.GivesView || name.Text == "append"
	case "id":
		w.Builds = w.Builds || use&Write != 0
	case "view", "referenceElement", "appendChild", "appendTo", "prepend", "insertBefore", "replaceChildren", "assign":
		w.GivesView = true
	case "map", "layer", "layers", "layerInfos", "graphic":
		w.GivesView = w.GivesView || use&Write != 0
	}
}

// destructure records the members that a pattern reads.
func (w *walker) destructure(pattern *js.BindingObject, from js.IExpr) {
	for _, item := range pattern.List {
		use := Read
		if item.Value.Default != nil {
			use = Test
		}
		w.addAccess(from, keyOf(item), use, nil)
	}
}

// keyOf returns the member that an item of a pattern reads, or nil if it is computed.
func keyOf(item js.BindingObjectItem) []byte {
	if item.Key == nil || item.Key.IsComputed() {
		return nil
	}
	// The parser copies the key of a shorthand, which loses its place.
	if variable, ok := item.Value.Binding.(*js.Var); ok && string(variable.Data) == string(item.Key.Literal.Data) {
		return variable.Data
	}
	return item.Key.Literal.Data
}

func (w *walker) readMembers() {
	for _, next := range w.accesses {
		element := w.element(next.receiver)
		if !element.Known() {
			continue
		}
		name, _ := w.name(next.name)
		w.Members = append(w.Members, Member{name, element, next.use, w.value(next.value), next.guard})
		if event, ok := strings.CutPrefix(name.Text, "on"); ok && next.use == Write && (event == "change" || event == "input") {
			name.Text, name.Start = event, name.Start+len("on")
			w.Listeners = append(w.Listeners, Listener{Name: name, On: element})
		}
	}
}

func (w *walker) value(expression js.IExpr) Value {
	if text, ok := w.written(expression); ok {
		return Value{Name: text, String: true}
	}
	switch node := unwrap(expression).(type) {
	case *js.LiteralExpr:
		if name, plain := w.name(node.Data); plain && (node.TokenType == js.TrueToken || node.TokenType == js.FalseToken) {
			return Value{Name: name, Boolean: true}
		}
	case *js.UnaryExpr:
		return Value{Boolean: node.Op == js.NotToken}
	case *js.DotExpr:
		return Value{Boolean: string(memberName(node)) == "checked", MayBeUndefined: true}
	case *js.BinaryExpr:
		switch node.Op {
		case js.EqEqToken, js.EqEqEqToken, js.NotEqToken, js.NotEqEqToken, js.LtToken, js.LtEqToken, js.GtToken, js.GtEqToken:
			return Value{Boolean: true}
		default:
		}
	}
	return Value{}
}
