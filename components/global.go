package components

import "strings"

// IsGlobal reports whether an attribute, named in lower case, may stand on any
// element: it belongs to HTML itself, or to a library such as htmx, Alpine,
// Vue or Angular.
func IsGlobal(name string) bool {
	switch name {
	case "accesskey", "anchor", "autocapitalize", "autocorrect", "autofocus", "class", "contenteditable",
		"dir", "draggable", "elementtiming", "enterkeyhint", "exportparts", "hidden", "id", "inert", "inputmode",
		"is", "itemid", "itemprop", "itemref", "itemscope", "itemtype", "lang", "nonce", "part", "popover",
		"role", "slot", "spellcheck", "style", "tabindex", "title", "translate", "virtualkeyboardpolicy",
		"writingsuggestions", "xmlns":
		return true
	case "hydrated", "calcite-hydrated", "defer-hydration": // the components' runtime writes these
		return true
	case "key", "ref", "i18n":
		return true
	}
	if name == "" {
		return false
	}
	if strings.ContainsAny(name, ":.@[(*#?_$") {
		return true
	}
	if prefix, _, dashed := strings.Cut(name, "-"); dashed {
		switch prefix {
		case "aria", "data", "hx", "sse", "ws", "x", "v", "ng", "i18n", "up", "fx", "phx", "on", "bind":
			return true
		}
		return false
	}
	return len(name) > 4 && strings.HasPrefix(name, "on")
}
