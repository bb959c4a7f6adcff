package code

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/js"
)

func (w *walker) readCalls() {
	for _, next := range w.calls {
		switch list, method := methodOf(next.CallExpr); method {
		case "forEach", "map", "filter", "find", "some", "every":
			w.bindCallback(list, argument(next.CallExpr, 0))
		}
	}
	listened := map[*js.Var]uint16{}
	for _, next := range w.calls {
		node := next.CallExpr
		receiver, method := w.finder(node)
		switch {
		case isJSX(node):
			w.readProps(node)
		case isGlobal(receiver, "console"):
			for _, logged := range node.Args.List {
				w.accountFor(logged.Value)
			}
		case method == "addEventListener", method == "removeEventListener", isGlobal(node.X, "addEventListener"):
			w.readListener(argument(node, 0), argument(node, 1), w.element(receiver), method != "removeEventListener", listened)
		case method == "on": // of jQuery, htmx or the SDK's reactiveUtils, which may take the target first
			w.readListener(argument(node, 0), nil, Element{}, true, listened)
			w.readListener(argument(node, 1), nil, Element{}, true, listened)
		case !w.readLoad(next):
			w.readMethod(node, receiver, method)
		}
	}
	// A constant may serve several calls.
	w.Listeners = slices.CompactFunc(sorted(w.Listeners, func(l Listener) int { return l.Start }), func(a, b Listener) bool { return a.Span == b.Span })
	w.Selectors = slices.Compact(sorted(w.Selectors, func(name Name) int { return name.Start }))
	w.Created = slices.Compact(sorted(w.Created, func(name Name) int { return name.Start }))
	w.Modules = slices.Compact(sorted(w.Modules, func(module Module) int { return module.Start }))
}

func sorted[T any](items []T, offset func(T) int) []T {
	slices.SortStableFunc(items, func(a, b T) int { return cmp.Compare(offset(a), offset(b)) })
	return items
}

func (w *walker) readListener(event, handler js.IExpr, on Element, adds bool, listened map[*js.Var]uint16) {
	name, known := w.constant(event)
	if !known {
		return
	}
	w.accountFor(event)
	if variable, ok := unwrap(event).(*js.Var); ok {
		variable = canonical(variable)
		// Its declaration counts as a use.
		if listened[variable]++; listened[variable]+1 == variable.Uses {
			w.accountFor(w.bindings[variable].value)
		}
	}
	if adds {
		w.Listeners = append(w.Listeners, Listener{Name: name, On: on, Details: w.detailsReadBy(handler)})
	}
}

// readProps reads what only the code of a JSX element tells: its handlers and its style.
func (w *walker) readProps(node *js.CallExpr) {
	w.accountFor(argument(node, 0))
	for key, value := range w.fields(argument(node, 1)) {
		if name, plain := w.name(key); plain && len(name.Text) > len("on") && strings.HasPrefix(name.Text, "on") {
			name.Text = strings.ToLower(name.Text[2:3]) + name.Text[3:]
			w.Listeners = append(w.Listeners, Listener{Name: name, InJSX: true, Details: w.detailsReadBy(value)})
		}
		if string(key) != "style" {
			continue
		}
		for property := range w.fields(value) {
			if name, plain := w.quoted(property); plain && strings.HasPrefix(name.Text, "--") && !w.accounted[name.Start] {
				w.Properties, w.accounted[name.Start] = append(w.Properties, Property{Name: name, Set: true}), true
			}
		}
	}
}

func (w *walker) readMethod(node *js.CallExpr, receiver js.IExpr, method string) {
	first := argument(node, 0)
	switch method {
	case "createElement":
		if name, known := w.constant(first); known && isGlobal(receiver, "document") {
			w.Created = append(w.Created, name)
			w.accountFor(first)
		}
	case "querySelector", "querySelectorAll", "closest", "matches", "getElementsByTagName", "whenDefined":
		if name, known := w.constant(first); known {
			w.Selectors = append(w.Selectors, name)
		}
	case "setAttribute", "toggleAttribute", "removeAttribute", "getAttribute", "hasAttribute":
		if callee, direct := node.X.(*js.DotExpr); direct {
			name, _ := w.written(first)
			called, _ := w.name(memberName(callee))
			w.Attributes = append(w.Attributes, Attribute{name, w.element(receiver), called, w.value(argument(node, 1))})
			w.accountFor(first)
			w.GivesView = w.GivesView || name.Text == "reference-element"
		}
	case "setProperty", "getPropertyValue":
		if name, known := w.written(first); known && strings.HasPrefix(name.Text, "--") {
			w.Properties = append(w.Properties, Property{Name: name, Set: method == "setProperty"})
			w.accountFor(first)
		}
	case "observe":
		w.readObserver(w.element(first), argument(node, 1))
	case "assign":
		if isGlobal(receiver, "Object") {
			for key, value := range w.fields(argument(node, 1)) {
				w.addAccess(first, key, Write, value)
			}
		}
	}
}

// fields yields the plain keys of an object, with their values.
func (w *walker) fields(expression js.IExpr) func(yield func([]byte, js.IExpr) bool) {
	return func(yield func([]byte, js.IExpr) bool) {
		object, _ := w.resolve(expression).(*js.ObjectExpr)
		if object == nil {
			return
		}
		for _, field := range object.List {
			if field.Name != nil && !field.Name.IsComputed() && !yield(field.Name.Literal.Data, field.Value) {
				return
			}
		}
	}
}

func (w *walker) readObserver(target Element, options js.IExpr) {
	var filter []Name
	for key, value := range w.fields(options) {
		switch string(key) {
		case "attributeFilter":
			filter = w.constants(value)
		case "subtree":
			if w.value(value).Text != "false" {
				return // any descendant may write it
			}
		}
	}
	for _, name := range filter {
		if w.accounted[name.Start] = true; target.Known() {
			w.Observed = append(w.Observed, Observed{name, target})
		}
	}
}

// readLoad records the modules that a call loads, and reports whether it is such a call.
func (w *walker) readLoad(next call) bool {
	receiver, method := methodOf(next.CallExpr)
	keyword, _ := next.X.(*js.LiteralExpr)
	loader := ""
	switch {
	case method == "import" && isGlobal(receiver, "$arcgis"):
		loader = "$arcgis"
	case isGlobal(next.X, "require"):
		loader = "require"
	case keyword != nil && keyword.TokenType == js.ImportToken, isGlobal(next.X, "define"):
	default:
		return false
	}
	names := w.constants(argument(next.CallExpr, 0))
	for _, name := range names {
		w.Modules = append(w.Modules, Module{name, loader == "$arcgis"})
	}
	// A variable has no place of its own, so the loader is found from what follows it.
	var after Name
	switch _, isList := argument(next.CallExpr, 0).(*js.ArrayExpr); {
	case !next.atOnce || w.Early.Text != "" || next.Optional:
	case loader == "$arcgis" && !next.X.(*js.DotExpr).Optional:
		after, _ = w.name(memberName(next.X.(*js.DotExpr)))
	case loader == "require" && isList && slices.ContainsFunc(names, func(name Name) bool { return strings.HasPrefix(name.Text, "esri/") }):
		after = names[0]
	}
	if after.Text != "" {
		if start := strings.LastIndex(w.piece.Masked[:after.Start-w.piece.Start], loader); start >= 0 {
			w.Early, _ = nameAt(w.piece, start, start+len(loader))
		}
	}
	return true
}

func (w *walker) addImport(module []byte) {
	if name, plain := w.quoted(module); plain {
		w.Modules = append(w.Modules, Module{Name: name})
		w.GivesView = true
	}
}
