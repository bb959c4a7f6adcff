package check

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// IsNativeEdit reports whether an event is one that HTML's own controls fire when they are edited.
func IsNativeEdit(event string) bool { return event == "change" || event == "input" }

// EditEvent returns the event that a Calcite control fires in place of a native
// one. It returns "" if the native one leaves it, or if it is no control.
func (p *Pass) EditEvent(tag, native string) string {
	known := p.Target.Spec(tag)
	if known == nil || p.Target.Family(tag) != &p.Target.Calcite || p.Target.Manifests[tag] != nil {
		return ""
	}
	own := attrs.Camel(tag)
	isControl := known.Attribute("name") != nil || tag == "calcite-date-picker" || tag == "calcite-color-picker"
	switch {
	case !isControl || !slices.Contains(known.Events, own+"Change"):
		return ""
	case native == "change":
		return own + "Change"
	case tag == "calcite-slider":
		return own + "Input"
	case tag == "calcite-switch", tag == "calcite-checkbox":
		return own + "Change"
	}
	return ""
}

// SilentControls returns the tags of the controls that a listener for a native
// event waits on, if none of them can send it.
func (p *Pass) SilentControls(element *markup.Element, listener Listener) []string {
	event := listener.Heard.Text
	if listener.From != "" {
		return p.SilentReceivers(code.Listener{Name: listener.Heard, On: code.Element{Selector: listener.From}})
	}
	// Deep in a large page, there is too much that may send it.
	const most = 500
	inside := p.Document.Descendants(element)
	if len(inside) > most || element.Spread {
		return nil
	}
	var controls []string
	var within source.Span // the control that is being passed
	inserts := slices.Clone(p.insertsIn(element.Content))
	for _, inner := range append([]*markup.Element{element}, inside...) {
		switch known := p.Target.Spec(inner.Tag); {
		case inner.Tag == "input", inner.Tag == "select", inner.Tag == "textarea", inner.Attribute(markup.NativeChange) != nil:
			return nil
		case inner.StartTag.Start < within.End:
		case p.EditEvent(inner.Tag, event) != "":
			controls, within = append(controls, inner.Tag), inner.Content
			inserts = slices.DeleteFunc(inserts, within.Holds)
		case inner.Spread, known == nil && (markup.IsCustom(inner.Tag) || inner.Tag == markup.Block || markup.Computed(inner.Tag) || inner.Tag == "slot"),
			event == "input" && known != nil && inner.Tag != "calcite-label", inner != element && fetches(inner), inner.Tag == "ng-content":
			return nil
		}
	}
	container := p.EditEvent(element.Tag, event) == ""
	if len(controls) == 0 || len(inserts) > 0 || container && (element.Unclosed || p.PageScripts().builds) || p.suppliesNative(element, event) {
		return nil
	}
	slices.Sort(controls)
	return slices.Compact(controls)
}

func fetches(element *markup.Element) bool {
	return element.Attribute("hx-get") != nil && strings.Contains(element.Value("hx-trigger"), "load")
}

// SilentReceivers is [Pass.SilentControls] for an element that a selector or an id finds.
func (p *Pass) SilentReceivers(listener code.Listener) []string {
	tags := p.TagsOf(listener.On)
	if len(tags) == 0 || slices.ContainsFunc(tags, func(tag string) bool { return p.EditEvent(tag, listener.Text) == "" }) || p.suppliesNative(nil, listener.Text) {
		return nil
	}
	return tags
}

// suppliesNative reports whether anything may fire a native event for a control,
// which is nil if it is not known where that is.
func (p *Pass) suppliesNative(control *markup.Element, event string) bool {
	if p.Uses(event)&code.Literal != 0 || p.Mentioned(event, code.Mention.FiresNative) {
		return true
	}
	if event != "change" {
		return false
	}
	inPage := false
	for above := control; above != nil; above = above.Parent {
		if above.Spread || above.Attribute(markup.NativeChange) != nil {
			return true
		}
		inPage = (inPage || above.Tag == "html" || above.Tag == "body") && above.Tag != markup.Block
	}
	if control != nil && (inPage || p.Document.Static()) && !p.isBound(control) {
		return false
	}
	return control != nil && p.isBound(control) || p.mayWrapInNativeChange(control == nil) ||
		p.Project.Mentioned(p.Document, "NativeChange", code.Mention.Anyhow) || p.Project.Mentioned(p.Document, markup.NativeChange, code.Mention.Anyhow)
}

// isBound reports whether a binding may fill a control, and so make it fire change.
func (p *Pass) isBound(control *markup.Element) bool {
	id := control.Value("id")
	return id != "" && p.Mentioned(id, code.Mention.Binds)
}

// mayWrapInNativeChange reports whether the document asks for native events around
// markup from elsewhere or, if anywhere is set, at all.
func (p *Pass) mayWrapInNativeChange(anywhere bool) bool {
	if p.memo.nativeChange == nil {
		found := new(nativeChange)
		// A call that is spread on no tag of the document may be spread on any.
		loose := strings.Count(p.Document.Text, "NativeChange()")
		for _, element := range p.Document.Elements {
			if attribute := element.Attribute(markup.NativeChange); attribute != nil {
				loose -= strings.Count(p.Text(attribute.Span), "NativeChange()")
				found.asked, found.wraps = true, found.wraps || p.MayInsert(element.Content)
			}
		}
		found.wraps, p.memo.nativeChange = found.wraps || loose > 0, found
	}
	return p.memo.nativeChange.wraps || anywhere && p.memo.nativeChange.asked
}

type nativeChange struct{ asked, wraps bool }
