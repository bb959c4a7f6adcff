package markup

import (
	"strings"
)

// IsVoid reports whether HTML gives an element no end tag.
func IsVoid(tag string) bool {
	switch tag {
	case "area", "base", "basefont", "bgsound", "br", "col", "embed", "frame", "hr", "img", "input", "keygen",
		"link", "meta", "param", "source", "track", "wbr":
		return true
	}
	return false
}

// IsCustom reports whether a tag is a custom element's.
func IsCustom(tag string) bool { return strings.IndexByte(tag, '-') > 0 }

func hasOptionalEnd(tag string) bool {
	switch tag {
	case "p", "li", "dt", "dd", "tr", "td", "th", "thead", "tbody", "tfoot", "caption", "colgroup",
		"option", "optgroup", "rb", "rp", "rt", "head", "body", "html":
		return true
	}
	return false
}

// ends reports whether a start tag ends an open element that may omit its end tag.
func ends(start, open string) bool {
	switch open {
	case "p":
		return EndsParagraph(start) || start == "tbody" || start == "td" || start == "th" || start == "tr"
	case "li":
		return start == "li"
	case "dt", "dd":
		return start == "dt" || start == "dd"
	case "td", "th", "caption", "colgroup":
		return start == "td" || start == "th" || start == "tr" || IsTableSection(start)
	case "tr":
		return start == "tr" || IsTableSection(start)
	case "thead", "tbody", "tfoot":
		return IsTableSection(start)
	case "option":
		return start == "option" || start == "optgroup"
	case "optgroup":
		return start == "optgroup"
	case "rb", "rp", "rt":
		return start == "rb" || start == "rp" || start == "rt"
	case "head":
		return start == "body"
	}
	return false
}

// EndsParagraph reports whether a start tag ends an open <p>.
func EndsParagraph(start string) bool {
	switch start {
	case "address", "article", "aside", "blockquote", "center", "dd", "details", "dialog", "div", "dl", "dt", "fieldset",
		"figcaption", "figure", "footer", "form", "h1", "h2", "h3", "h4", "h5", "h6", "header", "hgroup", "hr", "li",
		"main", "menu", "nav", "ol", "p", "pre", "search", "section", "summary", "table", "ul":
		return true
	}
	return false
}

// IsTableSection reports whether a tag groups the rows of a table.
func IsTableSection(tag string) bool { return tag == "thead" || tag == "tbody" || tag == "tfoot" }

// isPhrase reports whether an element, left open, ends with its paragraph or item.
func isPhrase(tag string) bool {
	switch tag {
	case "a", "b", "code", "em", "font", "i", "small", "span", "strong", "u":
		return true
	}
	return false
}

// HoldsForeign reports whether the children of an element are those of svg or math.
func HoldsForeign(element *Element) bool {
	switch element.Tag {
	case "svg", "math":
		return true
	case "foreignobject", "desc", "title", "mtext", "annotation-xml":
		return false
	}
	return element.Foreign
}
