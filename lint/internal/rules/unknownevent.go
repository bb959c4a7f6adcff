package rules

import (
	"fmt"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/listen"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var unknownEvent = &check.Rule{
	Name:     "unknown-event",
	Severity: check.Error,
	Summary:  "A listener can never fire.",
	Explanation: `The rule finds three kinds of listener that never fire.

The first names an event that the release does not have. Events bubble, so any
element may listen for any event of the release. A name that your page or project
dispatches itself is allowed too.

The second has the event in an attribute's name, as with hx-on:, x-on:, @ or on….
HTML turns attribute names into lower case, and the SDK's events are camelCase. Use
hx-trigger, Alpine's .camel modifier, or addEventListener. React 19 keeps the case,
so write oncalciteSwitchChange there. React 18 attaches no such listener at all.

The third waits for "change" on a Calcite control, which does not fire it. Listen
for the control's own event, or spread live.NativeChange() on an element around it.`,
	Wrong:    `<calcite-switch label="Night" hx-post="/night" hx-trigger="change"></calcite-switch>`,
	Right:    `<calcite-switch label="Night" hx-post="/night" hx-trigger="calciteSwitchChange"></calcite-switch>`,
	Document: checkMarkupListeners,
	Script:   checkScriptListeners,
}

func checkMarkupListeners(p *check.Pass) {
	for _, element := range p.Document.Elements {
		// A compiled component of the project's may have outputs of any name.
		if p.Document.TraitsOf(element).HasDirectives && markup.IsCustom(element.Tag) && !p.Target.Judges(element.Tag) {
			continue
		}
		listen.Each(p.Document, element, func(listener listen.Listener) {
			if name := listener.Heard.Text; isNativeEdit(name) {
				reportNativeEdit(p, element, listener, silentControls(p, element, listener))
			} else if family := eventFamily(p, name); family != nil {
				tags := []string{element.Tag}
				if listener.From != "" {
					tags = p.Code.TagsOf(code.Element{Selector: listener.From})
				}
				checkEvent(p, element, listener, family, tags)
			}
		})
	}
}

func checkScriptListeners(p *check.Pass, script *scripts.Script) {
	for _, next := range script.Listeners {
		if next.InJSX {
			continue
		}
		listener := listen.Listener{Heard: next.Name, Syntax: listen.Verbatim}
		if isNativeEdit(next.Text) {
			if p.Document.Text[next.Start-1] == 'n' { // as in onchange = …
				listener.Syntax = listen.OnAttribute
			}
			reportNativeEdit(p, script.Element, listener, silentReceivers(p, next))
		} else if family := eventFamily(p, next.Text); family != nil {
			checkEvent(p, script.Element, listener, family, p.Code.TagsOf(next.On))
		}
	}
}

func checkEvent(p *check.Pass, element *markup.Element, listener listen.Listener, family *target.Family, tags []string) {
	name := listener.Heard
	absence, ofTag := absentEvent(p, family, name.Text, tags)
	if absence == nil {
		if listener.Syntax == listen.Deaf && isCamelEvent(name.Text) {
			spellListener(p, p.Report(element, name.Span, "%q never reaches this listener", markup.Clip(name.Text)), listener, name.Text, false)
		}
		return
	}
	meant := eventSpeltAs(absence.Newest(), name.Text)
	if meant == "" && listener.LowerCased() {
		name.Text = attrs.Camel(p.Text(name.Span))
	}
	// Other spellings are the page's own, unless they come close to an event's.
	if meant == "" && !isCamelEvent(name.Text) && !nearEvent(p, absence, attrs.Camel(name.Text)) || isDispatched(p, listener.Heard.Text) {
		return
	}
	if meant != "" && !ofTag {
		adviseSpelling(p, p.Report(element, name.Span, "%q never fires", markup.Clip(listener.Heard.Text)), listener, meant)
		return
	}
	if listener.LowerCased() && (strings.Contains(listener.Heard.Text, "-") && !nearEvent(p, absence, name.Text) || isDispatched(p, name.Text)) {
		return
	}
	tag, subject := "", "no element fires"
	if len(tags) == 1 {
		tag = tags[0]
	}
	if ofTag {
		subject = "<" + tag + "> never fires"
	}
	finding := p.ReportAbsence(absence, element, name.Span, "%s %q", subject, markup.Clip(name.Text))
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
func adviseSpelling(p *check.Pass, finding *check.Finding, listener listen.Listener, event string) {
	if listener.LowerCased() {
		finding.Message += fmt.Sprintf(", because the event is %q and HTML lower-cases an attribute's name", event)
	}
	// The call that removes the listener would have to change with it.
	spellListener(p, finding, listener, event, !isRemoved(p, listener.Heard.Text))
}

var isRemoved = check.OncePer(func(p *check.Pass, event string) bool {
	return p.Code.MentionedAnywhere(event, code.Mention.StopsListening)
})

func spellListener(p *check.Pass, finding *check.Finding, listener listen.Listener, event string, safe bool) {
	written := event
	switch listener.Syntax {
	case listen.OnAttribute:
		finding.Message += fmt.Sprintf("; use addEventListener(%q, …)", event)
		return
	case listen.HxOn:
		finding.Message += fmt.Sprintf("; use hx-trigger=%q to send a request, or addEventListener(%[1]q, …) to run code", event)
		return
	case listen.Alpine:
		written = attrs.Kebab(event) + ".camel"
		finding.Message += fmt.Sprintf("; with Alpine, write %q", "@"+written)
		safe = safe && isAlpines(p, listener.Attribute.Name)
	case listen.AlpineCamel:
		written = attrs.Kebab(event)
		finding.Message += fmt.Sprintf("; write %q", "@"+written+".camel")
	case listen.Verbatim:
		finding.Message += fmt.Sprintf("; use %q", event)
	case listen.Capitalized:
		written = strings.ToUpper(event[:1]) + event[1:]
		finding.Message += fmt.Sprintf("; write %q", "on"+written)
	case listen.Deaf:
		finding.Message += fmt.Sprintf("; React attaches only HTML's own events here, so call addEventListener(%q, …) on a ref", event)
		return
	}
	if spell.Squash(p.Text(listener.Heard.Span)) == spell.Squash(listener.Heard.Text) {
		finding.Fix = fix.ChangeTo(safe, written, listener.Heard.Span)
	}
}

// isAlpines tells a listener of Alpine's from one of Vue's, which has no .camel.
func isAlpines(p *check.Pass, attribute string) bool {
	return strings.HasPrefix(attribute, "x-on") || strings.HasPrefix(attribute, "@") && strings.Contains(p.Document.Text, "x-data")
}
