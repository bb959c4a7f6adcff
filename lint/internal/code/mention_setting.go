package code

import "github.com/arcgistempl/arcgis-templ/lint/internal/lazy"

// This file follows an element, by the text alone, from where a script finds it to where it changes it.

var (
	assignedVariable = lazy.Pattern(`([\w$]+)\s*(?::[^=]*)?=[^=]*$`)
	receiverVariable = lazy.Pattern(`([\w$]+)[!?]?\.(?:setAttribute\(.)?$`)
)

func firstGroup(match []string) string {
	if match == nil {
		return ""
	}
	return match[1]
}

// Variable returns the variable that is given the expression which holds the word, or "".
func (m Mention) Variable() string {
	return firstGroup(assignedVariable().FindStringSubmatch(m.Before))
}

// Receiver returns the variable whose property or attribute the word is, or "".
func (m Mention) Receiver() string {
	return firstGroup(receiverVariable().FindStringSubmatch(m.Before))
}

// Sets reports whether a property or an attribute of this name is given a value here.
func (m Mention) Sets() bool { return m.WritesMember() || m.argumentOf("setAttribute") }

// PrecedesSetting reports whether the next lines set a property or an attribute.
func (m Mention) PrecedesSetting(name string) bool {
	for next := range Mentions(m.following, name) {
		if next.Sets() {
			return true
		}
	}
	return false
}
