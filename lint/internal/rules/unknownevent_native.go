package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/internal/controls"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/listen"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// This file holds the part of unknown-event that judges listeners for change and input.

// isNativeEdit reports whether an event is one that HTML's own controls fire when they are edited.
func isNativeEdit(event string) bool { return event == "change" || event == "input" }

// editEvent returns the event that a Calcite control fires in place of a native
// one. It returns "" if the native one leaves it, or if it is no control.
func editEvent(p *check.Pass, tag, native string) string {
	known := p.Target.Spec(tag)
	if known == nil || p.Target.Family(tag) != &p.Target.Calcite || p.Target.Manifests[tag] != nil {
		return ""
	}
	own := attrs.Camel(tag)
	isControl := known.Attribute("name") != nil || facts.IsUnnamedControl(tag)
	switch {
	case !isControl || !slices.Contains(known.Events, own+"Change"):
		return ""
	case native == "change":
		return own + "Change"
	case facts.EventInPlaceOfInput(tag) != "":
		return own + facts.EventInPlaceOfInput(tag)
	}
	return ""
}

// silentControls returns the tags of the controls that a listener for a native
// event waits on, if none of them can send it.
func silentControls(p *check.Pass, element *markup.Element, listener listen.Listener) []string {
	event := listener.Heard.Text
	if listener.From != "" {
		return silentReceivers(p, code.Listener{Name: listener.Heard, On: code.Element{Selector: listener.From}})
	}
	// Deep in a large page, there is too much that may send it.
	const most = 500
	inside := p.Document.Descendants(element)
	if len(inside) > most || element.Spread {
		return nil
	}
	var silent []string
	var within source.Span // the control that is being passed
	inserts := slices.Clone(p.Document.InsertsIn(element.Content))
	for _, inner := range append([]*markup.Element{element}, inside...) {
		switch known := p.Target.Spec(inner.Tag); {
		case inner.Tag == "input", inner.Tag == "select", inner.Tag == "textarea", inner.Attribute(markup.NativeChange) != nil:
			return nil
		case inner.StartTag.Start < within.End:
		case editEvent(p, inner.Tag, event) != "":
			silent, within = append(silent, inner.Tag), inner.Content
			inserts = slices.DeleteFunc(inserts, within.Holds)
		case inner.Spread, known == nil && (markup.IsCustom(inner.Tag) || inner.Tag == markup.Block || markup.Computed(inner.Tag) || inner.Tag == "slot"),
			event == "input" && known != nil && inner.Tag != "calcite-label", inner != element && fetches(inner), inner.Tag == "ng-content":
			return nil
		}
	}
	container := editEvent(p, element.Tag, event) == ""
	if len(silent) == 0 || len(inserts) > 0 || container && (element.Unclosed || p.Code.Builds()) || suppliesNative(p, element, event) {
		return nil
	}
	slices.Sort(silent)
	return slices.Compact(silent)
}

func fetches(element *markup.Element) bool {
	return element.Attribute("hx-get") != nil && strings.Contains(element.Value("hx-trigger"), "load")
}

// silentReceivers is silentControls for an element that a selector or an id finds.
func silentReceivers(p *check.Pass, listener code.Listener) []string {
	tags := p.Code.TagsOf(listener.On)
	maySend := func(tag string) bool { return editEvent(p, tag, listener.Text) == "" }
	if len(tags) == 0 || slices.ContainsFunc(tags, maySend) || suppliesNative(p, nil, listener.Text) {
		return nil
	}
	return tags
}

// suppliesNative reports whether anything may fire a native event for a control,
// which is nil if it is not known where that is.
func suppliesNative(p *check.Pass, control *markup.Element, event string) bool {
	if p.Code.Uses(event)&code.Literal != 0 || p.Code.Mentioned(event, code.Mention.FiresNative) {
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
	if control != nil && (inPage || p.Document.Static()) && !isBound(p, control) {
		return false
	}
	use := nativeChangeIn(p)
	if control != nil && isBound(p, control) || use.wraps || use.asked && control == nil {
		return true
	}
	return p.Project.Mentioned(p.Document, "NativeChange", code.Mention.Anyhow) ||
		p.Project.Mentioned(p.Document, markup.NativeChange, code.Mention.Anyhow)
}

// isBound reports whether a binding may fill a control, and so make it fire change.
func isBound(p *check.Pass, control *markup.Element) bool {
	id := control.Value("id")
	return id != "" && p.Code.Mentioned(id, code.Mention.Binds)
}

func reportNativeEdit(p *check.Pass, element *markup.Element, listener listen.Listener, silent []string) {
	if len(silent) == 0 {
		return
	}
	name := listener.Heard
	finding := p.Report(element, name.Span, "%q never fires, because <%s> sends no such event", name.Text, silent[0])
	if len(silent) == 1 {
		spellListener(p, finding, listener, editEvent(p, silent[0], name.Text), false)
	} else {
		finding.Message += fmt.Sprintf("; listen for each control's own, such as %q", editEvent(p, silent[0], name.Text))
	}
	if name.Text == "change" && p.Document.Traits.EmbedsGo && !slices.ContainsFunc(silent, lacksNativeChange) {
		finding.Message += ", or spread live.NativeChange() around it"
	}
}

// A nativeChangeUse says how a document uses live.NativeChange.
type nativeChangeUse struct {
	asked bool // on any element
	wraps bool // perhaps around markup from elsewhere
}

var nativeChangeIn = check.Once(func(p *check.Pass) (use nativeChangeUse) {
	// A call that is spread on no tag of the document may be spread on any.
	loose := strings.Count(p.Document.Text, "NativeChange()")
	for _, element := range p.Document.Elements {
		if attribute := element.Attribute(markup.NativeChange); attribute != nil {
			loose -= strings.Count(p.Text(attribute.Span), "NativeChange()")
			use.asked, use.wraps = true, use.wraps || p.Document.MayInsert(element.Content)
		}
	}
	use.wraps = use.wraps || loose > 0
	return use
})

// lacksNativeChange reports whether live.NativeChange does nothing for a control.
// A group is covered by the controls in it.
func lacksNativeChange(tag string) bool {
	return controls.Change[strings.TrimSuffix(tag, "-group")] == ""
}
