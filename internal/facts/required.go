package facts

// This file corrects what Esri's reference calls required.

// IsNeverNeeded reports whether an element works as well without a required attribute.
func IsNeverNeeded(tag, attribute string) bool {
	switch tag + " " + attribute {
	case "calcite-chip value", "calcite-block heading": // Calcite 3 stopped requiring these
		return true
	case "calcite-graph min", "calcite-graph max": // its data gives the range
		return true
	}
	return false
}

// StandIns returns the attributes that do the job of a required one.
func StandIns(tag, attribute string) []string {
	var others []string
	switch tag + " " + attribute {
	case "calcite-action text":
		others = []string{"label"}
	case "calcite-menu-item label":
		others = []string{"text"}
	case "calcite-combobox-item heading":
		others = []string{"value"}
	case "calcite-combobox-item text-label":
		others = []string{"heading"}
	}
	if NamesElement(attribute) {
		others = append(others, "aria-label", "aria-labelledby", "aria-hidden", "label-text")
	}
	return others
}

// NamesElement reports whether an attribute gives its element a name for screen readers.
func NamesElement(attribute string) bool {
	return attribute == "label" || attribute == "text" || attribute == "caption"
}

// TakesLabel reports whether a calcite-label can give a control its required label.
func TakesLabel(tag string) bool { return tag == "calcite-select" || tag == "calcite-combobox" }

// A Naming says when an element's content does the job of a required attribute.
type Naming uint8

// The ways in which content names an element.
const (
	NotByContent     Naming = iota
	ByText                  // if it is text alone
	ByContentInGroup        // if the element is in its own kind of group
)

// NamingOf returns when an element's content stands in for an attribute.
func NamingOf(tag, attribute string) Naming {
	switch tag + " " + attribute {
	case "calcite-chip label": // alone it is an image, and in a group a button
		return ByContentInGroup
	case "calcite-action text":
		return ByText
	}
	return NotByContent
}
