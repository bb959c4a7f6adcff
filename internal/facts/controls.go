package facts

// IsUnnamedControl reports whether a user edits an element of Calcite's that has no name in a form.
func IsUnnamedControl(tag string) bool {
	return tag == "calcite-date-picker" || tag == "calcite-color-picker"
}

// EventInPlaceOfInput returns how the event ends that a control fires in place of
// a native input event. It returns "" where the native one leaves the control.
func EventInPlaceOfInput(tag string) (suffix string) {
	switch tag {
	case "calcite-slider":
		return "Input"
	case "calcite-switch", "calcite-checkbox":
		return "Change"
	}
	return ""
}

// PostsLabelForValue reports whether an element with no value attribute gives its label to its form.
func PostsLabelForValue(tag string) bool { return tag == "calcite-option" }
