package main

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
)

// The flags that Lumina, the framework of 4.32 and later, compiles into each class.
const (
	luminaReflects = 2
	luminaBoolean  = 4
	luminaNumber   = 8
	luminaReadOnly = 32
)

var (
	luminaEntry = regexp.MustCompile(`"([a-z0-9-]+)": \[\s*\(\) => import\("\./([^"]+)"\)(?:,\s*"([^"]*)")?`)
	slotName    = regexp.MustCompile(`<slot[^>]*? name=(?:"?([\w-]+)|\$\{[\w$]+\.(\w+)\})`)
)

// readLumina reads the manifest, then adds what the runtime registers beyond it.
func readLumina(files map[string]string) ([]*components.Element, error) {
	elements, err := components.ReadManifest(strings.NewReader(files[manifestFile]))
	if err != nil {
		return nil, err
	}
	entries := luminaEntry.FindAllStringSubmatch(files[luminaLoaderFile], -1)
	if len(entries) < len(elements) {
		return nil, errors.New("the loader lists fewer elements than the manifest; has its format changed?")
	}
	for _, entry := range entries {
		tag, source := entry[1], files["dist/"+entry[2]]
		if source == "" {
			return nil, fmt.Errorf("no source for %s at %s", tag, entry[2])
		}
		at := slices.IndexFunc(elements, func(e *components.Element) bool { return e.Tag == tag })
		if at < 0 {
			at = len(elements)
			elements = append(elements, &components.Element{Tag: tag})
		}
		properties, _, _ := strings.Cut(entry[3], ";")
		addRegistered(elements[at], properties, source)
		addRenderedSlots(elements[at], source)
	}
	return elements, nil
}

// addRegistered reads a list such as "icon,view:", where a colon marks a
// property with no attribute.
func addRegistered(element *components.Element, properties, source string) {
	_, declared, _ := strings.Cut(source, "properties = {")
	for entry := range strings.SplitSeq(properties, ",") {
		property, _, propertyOnly := strings.Cut(entry, ":")
		known := element.Property(property)
		if property == "" || known != nil && (propertyOnly || known.Attribute != "") {
			continue
		}
		member := components.Member{Property: property, Type: attrs.Type{Kind: attrs.Object}, Undocumented: true}
		flags, converted := luminaFlags(declared, property)
		member.ReadOnly = flags&luminaReadOnly != 0
		if !propertyOnly {
			member.Attribute = attrs.Kebab(property)
			member.Reflected = flags&luminaReflects != 0
			member.Type.Kind = attrs.String
			if !converted {
				member.Type.Kind = kindOf(flags&luminaBoolean != 0, flags&luminaNumber != 0)
			}
		}
		if known != nil {
			known.Attribute, known.Reflected, known.Type = member.Attribute, member.Reflected, member.Type
			known.Undocumented = true
		} else {
			element.Members = append(element.Members, member)
		}
	}
}

// luminaFlags also reports whether the property has options, which may
// include its own way of reading text.
func luminaFlags(declared, property string) (flags int, hasOptions bool) {
	match := regexp.MustCompile(`[ ,]` + regexp.QuoteMeta(property) + `: (\[?)(\d+)`).FindStringSubmatch(declared)
	if match == nil {
		return 0, false
	}
	flags, _ = strconv.Atoi(match[2])
	return flags, match[1] != ""
}

func kindOf(boolean, number bool) attrs.Kind {
	switch {
	case boolean:
		return attrs.Boolean
	case number:
		return attrs.Number
	}
	return attrs.String
}

// addRenderedSlots adds slots that the template has and the manifest omits.
// A name may be given through a table of constants in the same file.
func addRenderedSlots(element *components.Element, source string) {
	for _, match := range slotName.FindAllStringSubmatch(source, -1) {
		name := match[1]
		if key := match[2]; key != "" && strings.Contains(source, key+`: "`+attrs.Kebab(key)+`"`) {
			name = attrs.Kebab(key)
		}
		if name != "" && !slices.Contains(element.Slots, name) {
			element.Slots = append(element.Slots, name)
		}
	}
	slices.Sort(element.Slots)
}
