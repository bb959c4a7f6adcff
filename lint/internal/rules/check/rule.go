// Package check is what the rules share: it runs them on a document, tells them
// what the specs say, and builds their findings and fixes.
package check

import (
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Level is how grave a finding is.
type Level string

// The levels. Only a config can say Off.
const (
	Error   Level = "error"
	Warning Level = "warning"
	Off     Level = "off"
)

// A Rule is one kind of fault. It has at least one of the checks.
type Rule struct {
	Name        string
	Level       Level
	Summary     string
	Explanation string
	Wrong       string // markup with the fault, for release 5.1
	Right       string // the same without it

	Document  func(*Pass)
	Component func(*Pass, *Component)
	Attribute func(*Pass, *Component, *Attribute)
	Script    func(*Pass, *Script)
	Style     func(*Pass, *Style) // for a stylesheet, a style attribute, and a script's uses of CSS
}

// A Finding is one fault.
type Finding struct {
	source.Span
	Rule    string
	Level   Level
	Message string
	Fix     *Fix
	Element *markup.Element // whose start tag an ignore comment would precede; may be nil
	Code    *markup.Code    // that it is in; may be nil
}
