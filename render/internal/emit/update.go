package emit

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"sync"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

// WriteUpdate writes an update as a template, which shows nothing and may stand
// anywhere, even between the rows of a table.
func WriteUpdate(w io.Writer, update script.Update) error {
	buf, err := appendPayload([]byte("<template"), update)
	if err != nil {
		return err
	}
	_, err = w.Write(append(buf, "></template>"...))
	return err
}

// EncodeProperty returns the value of a property of an element whose tag is not
// known. Some element of the release must have the property and take the value.
func EncodeProperty(release *components.Release, name string, raw any) (any, error) {
	tree, err := script.EncodeProperty(name, raw)
	if err != nil {
		return nil, err
	}
	if err := checkObject(name, raw); err != nil {
		return nil, err
	}
	owners := ownersIn(release)
	if len(owners[name]) == 0 {
		hint := ""
		if nearest := spell.Nearest(name, slices.Sorted(maps.Keys(owners))); nearest != "" {
			hint = fmt.Sprintf("; did you mean %q?", nearest)
		}
		return nil, fmt.Errorf("no component has the property %q in release %s%s", name, release.Name(), hint)
	}
	var refusal error
	for _, spec := range owners[name] {
		err := checkProperty(spec, spec.Property(name), raw)
		if err == nil {
			return tree, nil
		}
		refusal = cmp.Or(refusal, fmt.Errorf("on <%s>: %w", spec.Tag, err))
	}
	return nil, refusal
}

func checkProperty(spec *components.Element, member *components.Member, raw any) error {
	if member.ReadOnly {
		return errReadOnly
	}
	v, err := readProperty(member, raw)
	if err == nil {
		_, err = (&Tag{spec: spec}).prepare(destinationOf(member), v)
	}
	return err
}

var ownersByRelease sync.Map

// ownersIn returns the elements that have each property, views first. It
// leaves out a property that the reference omits if another element documents
// it, because the former takes any value.
func ownersIn(release *components.Release) map[string][]*components.Element {
	if known, ok := ownersByRelease.Load(release); ok {
		return known.(map[string][]*components.Element)
	}
	owners, documented := map[string][]*components.Element{}, map[string][]*components.Element{}
	for _, tag := range release.Tags() {
		spec := release.Element(tag)
		for _, member := range spec.Members {
			switch name := member.Property; {
			case name == "style": // The script refuses it, as a built-in property.
			case member.Undocumented || !spec.Documented:
				owners[name] = append(owners[name], spec)
			case TakesLayers(spec):
				documented[name] = slices.Insert(documented[name], 0, spec)
			default:
				documented[name] = append(documented[name], spec)
			}
		}
	}
	maps.Copy(owners, documented)
	ownersByRelease.Store(release, owners)
	return owners
}
