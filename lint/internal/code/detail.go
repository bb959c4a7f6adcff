package code

import (
	"strings"

	"github.com/tdewolff/parse/v2/js"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A detailReader finds what a handler reads of its event's detail.
type detailReader struct {
	w       *walker
	event   *js.Var          // nil in an attribute, where the event is $event
	aliases map[*js.Var]bool // the variables that hold the detail
	reads   []Name
	guarded bool // the handler may ask first whether there is a detail, or which event it has
}

// DetailsReadIn returns what a framework's handler reads of $event.detail without asking whether there is one.
func DetailsReadIn(handler *markup.Code) []Name {
	if !strings.Contains(handler.Masked, "detail") || readable(handler) != nil {
		return nil
	}
	w, err := walk(handler, nil, js.Options{Inline: true})
	if err != nil {
		return nil
	}
	return (&detailReader{w: w, aliases: map[*js.Var]bool{}}).read(w.tree)
}

// detailsReadBy is [DetailsReadIn] for a function that handles only one event.
func (w *walker) detailsReadBy(handler js.IExpr) []Name {
	const declaredAndUsed = 2
	if variable, ok := unwrap(handler).(*js.Var); !w.namesDetail || ok && canonical(variable).Uses > declaredAndUsed {
		return nil
	}
	params, body := functionOf(w.resolve(handler))
	if len(params) == 0 {
		return nil
	}
	d := &detailReader{w: w, aliases: map[*js.Var]bool{}}
	switch parameter := params[0].Binding.(type) {
	case *js.Var:
		d.event = canonical(parameter)
		_, d.guarded = w.bindings[d.event] // it is given another value
	case *js.BindingObject:
		d.takeEvent(parameter)
	}
	return d.read(body)
}

func (d *detailReader) read(body js.INode) []Name {
	if js.Walk(d, body); d.guarded {
		return nil
	}
	return d.reads
}

func (d *detailReader) isEvent(expression js.IExpr) bool {
	variable, ok := unwrap(expression).(*js.Var)
	return ok && (canonical(variable) == d.event || d.event == nil && isGlobal(variable, "$event"))
}

func (d *detailReader) isDetail(expression js.IExpr) bool {
	switch node := unwrap(expression).(type) {
	case *js.Var:
		return d.aliases[canonical(node)]
	case *js.DotExpr:
		return d.isEvent(node.X) && string(memberName(node)) == "detail"
	}
	return false
}

func (d *detailReader) add(member []byte) {
	if name, plain := d.w.name(member); plain {
		d.reads = append(d.reads, name)
	}
}

// takeEvent follows a pattern that is given the event.
func (d *detailReader) takeEvent(pattern *js.BindingObject) {
	for _, item := range pattern.List {
		switch string(keyOf(item)) {
		case "detail":
			d.takeDetail(item.Value.Binding)
		case "type":
			d.guarded = true
		}
	}
}

// takeDetail follows a variable or a pattern that is given the detail.
func (d *detailReader) takeDetail(target js.IBinding) {
	switch target := target.(type) {
	case *js.Var:
		d.aliases[canonical(target)] = true
	case *js.BindingObject:
		if len(target.List) > 0 {
			d.add(keyOf(target.List[0]))
		}
	}
}

// Exit implements [js.IVisitor].
func (*detailReader) Exit(js.INode) {}

// Enter implements [js.IVisitor]. Any use of the detail that it does not know counts as a guard.
func (d *detailReader) Enter(node js.INode) js.IVisitor {
	switch node := node.(type) {
	case *js.BindingElement:
		if pattern, ok := node.Binding.(*js.BindingObject); ok && d.isEvent(node.Default) {
			d.takeEvent(pattern)
			return nil
		}
		if d.isDetail(node.Default) {
			d.takeDetail(node.Binding)
			return nil
		}
	case *js.DotExpr:
		if d.isDetail(node.X) {
			if !node.Optional {
				d.add(memberName(node))
			}
			return nil
		}
		d.guarded = d.guarded || d.isDetail(node) || d.isEvent(node.X) && string(memberName(node)) == "type"
	case *js.IndexExpr:
		if key, ok := node.Y.(*js.LiteralExpr); ok && d.isDetail(node.X) && !node.Optional {
			d.add(key.Data)
			return nil
		}
	case *js.Arg:
		if d.isDetail(node.Value) { // as when it is logged
			return nil
		}
	case *js.Var:
		d.guarded = d.guarded || d.isDetail(node)
	}
	return d
}
