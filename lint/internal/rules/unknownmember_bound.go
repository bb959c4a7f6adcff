package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// checkBoundMembers is the part of unknown-member that judges the properties that a template binds.
func checkBoundMembers(p *check.Pass, c *check.Component) {
	hasDirectives := p.Document.TraitsOf(c.Element).HasDirectives
	for i := range c.Attributes {
		name, isBound := boundProperty(p, &c.Attributes[i], hasDirectives)
		if !isBound {
			continue
		}
		on, absence := absentMember(p, code.Element{Selector: c.Tag}, name.Text)
		if absence == nil || !strings.Contains(name.Text, "-") && isPagesOwn(p, on, code.Member{Name: name, Use: code.Write}, absence) {
			continue
		}
		// Any other name may be the input of a directive.
		if hasDirectives && absence.History == "" && (!p.MayGuess() || spell.Nearest(name.Text, membersOf(on, absence)) == "" ||
			p.Code.MentionedAnywhere(name.Text, code.Mention.DeclaresInput)) {
			continue
		}
		reportMember(p, c.Element, on, absence, name, "setting it does nothing")
	}
}

// boundProperty reads Angular's [name] and [(name)], and the .name of Lit and Vue.
func boundProperty(p *check.Pass, attribute *markup.Attribute, isAngular bool) (name code.Name, isBound bool) {
	name.Span = attribute.NameSpan()
	name.Text = p.Text(name.Span)
	if !isAngular || !strings.HasPrefix(name.Text, "[") {
		return name, attribute.Role == markup.AsProperty
	}
	name.Text = strings.Trim(name.Text, "[()]")
	name.Span = p.Document.Find(name.Text, &name.Span)
	// Angular and its forms give these a meaning of their own, as they do to [class.wide] and [attr.role].
	isAngulars := strings.ContainsAny(name.Text, ".@") || strings.HasPrefix(name.Text, "aria-") ||
		slices.Contains([]string{"class", "for", "readonly", "tabindex", "innerHtml", "minlength", "maxlength"}, name.Text)
	return name, !isAngulars
}
