// Package rules holds the rules, one to a file, and runs them on a document.
package rules

import (
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/source"
)

// A Level is how grave a finding is.
type Level string

// The levels. Only a config can say Off.
const (
	Error   Level = "error"
	Warning Level = "warning"
	Off     Level = "off"
)

// A Rule is one kind of fault. It has at least one of the three checks.
type Rule struct {
	Name        string
	Level       Level
	Summary     string
	Explanation string
	Wrong       string // markup with the fault, for release 5.1
	Right       string // the same without it

	document  func(*Pass)
	component func(*Pass, *Component)
	attribute func(*Pass, *Component, *Attribute)
}

// All returns the rules, in the order in which they are documented and run.
func All() []*Rule { return all }

var all = []*Rule{
	selfClosingTag, unclosedElement, booleanValue, unresolvedReference, attributeCase, unknownElement,
	unknownAttribute, propertyOnly, readonlyAttribute, invalidValue, unknownSlot, duplicateAttribute, duplicateID,
	missingView, deprecated, sdkScript, unusedIgnore,
}

// Names returns the names of the rules.
func Names() []string { return names }

var names = func() []string {
	names := make([]string, len(all))
	for i, rule := range all {
		names[i] = rule.Name
	}
	return names
}()

// A Finding is one fault.
type Finding struct {
	source.Span
	Rule    string
	Level   Level
	Message string
	Fix     *Fix
	Element *markup.Element // whose start tag an ignore comment would precede; may be nil
}
