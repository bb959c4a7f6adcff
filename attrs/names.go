// Package attrs converts between the two forms of a web component's input:
// the attribute, which is kebab-case text in markup, and the property, which
// is a camelCase typed value in JavaScript.
//
// The renderer and the linter both convert through this package, so what one
// writes the other accepts.
package attrs

import "strings"

// Kebab returns the attribute name for a property name: "itemId" becomes
// "item-id". As in the components' runtime, a run of capitals is one word, less
// its last if lower case follows: "returnZEnabled" becomes "return-z-enabled".
func Kebab(property string) string {
	var name strings.Builder
	name.Grow(len(property) + 4)
	for i := range len(property) {
		c := property[i]
		if isUpper(c) {
			if i > 0 && (!isUpper(property[i-1]) || i+1 < len(property) && isLower(property[i+1])) {
				name.WriteByte('-')
			}
			c += 'a' - 'A'
		}
		name.WriteByte(c)
	}
	return name.String()
}

// Camel returns the property name for an attribute name: "item-id" becomes
// "itemId". A dash that no lower-case letter follows is kept.
func Camel(attribute string) string {
	var name strings.Builder
	name.Grow(len(attribute))
	for i := 0; i < len(attribute); i++ {
		c := attribute[i]
		if c == '-' && i > 0 && i+1 < len(attribute) && isLower(attribute[i+1]) {
			i++
			c = attribute[i] - ('a' - 'A')
		}
		name.WriteByte(c)
	}
	return name.String()
}

func isUpper(c byte) bool { return 'A' <= c && c <= 'Z' }
func isLower(c byte) bool { return 'a' <= c && c <= 'z' }
