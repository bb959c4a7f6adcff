package rules

import (
	"fmt"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var unknownEvent = &check.Rule{
	Name:    "unknown-event",
	Level:   check.Error,
	Summary: "A listener can never fire.",
	Explanation: `The release has no such event, or it is spelt where HTML lower-cases it: in the
name of hx-on:, x-on:, @ or on…. The events are camelCase, so use hx-trigger,
Alpine's .camel, or addEventListener.

Calcite's controls fire no native change. Listen for the control's own event, or
spread live.NativeChange() on an element around it.

Events bubble, so any element may listen for any event of the release. A name
that the page or its project dispatches is allowed.`,
	Wrong:    `<calcite-switch label="Night" hx-post="/night" hx-trigger="change"></calcite-switch>`,
	Right:    `<calcite-switch label="Night" hx-post="/night" hx-trigger="calciteSwitchChange"></calcite-switch>`,
	Document: checkMarkupListeners,
	Script:   checkScriptListeners,
}

func checkMarkupListeners(p *check.Pass) {
	for _, element := range p.Document.Elements {
		// A compiled component of the project's may have outputs of any name.
		if p.Document.Dialect == markup.Angular && markup.IsCustom(element.Tag) && !p.Target.Judges(element.Tag) {
			continue
		}
		p.EachListener(element, func(listener check.Listener) {
			if name := listener.Heard.Text; check.IsNativeEdit(name) {
				reportNativeEdit(p, element, listener, p.SilentControls(element, listener))
			} else if family := p.EventFamily(name); family != nil {
				tags := []string{element.Tag}
				if listener.From != "" {
					tags = p.TagsOf(code.Element{Selector: listener.From})
				}
				checkEvent(p, element, listener, family, tags)
			}
		})
	}
}

func checkScriptListeners(p *check.Pass, script *check.Script) {
	for _, next := range script.Listeners {
		listener := check.Listener{Heard: next.Name, Syntax: check.Verbatim}
		if check.IsNativeEdit(next.Text) {
			if p.Document.Text[next.Start-1] == 'n' { // as in onchange = …
				listener.Syntax = check.OnAttribute
			}
			reportNativeEdit(p, script.Element, listener, p.SilentReceivers(next))
		} else if family := p.EventFamily(next.Text); family != nil {
			checkEvent(p, script.Element, listener, family, p.TagsOf(next.On))
		}
	}
}

func checkEvent(p *check.Pass, element *markup.Element, listener check.Listener, family *target.Family, tags []string) {
	name := listener.Heard
	absence, ofTag := p.AbsentEvent(family, name.Text, tags)
	if absence == nil {
		return
	}
	meant := eventSpeltAs(absence.Newest(), name.Text)
	if meant == "" && listener.LowerCased() {
		name.Text = attrs.Camel(p.Text(name.Span))
	}
	// Other spellings are the page's own, unless they come close to an event's.
	if meant == "" && !check.IsCamelEvent(name.Text) && !nearEvent(p, absence, attrs.Camel(name.Text)) || p.Dispatches(listener.Heard.Text) {
		return
	}
	if meant != "" && !ofTag {
		adviseSpelling(p, p.Report(element, name.Span, "%q never fires", check.Clip(listener.Heard.Text)), listener, meant)
		return
	}
	if listener.LowerCased() && (strings.Contains(listener.Heard.Text, "-") && !nearEvent(p, absence, name.Text) || p.Dispatches(name.Text)) {
		return
	}
	tag, subject := "", "no element fires"
	if len(tags) == 1 {
		tag = tags[0]
	}
	if ofTag {
		subject = "<" + tag + "> never fires"
	}
	finding := p.ReportAbsence(absence, element, name.Span, "%s %q", subject, check.Clip(name.Text))
	p.Advise(finding, absence, name, inventory.ReplacementOfEvent(absence.Newest(), tag, name.Text), func() string {
		return spell.Nearest(name.Text, inventory.AllEvents(absence.Newest()))
	})
	if listener.LowerCased() {
		finding.Fix = nil // the right name would be lower-cased too
		finding.Message += " (and HTML lower-cases an attribute's name)"
	}
}

func nearEvent(p *check.Pass, absence *check.Absence, name string) bool {
	return p.MayGuess() && spell.Nearest(name, inventory.AllEvents(absence.Newest())) != ""
}

// eventSpeltAs returns the event that differs from a name only in case and hyphens, or "".
func eventSpeltAs(specs *components.Release, name string) string {
	squashed := spell.Squash(name)
	for _, event := range inventory.AllEvents(specs) {
		if strings.EqualFold(event, squashed) {
			return event
		}
	}
	return ""
}

// adviseSpelling says how to listen for an event in a listener's own syntax.
func adviseSpelling(p *check.Pass, finding *check.Finding, listener check.Listener, event string) {
	if listener.LowerCased() {
		finding.Message += fmt.Sprintf(", because the event is %q and HTML lower-cases an attribute's name", event)
	}
	spellListener(p, finding, listener, event, true)
}

func spellListener(p *check.Pass, finding *check.Finding, listener check.Listener, event string, safe bool) {
	written := event
	switch listener.Syntax {
	case check.OnAttribute:
		finding.Message += fmt.Sprintf("; use addEventListener(%q, …)", event)
		return
	case check.HxOn:
		finding.Message += fmt.Sprintf("; use hx-trigger=%q to send a request, or addEventListener(%[1]q, …) to run code", event)
		return
	case check.Alpine:
		written = attrs.Kebab(event) + ".camel"
		finding.Message += fmt.Sprintf("; with Alpine, write %q", "@"+written)
		safe = safe && (strings.HasPrefix(listener.Attribute.Name, "x-on") || strings.Contains(p.Document.Text, "x-data"))
	case check.AlpineCamel:
		written = attrs.Kebab(event)
		finding.Message += fmt.Sprintf("; write %q", "@"+written+".camel")
	case check.Verbatim:
		finding.Message += fmt.Sprintf("; use %q", event)
	}
	if spell.Squash(p.Text(listener.Heard.Span)) == spell.Squash(listener.Heard.Text) {
		finding.Fix = check.ChangeTo(safe, written, listener.Heard.Span)
	}
}

func reportNativeEdit(p *check.Pass, element *markup.Element, listener check.Listener, controls []string) {
	if len(controls) == 0 {
		return
	}
	name := listener.Heard
	finding := p.Report(element, name.Span, "%q never fires, because <%s> sends no such event", name.Text, controls[0])
	if len(controls) == 1 {
		spellListener(p, finding, listener, p.EditEvent(controls[0], name.Text), false)
	} else {
		finding.Message += fmt.Sprintf("; listen for each control's own, such as %q", p.EditEvent(controls[0], name.Text))
	}
	if name.Text == "change" && p.Document.Dialect == markup.Templ {
		finding.Message += ", or spread live.NativeChange() around it"
	}
}
