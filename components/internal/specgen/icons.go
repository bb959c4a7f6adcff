package main

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/icon"
)

var (
	iconAsset = regexp.MustCompile(`^dist/(?:cdn|calcite)/assets/icon/(\w+?)(?:16|24|32)(F?)\.json$`)
	iconImage = regexp.MustCompile(`^icons/(.+)-(?:16|24|32)(-f)?\.svg$`)
	iconWord  = regexp.MustCompile(`[0-9]+[A-Z]?|[A-Za-z][a-z]*`)
)

func newInventory() (*inventory, error) {
	files, err := download(iconSpellings, func(string) bool { return false })
	if err != nil {
		return nil, fmt.Errorf("%s: %w", iconSpellings, err)
	}
	v := &inventory{spellings: map[string]string{}}
	for name := range files {
		if match := iconImage.FindStringSubmatch(name); match != nil {
			spelling := match[1] + match[2]
			file := icon.File(spelling)
			v.spellings[file] = min(spelling, cmp.Or(v.spellings[file], spelling))
		}
	}
	return v, nil
}

func (v *inventory) addIcon(in uint32, path string) {
	match := iconAsset.FindStringSubmatch(path)
	if match == nil {
		return
	}
	file := match[1] + match[2]
	v.iconFiles.add(in, "", file)
	// An icon that was withdrawn has no spelling in the newest package.
	derived := strings.ToLower(strings.Join(iconWord.FindAllString(file, -1), "-"))
	v.icons.add(in, "", cmp.Or(v.spellings[file], derived))
}
