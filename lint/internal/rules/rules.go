// Package rules holds the rules: a file for each, and their list in this one.
// What they share is in package check.
package rules

import "github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"

// All returns the rules, in the order in which they are documented and run.
func All() []*check.Rule { return all }

var all = []*check.Rule{
	selfClosingTag,
	unclosedElement,
	booleanValue,
	unresolvedReference,
	attributeCase,
	unknownElement,
	unknownAttribute,
	propertyOnly,
	readonlyAttribute,
	invalidValue,
	unknownIcon,
	missingAttribute,
	unknownSlot,
	missingSlot,
	misplacedElement,
	unknownEvent,
	unknownMember,
	unknownModule,
	missingImport,
	unreflectedAttribute,
	unknownCSSProperty,
	deadSelector,
	duplicateAttribute,
	duplicateID,
	missingView,
	deprecated,
	sdkScript,
	unusedIgnore,
}

// Names returns the names of the rules.
func Names() []string { return check.Names(all) }
