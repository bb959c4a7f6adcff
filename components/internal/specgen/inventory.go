package main

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/facts"
	traits "github.com/arcgistempl/arcgis-templ/internal/release"
)

// An inventory gathers the tables of package inventory. Its comments say what they hold.
type inventory struct {
	methods, members, events, required, defaultSlots, styledBy, cssOf list // by tag
	deprecatedMethods, deprecatedSlots, withParts                     list
	exports, files, brings, deprecatedWidgets                         list

	allEvents, withDetail, modules, cssDefined, cssRead, iconFiles, icons list

	spellings map[string]string // of icons in kebab case, by file
}

// A list holds the releases of each key, as a set of bits.
type list map[string]uint32

func (l *list) add(in uint32, prefix string, names ...string) {
	if *l == nil {
		*l = list{}
	}
	for _, name := range names {
		if name != "" {
			(*l)[prefix+name] |= in
		}
	}
}

var (
	emitter      = regexp.MustCompile(`this\.((?:arcgis|calcite)[A-Z]\w*) = (?:/\* @__PURE__ \*/ )?[\w$]+\(`)
	namedEmitter = regexp.MustCompile(`createEvent\(this, "(\w+)"`)
	dispatched   = regexp.MustCompile(`(?:new CustomEvent\(|[eE]vent\w* = )["']((?:arcgis|calcite)[A-Z]\w*)["']`)
	assigned     = regexp.MustCompile(`this\.([A-Za-z_]\w*) = `)
	declared     = regexp.MustCompile(`(?m)^(?:  |    )(?:async |get |set )?([A-Za-z_]\w*)\(.*\{`)
	marksPart    = regexp.MustCompile(`[\s"'{,](?:part=["'$\w]|exportparts)|h\("[\w-]+", \{[^}]*\bpart:`)
	reactive     = regexp.MustCompile(`[{,] (\w+): \[?\d`)
)

// captures returns the first group of each match.
func captures(pattern *regexp.Regexp, text string) []string {
	var found []string
	for _, match := range pattern.FindAllStringSubmatch(text, -1) {
		found = append(found, match[1])
	}
	return found
}

func (v *inventory) addElements(release int, elements specs) {
	in := uint32(1) << release
	for tag, element := range elements {
		if !strings.HasPrefix(tag, "arcgis-") && !strings.HasPrefix(tag, "calcite-") {
			continue
		}
		c, key := element.class, tag+" "
		events := slices.Concat(element.Events, captures(namedEmitter, c.source), slices.DeleteFunc(captures(emitter, c.source), func(name string) bool {
			return element.Property(name) != nil || strings.HasSuffix(name, "Ref")
		}))
		v.events.add(in, key, events...)
		v.allEvents.add(standsFor(release, element.Package), "", events...)
		v.withDetail.add(standsFor(release, element.Package), "", slices.DeleteFunc(slices.Clone(events), c.emitsBare)...)
		v.methods.add(in, key, c.methods...)
		v.deprecatedMethods.add(in, key, c.deprecatedMethods...)
		v.deprecatedSlots.add(in, key, c.deprecatedSlots...)
		if marksPart.MatchString(c.around) {
			v.withParts.add(in, "", tag)
		}
		v.required.add(in, key, c.required...)
		v.cssOf.add(in, key, c.cssProperties...)
		if c.defaultSlot {
			v.defaultSlots.add(in, "", tag)
		}
		_, properties, _ := strings.Cut(c.source, "this.properties = ")
		properties, _, _ = strings.Cut(properties, "\n")
		for _, name := range slices.Concat(captures(assigned, c.source), captures(declared, c.source), captures(reactive, properties)) {
			if element.Property(name) == nil && !slices.Contains(c.methods, name) && !slices.Contains(events, name) && !isKeyword(name) {
				v.members.add(in, key, name)
			}
		}
		v.styledBy.add(in, key, slices.Collect(maps.Keys(c.styledBy))...)
	}
}

// emitsBare reports whether a class emits an event, and never with a detail. The
// code is asked because the manifests call some events void that have one.
func (c *class) emitsBare(event string) bool {
	call := "." + event + ".emit("
	return strings.Contains(c.source, call+")") && strings.Count(c.around, call) == strings.Count(c.around, call+")")
}

// isKeyword tells the statements that look like a method, and the methods that every element has.
func isKeyword(name string) bool {
	return slices.Contains([]string{"constructor", "connectedCallback", "disconnectedCallback", "render", "super", "if", "for", "switch", "while"}, name)
}

// standsFor returns the releases that a package's names count in: its own, and
// those in which the package exists and could not be read.
func standsFor(release int, npmPackage string) uint32 {
	in := uint32(1) << release
	for i, other := range pins {
		exists := traits.Named(other.name).HasPackage(npmPackage)
		if exists && !slices.ContainsFunc(other.packages, func(pin string) bool { return strings.HasPrefix(pin, npmPackage+"@") }) {
			in |= 1 << i
		}
	}
	return in
}

func (v *inventory) addPackage(release int, pin string, files map[string]string) {
	name, _ := splitPin(pin)
	in := standsFor(release, name)
	var sources []string
	for file, text := range files {
		if isSource(file) {
			sources = append(sources, text)
			if strings.Contains(text, "vent") {
				v.allEvents.add(in, "", captures(dispatched, text)...)
				v.withDetail.add(in, "", captures(dispatched, text)...)
			}
		}
		if name == "@esri/calcite-components" {
			v.addIcon(in, file)
		}
	}
	// A sibling of another release was built against another Calcite, so only its own names count.
	v.addCSS(1<<release, "--", sources)
	v.addCSS(in, "--arcgis-", sources)
}

// addCore also returns the elements that each module defines.
func (v *inventory) addCore(release int, pin string) (map[string][]string, error) {
	isModule := func(name string) bool {
		return strings.HasSuffix(name, ".js") && unlisted(facts.CorePackage, name) == ""
	}
	isSource := func(name string) bool {
		return isModule(name) || strings.HasSuffix(name, "/main.css") || strings.HasSuffix(name, "/view.css")
	}
	files, err := download(pin, func(name string) bool { return isSource(name) || name == packageFile || isWidgetTypes(name) })
	if err != nil {
		return nil, err
	}
	var sources []string
	defines := coreDefines(files)
	for name, text := range files {
		if isSource(name) {
			sources = append(sources, text)
		}
		// A module with no types is not for projects to import.
		if module, isTypes := strings.CutSuffix(name, ".d.ts"); isTypes {
			v.brings.add(1<<release, module+" ", defines[module]...)
			v.addWidget(release, module, text)
		}
	}
	v.addCSS(1<<release, "--", sources)
	return defines, v.addPaths(release, facts.CorePackage, files)
}
