package emit

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/corner"
)

// place returns the attribute that puts the element in slot. If only an
// arcgis-placement around it can, place opens one and returns nothing.
func (t *Tag) place(slot string) (attribute, value string) {
	position := corner.Position(slot)
	if position == "" {
		t.fail(source{name: "Slot"}, t.checkSlot(slot))
		return "slot", slot
	}
	if t.scope.page.Traits.ViewSlots || t.parentHas(slot) {
		return "slot", slot
	}
	if member := t.spec.Attribute("position"); member != nil && slices.Contains(member.Type.Values, position) {
		return "position", position
	}
	t.buf = append(t.buf, `<arcgis-placement position="`+position+`">`...)
	t.endTag += "</arcgis-placement>"
	return "", ""
}

// checkSlot judges a slot that is no corner. It cannot simply be held to the
// nearest ancestor's list: hand-written markup, which is not seen here, may
// stand between the two.
func (t *Tag) checkSlot(slot string) error {
	parent, release := t.scope.parent, t.scope.page.Release
	switch {
	case t.spec != div && t.parentHas(slot):
		return nil
	case t.spec == div, t.scope.inView && resemblesCorner(slot):
		return fmt.Errorf("%q is not a corner of a view; the corners are %s", slot, strings.Join(corner.Slots(), ", "))
	case parent == nil, !parent.Documented, slotsOf(release)[slot]:
		return nil
	}
	// No component has this slot. It is a fault if it is plainly meant for the
	// parent, and may otherwise belong to a custom element of the page's own.
	hint := wayOut(release, slot, partsOf(parent.Tag, func(e *components.Element) []string { return e.Slots }))
	if hint == "" {
		return nil
	}
	return fmt.Errorf("<%s> has no slot %q in release %s%s", parent.Tag, slot, release.Name(), hint)
}

var slotsByRelease sync.Map

// slotsOf returns the slots of all the elements of a release.
func slotsOf(release *components.Release) map[string]bool {
	if known, ok := slotsByRelease.Load(release); ok {
		return known.(map[string]bool)
	}
	slots := map[string]bool{}
	for _, tag := range release.Tags() {
		for _, slot := range release.Element(tag).Slots {
			slots[slot] = true
		}
	}
	slotsByRelease.Store(release, slots)
	return slots
}

func (t *Tag) parentHas(slot string) bool {
	return t.scope.parent != nil && slices.Contains(t.scope.parent.Slots, slot)
}

// resemblesCorner reports whether slot is two or more words for places, such
// as top-leading, left_top or topRight, or is the old position "manual".
func resemblesCorner(slot string) bool {
	rest := strings.ToLower(slot)
	if rest == corner.Manual || strings.HasPrefix(rest, "top-") || strings.HasPrefix(rest, "bottom-") {
		return true
	}
	places := []string{"top", "bottom", "upper", "lower", "left", "right", "start", "end", "leading", "trailing", "middle", "center"}
	for words := 0; ; words++ {
		rest = strings.TrimLeft(rest, "-_ ")
		at := slices.IndexFunc(places, func(place string) bool { return strings.HasPrefix(rest, place) })
		if at < 0 {
			return rest == "" && words > 1
		}
		rest = rest[len(places[at]):]
	}
}
