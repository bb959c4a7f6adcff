// Package corner holds the one table of a view's corners.
package corner

// Releases whose views have no slots call a corner a position.
var table = [...]struct{ slot, position string }{
	{"top-left", "top-left"},
	{"top-right", "top-right"},
	{"bottom-left", "bottom-left"},
	{"bottom-right", "bottom-right"},
	{"top-start", "top-leading"},
	{"top-end", "top-trailing"},
	{"bottom-start", "bottom-leading"},
	{"bottom-end", "bottom-trailing"},
}

// Manual is the position that is no corner: the page places the widget with CSS.
const Manual = "manual"

// Slots returns the corners as slots.
func Slots() []string {
	var slots []string
	for _, row := range table {
		slots = append(slots, row.slot)
	}
	return slots
}

// Positions returns the values of a position attribute: the fixed corners,
// [Manual], then the corners that follow the direction of writing.
func Positions() []string {
	var fixed, directed []string
	for _, row := range table {
		if row.position == row.slot {
			fixed = append(fixed, row.position)
		} else {
			directed = append(directed, row.position)
		}
	}
	return append(append(fixed, Manual), directed...)
}

// Slot returns the slot that a position became, or "" if none did.
func Slot(position string) string {
	for _, row := range table {
		if row.position == position {
			return row.slot
		}
	}
	return ""
}

// Position returns what a slot was as a position, or "" if it is no corner.
func Position(slot string) string {
	for _, row := range table {
		if row.slot == slot {
			return row.position
		}
	}
	return ""
}
