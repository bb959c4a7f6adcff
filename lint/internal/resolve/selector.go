package resolve

import (
	"slices"
	"strings"

	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// beyondCascadia holds what browsers take and the selector library may not.
var beyondCascadia = []string{":is(", ":where(", ":has(", ":not(", ":defined", ":scope", ":host", ":state(", `\`}

func (r *Resolver) bySelector(set Set, selector string) (outcome Outcome) {
	selector = strings.TrimSpace(selector)
	if id, ok := strings.CutPrefix(selector, "#"); ok && nameAt(id) == id && id != "" {
		return byID(set, id, true)
	}
	if nameAt(selector) == selector && selector != "" && !target.IsView(strings.ToLower(selector)) {
		// This is the path of every mistyped id, so it is kept clear of the parser.
		return Outcome{}
	}
	group, err := cascadia.ParseGroup(selector)
	if err != nil {
		if slices.ContainsFunc(beyondCascadia, func(part string) bool { return strings.Contains(selector, part) }) {
			return Outcome{Status: Possible}
		}
		return Outcome{Status: Invalid}
	}
	if r.document.Static() {
		if r.page == nil {
			r.page = newPage(r.document)
		}
		return r.page.first(group, selector)
	}
	// A template's ancestors and siblings may be in another file.
	for _, subject := range subjects(selector) {
		outcome = outcome.or(bySubject(set, subject))
	}
	return outcome
}

// nameAt returns the CSS name that text starts with.
func nameAt(text string) string {
	end := strings.IndexFunc(text, func(char rune) bool {
		return char < 0x80 && char != '-' && char != '_' && (char < '0' || char > '9') && (char|0x20 < 'a' || char|0x20 > 'z')
	})
	if end < 0 {
		return text
	}
	return text[:end]
}

func bySubject(set Set, subject string) (outcome Outcome) {
	matcher, err := cascadia.Parse(subject)
	if err != nil {
		matcher, _ = cascadia.Parse("*")
	}
	key := keyOf(subject)
	candidates := set.viewsWith(key)
	if id, ok := strings.CutPrefix(key, "#"); ok {
		if outcome := byID(set, id, true); outcome.Status != Found {
			return outcome
		}
		candidates = set.WithID(id)
	}
	tag := strings.ToLower(nameAt(subject))
	for candidate := range candidates {
		switch {
		case !candidate.MayBeView(), tag != "" && !markup.MayEqual(candidate.Tag, tag):
		case matcher.Match(nodeOf(candidate.Element)):
			return Outcome{Found, candidate}
		case markup.Computed(candidate.Tag), mayDiffer(candidate.Element, subject):
			outcome = Outcome{Possible, candidate}
		}
	}
	return outcome
}

// mayDiffer reports whether an attribute that a subject tests is not settled.
func mayDiffer(element *markup.Element, subject string) bool {
	testsClass, testsAny := strings.Contains(subject, "."), strings.Contains(subject, "[")
	return element.Spread || element.Typed && testsAny || slices.ContainsFunc(element.Attributes, func(attribute markup.Attribute) bool {
		unsettled := attribute.Computed() || strings.ContainsAny(attribute.Name, ":[")
		return unsettled && (testsAny || testsClass && strings.Contains(attribute.Name, "class"))
	})
}

func nodeOf(element *markup.Element) *html.Node {
	node := &html.Node{Type: html.ElementNode, Data: element.Tag}
	for _, attribute := range element.Attributes {
		node.Attr = append(node.Attr, html.Attribute{Key: attribute.Name, Val: attribute.Value})
	}
	return node
}
