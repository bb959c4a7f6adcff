// Package check is what all rules need: it runs them on a document, tells them
// what the specs say, and gathers their findings.
package check

import (
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/suppress"
)

// A Severity is how grave a finding is.
type Severity string

// The severities. Only a config can say Off.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Off     Severity = "off"
)

// A Rule is one kind of fault. It has at least one of the checks.
type Rule struct {
	Name        string
	Severity    Severity
	Summary     string
	Explanation string
	Wrong       string // markup with the fault, for release 5.1
	Right       string // the same without it

	Document  func(*Pass)
	Component func(*Pass, *Component)
	Attribute func(*Pass, *Component, *Attribute)
	Script    func(*Pass, *scripts.Script)
	Style     func(*Pass, *scripts.Style) // for a stylesheet, a style attribute, and a script's uses of CSS

	// Suppressions runs last, when it is known which ignore comments were used.
	Suppressions func(*Pass, suppress.Suppressions)
}

// Names returns the names of some rules.
func Names(rules []*Rule) []string {
	names := make([]string, len(rules))
	for i, rule := range rules {
		names[i] = rule.Name
	}
	return names
}
