package facts

// The browser suite shows that each pairing in this file fails as it says.

// A Nesting is what an item needs of its ancestors.
type Nesting struct {
	Owners  []string // the first is the one to advise
	Outer   []string // the owner's own parents, in which the item is surely out of place
	Failure string   // what happens without the owner

	// Event is set for an item that works alone as a link or a command, and fires this then too.
	Event string

	Direct         bool // a wrapper hides the item from its owner
	OnlyToSelect   bool // the item works alone, and the owner matters only if it selects
	HasOtherOwners bool // so that only a wrapper is a fault
}

// NestingOf returns what an element needs of its ancestors. It is zero for most.
func NestingOf(tag string) Nesting {
	switch tag {
	case "calcite-option":
		return Nesting{Owners: []string{"calcite-select", "calcite-option-group"}, Direct: true, Failure: "is never listed"}
	case "calcite-option-group":
		return Nesting{Owners: []string{"calcite-select"}, Direct: true, Failure: "is never listed"}
	case "calcite-segmented-control-item":
		return Nesting{Owners: []string{"calcite-segmented-control"}, Direct: true, Failure: "cannot be chosen"}
	case "calcite-dropdown-item":
		return Nesting{
			Owners: []string{"calcite-dropdown-group"}, Outer: []string{"calcite-dropdown", "calcite-split-button"},
			Failure: "is never selected", Event: "calciteDropdownItemSelect",
		}
	case "calcite-dropdown-group":
		return Nesting{Owners: []string{"calcite-dropdown"}, Direct: true, HasOtherOwners: true, Failure: "does not report what is selected"}
	case "calcite-tab-title":
		return Nesting{Owners: []string{"calcite-tab-nav"}, Outer: []string{"calcite-tabs"}, Direct: true, Failure: "selects no tab"}
	case "calcite-tab":
		return Nesting{Owners: []string{"calcite-tabs"}, Failure: "is never switched to"}
	case "calcite-combobox-item":
		return Nesting{Owners: []string{"calcite-combobox"}, Failure: "gives its value to nothing"}
	case "calcite-tree-item":
		return Nesting{Owners: []string{"calcite-tree"}, Failure: "is never selected"}
	case "calcite-accordion-item":
		return Nesting{Owners: []string{"calcite-accordion"}, Failure: "does not open when it is clicked"}
	case "calcite-stepper-item":
		return Nesting{Owners: []string{"calcite-stepper"}, Direct: true, Failure: "is never stepped to"}
	case "calcite-carousel-item":
		return Nesting{Owners: []string{"calcite-carousel"}, Direct: true, Failure: "is never shown"}
	case "calcite-table-row":
		return Nesting{Owners: []string{"calcite-table"}, Direct: true, Failure: "is not counted as a row"}
	case "calcite-table-cell", "calcite-table-header":
		return Nesting{Owners: []string{"calcite-table-row"}, Outer: []string{"calcite-table"}, Direct: true, Failure: "is not counted as a cell"}
	case "calcite-chip", "calcite-tile", "calcite-card":
		return Nesting{Owners: []string{tag + "-group"}, Direct: true, OnlyToSelect: true, Failure: "cannot be selected"}
	}
	return Nesting{}
}

// ChildInPlaceOf returns what a parent takes in place of a child that it ignores, or "".
func ChildInPlaceOf(parent, child string) string {
	switch parent + " " + child {
	case "calcite-select option", "calcite-option-group option", "calcite-select calcite-combobox-item":
		return "calcite-option"
	case "calcite-select optgroup":
		return "calcite-option-group"
	case "calcite-combobox option", "calcite-combobox calcite-option":
		return "calcite-combobox-item"
	case "select calcite-option":
		return "option"
	case "calcite-table tr", "calcite-table thead", "calcite-table tbody":
		return "calcite-table-row"
	case "calcite-table-row td":
		return "calcite-table-cell"
	case "calcite-table-row th":
		return "calcite-table-header"
	}
	return ""
}
