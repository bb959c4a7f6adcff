package check

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// TagsOf returns the tags that a script's element may have, or nil if any may be another.
func (p *Pass) TagsOf(element code.Element) []string {
	tags, known := p.memo.receivers[element]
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
	if p.memo.receivers == nil {
		p.memo.receivers = map[code.Element][]string{}
	}
	slices.Sort(tags)
	p.memo.receivers[element] = slices.Compact(tags)
	return p.memo.receivers[element]
}

func (p *Pass) tagsOfSubject(subject code.Subject) []string {
	if subject.Tag != "" {
		return []string{subject.Tag}
	}
	if subject.ID == "" {
		return nil
	}
	var tags []string
	for candidate := range p.Resolver().Own(subject.ID) {
		tags = append(tags, candidate.Tag)
	}
	if tags == nil && !p.Document.Static() {
		return p.Project.Tags(subject.ID)
	}
	return tags
}

// Receivers returns the components that a script's element may be, or nil unless
// the specs tell all about each.
func (p *Pass) Receivers(element code.Element) []*Component {
	var all []*Component
	for _, tag := range p.TagsOf(element) {
		c := new(Component)
		if !p.Describe(&markup.Element{Tag: tag}, c) || len(c.Specs) == 0 || c.Opaque {
			return nil
		}
		all = append(all, c)
	}
	return all
}

// Receiver is [Pass.Receivers] for an element that can have only one tag.
func (p *Pass) Receiver(element code.Element) *Component {
	if all := p.Receivers(element); len(all) == 1 {
		return all[0]
	}
	return nil
}

// ScriptAttribute returns what the specs say of the attribute that a script names, or nil if nothing.
func (p *Pass) ScriptAttribute(element code.Element, name code.Name) (*Component, *Attribute) {
	if name.Text == "" {
		return nil, nil
	}
	c, a := p.Receiver(element), new(Attribute)
	written := &markup.Attribute{Name: strings.ToLower(name.Text), Value: markup.Hole, Span: name.Span, NameEnd: name.End}
	if c == nil || !p.classify(c, written, a) {
		return nil, nil
	}
	if a.Kind == Miscased && strings.Contains(a.Name, "-") {
		a.Kind = Unheard // it is misspelt, and not the property's name
	}
	return c, a
}

// HasTag reports whether the document's markup has an element with a tag.
func (p *Pass) HasTag(tag string) bool { return p.ownTags()[tag] }

func (p *Pass) ownTags() map[string]bool {
	if p.memo.tags == nil {
		p.memo.tags = map[string]bool{}
		for _, element := range p.Document.Elements {
			p.memo.tags[element.Tag] = true
		}
	}
	return p.memo.tags
}

// ActsOnComponents reports whether a script does something to an element that the rules judge.
func (p *Pass) ActsOnComponents(script *Script) bool {
	judged := func(element code.Element) bool { return slices.ContainsFunc(p.TagsOf(element), p.Target.Judges) }
	return slices.ContainsFunc(script.Members, func(member code.Member) bool { return judged(member.On) })
}

// Updated returns the target of a call to live.Update.
func Updated(update *markup.Element) code.Element {
	if first := update.Arguments[0]; first.Kind == markup.UpdatedID {
		return code.Element{ID: first.Text}
	}
	return code.Element{}
}

// Named returns an element for a tag that code names.
func Named(tag code.Name) *markup.Element {
	return &markup.Element{Tag: strings.ToLower(tag.Text), Name: tag.Span, Unclosed: true}
}

// AsMarkup runs a check of markup on an element that a script creates.
func (p *Pass) AsMarkup(script *Script, tag code.Name, check func(*Pass, *Component)) {
	var c Component
	if p.Describe(Named(tag), &c) {
		p.AsScript(script, func() { check(p, &c) })
	}
}

// AsScript makes the findings of a check of markup those of a script. Only a fix
// that changes the name itself holds there.
func (p *Pass) AsScript(script *Script, check func()) {
	before := len(p.findings)
	check()
	for i := before; i < len(p.findings); i++ {
		finding := &p.findings[i]
		if finding.Element = script.Element; finding.Fix != nil && (len(finding.Fix.Edits) != 1 || finding.Fix.Edits[0].Span != finding.Span) {
			finding.Fix = nil
		}
	}
}
