package scripts

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// TagsOf returns the tags that a script's element may have, or nil if any may be another.
func (p *Page) TagsOf(element code.Element) []string {
	tags, known := p.tags[element]
	if known || !element.Known() {
		return tags
	}
	subjects := []code.Subject{{ID: element.ID}}
	if element.ID == "" {
		subjects = code.Subjects(element.Selector)
	}
	for _, subject := range subjects {
		found := p.tagsOfSubject(subject)
		if tags = append(tags, found...); len(found) == 0 {
			tags = nil
			break
		}
	}
	if p.tags == nil {
		p.tags = map[code.Element][]string{}
	}
	slices.Sort(tags)
	p.tags[element] = slices.Compact(tags)
	return p.tags[element]
}

func (p *Page) tagsOfSubject(subject code.Subject) []string {
	if subject.Tag != "" {
		return []string{subject.Tag}
	}
	if subject.ID == "" {
		return nil
	}
	var tags []string
	for candidate := range p.Resolver.Own(subject.ID) {
		tags = append(tags, candidate.Tag)
	}
	if tags == nil && !p.Document.Static() {
		return p.Project.Tags(subject.ID)
	}
	return tags
}

// ActsOn reports whether a script does something to an element whose tag passes a test.
func (p *Page) ActsOn(test func(tag string) bool) bool {
	for _, script := range p.Scripts {
		for _, member := range script.Members {
			if slices.ContainsFunc(p.TagsOf(member.On), test) {
				return true
			}
		}
	}
	return false
}

// Names reports whether the page's own code names an element, by id or by tag, or is handed it by a framework.
func (p *Page) Names(element *markup.Element) bool {
	id := element.Value("id")
	return id != "" && p.HasWord(id) || markup.IsCustom(element.Tag) && p.HasWord(element.Tag) ||
		slices.ContainsFunc(element.Attributes, func(a markup.Attribute) bool { return a.Name == "ref" || a.Name[0] == '#' })
}

// SetElsewhere reports whether a script in another file finds an element, and gives it an
// attribute or its property: on the next lines, or through the variable that it puts it in.
func (p *Page) SetElsewhere(element *markup.Element, attribute string) bool {
	property := attrs.Camel(attribute)
	var variables []string
	findsAndSets := func(m code.Mention) bool {
		if !m.FindsElement() {
			return false
		}
		variables = append(variables, m.Variable())
		return m.PrecedesSetting(property) || m.PrecedesSetting(attribute)
	}
	if !p.MaySearch() {
		return false
	}
	if p.Mentioned(element.Value("id"), findsAndSets) || p.Mentioned(element.Tag, findsAndSets) {
		return true
	}
	sets := func(m code.Mention) bool { return m.Sets() && slices.Contains(variables, m.Receiver()) }
	return len(variables) > 0 && (p.Mentioned(property, sets) || p.Mentioned(attribute, sets))
}
