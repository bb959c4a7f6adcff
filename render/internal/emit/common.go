package emit

import (
	"fmt"
	"maps"
	"strings"

	"github.com/a-h/templ"
)

// Common holds the fields that every props struct has.
type Common struct {
	ID, Class, Style, Slot, Lang, Dir string

	Attrs templ.Attributes
	Props map[string]any
}

func (c *Common) field(attribute string) (name string, value *string) {
	switch attribute {
	case "id":
		return "ID", &c.ID
	case "class":
		return "Class", &c.Class
	case "slot":
		return "Slot", &c.Slot
	case "lang":
		return "Lang", &c.Lang
	case "dir":
		return "Dir", &c.Dir
	}
	return "", nil
}

// begin writes the tag's name and its common attributes.
func (t *Tag) begin(c *Common) {
	if t.spec == nil {
		t.err = unknownElement(t.scope.page.Release, t.name)
		return
	}
	if len(c.Props)+len(c.Attrs) > 0 {
		t.extras = true
		t.props = t.lift(c, "Props", c.Props)
		t.attrs = t.lift(c, "Attrs", c.Attrs)
	}
	if t.scope.parent == nil {
		t.scope.page.inherit(c)
	}
	var slotAttribute, slot string
	if c.Slot != "" || t.spec == div {
		slotAttribute, slot = t.place(c.Slot)
	}
	t.buf = append(append(t.buf, '<'), t.name...)
	if c.ID != "" {
		t.identify(c.ID)
	}
	t.own("Class", "class", c.Class)
	if c.Style != "" {
		t.own("Style", "style", cleanStyle(c.Style))
	}
	t.own("Slot", slotAttribute, slot)
	t.own("Lang", "lang", c.Lang)
	if c.Dir != "" {
		if dir := lowerASCII(c.Dir); dir != "ltr" && dir != "rtl" && dir != "auto" {
			t.fail(source{name: "Dir"}, fmt.Errorf(`%q is not one of "ltr", "rtl", "auto"`, c.Dir))
		}
		t.own("Dir", "dir", c.Dir)
	}
}

// identify compares id with the ancestors' only. One context may serve several
// documents, so an element written earlier need not be on this page.
func (t *Tag) identify(id string) {
	for s := t.scope; s != nil; s = s.outer {
		if s.parentID == id {
			t.fail(source{name: "ID"}, fmt.Errorf("%q is already the id of the <%s> around it", id, s.parent.Tag))
		}
	}
	t.id = id
	t.own("ID", "id", id)
}

func (t *Tag) own(field, attribute, text string) {
	if text != "" {
		t.attribute(source{name: field}, attribute, text)
	}
}

// lift moves the keys that stand for common fields into c, so that a slot or a
// class is treated alike however it was given. It returns the other keys.
func (t *Tag) lift(c *Common, in string, values map[string]any) map[string]any {
	rest, shared := values, true
	for _, key := range sortedKeys(values) {
		name, field := c.field(lowerASCII(key))
		if field == nil {
			continue
		}
		v, err := readAttribute(values[key])
		switch {
		case err != nil:
			t.fail(source{in, key}, err)
		case v.form == absent, v.form == off:
		case v.form != text:
			t.fail(source{in, key}, fmt.Errorf("want string, got %T", values[key]))
		case *field != "":
			t.fail(source{in, key}, fmt.Errorf("clashes with %s, which is set too", name))
		default:
			*field = v.text
		}
		if shared {
			rest, shared = maps.Clone(values), false
		}
		delete(rest, key)
	}
	return rest
}

// inherit gives an outermost element the page's locale and theme, unless it has its own.
func (p *Page) inherit(c *Common) {
	if c.Lang == "" {
		c.Lang = p.Lang
		if c.Dir == "" {
			c.Dir = p.Dir
		}
	}
	if p.Class != "" && !strings.Contains(c.Class, "calcite-mode-") {
		c.Class = strings.TrimSpace(c.Class + " " + p.Class)
	}
}
