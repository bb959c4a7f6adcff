package components

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
)

// This file checks the forms of values that manifests only call strings.

// ErrLatitudeFirst is wrapped by [Member.Check] for a point whose second
// number cannot be a latitude, while its first can. Only a map in a local
// projection could mean that.
var ErrLatitudeFirst = errors.New("longitude comes first")

func checkBoolean(attribute, text string) error {
	if text == "" || strings.EqualFold(text, attribute) {
		return nil
	}
	return fmt.Errorf("%q is not read, because a boolean attribute is true when present", text)
}

func checkPoint(text string) error {
	value, _ := attrs.Type{Kind: attrs.List, Item: attrs.Number}.Parse(text)
	point, _ := value.([]float64)
	if len(point) != 2 && len(point) != 3 {
		return fmt.Errorf(`%q is not longitude and latitude with a comma between, as in "-118.24, 34.05"`, text)
	}
	if second := math.Abs(point[1]); math.Abs(point[0]) <= 90 && second > 90 && second <= 180 {
		return fmt.Errorf("%q has a latitude of %v, beyond the pole; %w", text, point[1], ErrLatitudeFirst)
	}
	return nil
}

func checkItemID(text string) error {
	if text == "" || len(text) == 32 && strings.Trim(text, "0123456789abcdefABCDEF") == "" {
		return nil
	}
	return fmt.Errorf("%q is not a portal item id, which is 32 hexadecimal digits", text)
}

func checkGround(text string) error {
	if text == "" {
		return nil
	}
	_, err := attrs.Type{Kind: attrs.Enum, Values: facts.Grounds}.Parse(text)
	return err
}

// checkViewReference finds what makes querySelector throw without a selector
// parser, which the renderer should not have to link.
func checkViewReference(text string) error {
	if strings.TrimSpace(text) == "" {
		return errors.New("an empty reference names no map")
	}
	selector := text
	if !strings.ContainsAny(text, "#.[") {
		selector = "#" + text
	}
	selector, _, _ = strings.Cut(selector, "[")
	for i := range len(selector) {
		if selector[i] != '#' && selector[i] != '.' || i > 0 && selector[i-1] == '\\' {
			continue
		}
		if name := strings.TrimPrefix(selector[i+1:], "-"); name == "" || '0' <= name[0] && name[0] <= '9' {
			return fmt.Errorf("%q is not a valid CSS selector, where an id or class must start with a letter", text)
		}
	}
	return nil
}

func checkBasemap(text string) error {
	// A slash names a style of the basemap service, whose list is not ours to know.
	if text == "" || strings.Contains(text, "/") || slices.Contains(facts.Basemaps, text) {
		return nil
	}
	if slices.Contains(facts.LegacyBasemaps, text) {
		return fmt.Errorf(`%q is a basemap name that was removed in 4.32; use a style such as "arcgis/topographic"`, text)
	}
	return fmt.Errorf("%q is not a named basemap", text)
}

func checkLegacyBasemap(text string) error {
	if slices.Contains(facts.LegacyBasemaps, text) {
		return nil
	}
	return checkBasemap(text)
}
