package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/components/internal/cem"
)

// The flags that Stencil, the framework of 4.30, 4.31 and Calcite 2, puts in its loader.
const (
	stencilNumber    = 2
	stencilBoolean   = 4
	stencilAttribute = 1 | stencilNumber | stencilBoolean | 8
	stencilProperty  = stencilAttribute | 16
	stencilMethod    = 64
	stencilReflects  = 512

	stencilShadow = 1 // of an element, where the others are of a member
)

var (
	stencilBundles = regexp.MustCompile(`bootstrapLazy\((?:JSON\.parse\((".*")\)|(\[.*\])), options\)`)
	declaredField  = regexp.MustCompile(`(?m)^\s+"(\w+)"\??: (.*);$`)
)

// readStencil takes names from the loader, and types from the documentation
// if the package has any, or else from its TypeScript declarations.
func readStencil(files map[string]string) ([]*components.Element, error) {
	elements, err := readStencilLoader(files[stencilLoaderFile])
	if err != nil {
		return nil, err
	}
	if files[stencilDocsFile] == "" {
		for _, element := range elements {
			addDeclaredTypes(element, files[stencilTypesFile])
		}
		return elements, nil
	}
	documented, err := readStencilDocs(files[stencilDocsFile])
	if err != nil {
		return nil, err
	}
	for i, registered := range elements {
		at := slices.IndexFunc(documented, func(e *components.Element) bool { return e.Tag == registered.Tag })
		if at < 0 {
			continue
		}
		elements[i] = documented[at]
		for _, member := range registered.Members {
			if elements[i].Property(member.Property) == nil {
				member.Undocumented = true
				elements[i].Members = append(elements[i].Members, member)
			}
		}
	}
	return elements, nil
}

// stencilEntries reads [[bundle, [[flags, tag, {property: [flags, attribute]}]]]].
func stencilEntries(source string) ([][3]json.RawMessage, error) {
	match := stencilBundles.FindStringSubmatch(source)
	if match == nil {
		return nil, errors.New("the loader has no list of bundles; has its format changed?")
	}
	text := match[2]
	if text == "" {
		var err error
		if text, err = strconv.Unquote(match[1]); err != nil {
			return nil, fmt.Errorf("the loader's list of bundles: %w", err)
		}
	}
	var bundles [][2]json.RawMessage
	if err := json.Unmarshal([]byte(text), &bundles); err != nil {
		return nil, err
	}
	var all [][3]json.RawMessage
	for _, bundle := range bundles {
		var entries [][3]json.RawMessage
		if err := json.Unmarshal(bundle[1], &entries); err != nil {
			return nil, err
		}
		all = append(all, entries...)
	}
	return all, nil
}

func readStencilLoader(source string) ([]*components.Element, error) {
	entries, err := stencilEntries(source)
	if err != nil {
		return nil, err
	}
	elements := make([]*components.Element, len(entries))
	for i, entry := range entries {
		if elements[i], err = registeredElement(entry[1], entry[2]); err != nil {
			return nil, err
		}
	}
	return elements, nil
}

func registeredElement(tag, members json.RawMessage) (*components.Element, error) {
	element := &components.Element{}
	if err := json.Unmarshal(tag, &element.Tag); err != nil || members == nil {
		return element, err
	}
	var flagsOf map[string][2]json.RawMessage
	if err := json.Unmarshal(members, &flagsOf); err != nil {
		return nil, err
	}
	for property, entry := range flagsOf {
		flags, err := strconv.Atoi(string(entry[0]))
		if err != nil {
			return nil, err
		}
		member := components.Member{Property: property, Type: attrs.Type{Kind: attrs.Object}}
		if flags&stencilAttribute != 0 {
			member.Attribute = cmp.Or(strings.Trim(string(entry[1]), `"`), property)
			member.Reflected = flags&stencilReflects != 0
			member.Type.Kind = kindOf(flags&stencilAttribute == stencilBoolean, flags&stencilAttribute == stencilNumber)
		}
		if flags&stencilProperty != 0 {
			element.Members = append(element.Members, member)
		}
	}
	return element, nil
}

// addDeclaredTypes reads enums and events from the last interface named after
// the element, which is the one that lists its event handlers.
func addDeclaredTypes(element *components.Element, declarations string) {
	name := strings.ReplaceAll(element.Tag, "-", "")
	blocks := regexp.MustCompile(`(?is)\n    interface `+name+` \{\n(.*?)\n    \}`).FindAllStringSubmatch(declarations, -1)
	if blocks == nil {
		return
	}
	element.Documented = true
	for _, field := range declaredField.FindAllStringSubmatch(blocks[len(blocks)-1][1], -1) {
		if event, ok := strings.CutPrefix(field[1], "onArcgis"); ok {
			element.Events = append(element.Events, "arcgis"+event)
		}
		member, declared := element.Property(field[1]), cem.Type{Text: field[2]}.Resolve()
		if member != nil && member.Attribute != "" && declared.Kind == attrs.Enum {
			member.Type = declared
		}
	}
	slices.Sort(element.Events)
}
