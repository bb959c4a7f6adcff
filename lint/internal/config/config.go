// Package config reads .arcgis-lint.json.
package config

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// Name is the name of a config file.
const Name = ".arcgis-lint.json"

// formatVersion is the only version of the format so far.
const formatVersion = 1

// A Config is a checked config file. The zero Config changes nothing.
type Config struct {
	Path       string
	Release    release.Version
	Severities map[string]check.Severity
	Manifests  []string // absolute paths
	Delimiters [2]string

	ignore, allow []string
}

type stored struct {
	Schema          string
	Version         *int
	Release         string
	Rules           map[string]check.Severity
	Ignore          []string
	Manifests       []string
	AllowAttributes []string
	Delimiters      []string
}

// Load reads the config at an absolute path.
func Load(file string) (*Config, error) {
	config, err := load(file)
	if err != nil {
		return nil, fmt.Errorf("config %s: %w", file, err)
	}
	return config, nil
}

func load(file string) (*Config, error) {
	text, err := source.Load(file)
	if err != nil {
		return nil, err
	}
	var values stored
	if err := decode(text, &values); err != nil {
		return nil, err
	}
	config := &Config{Path: file, Severities: values.Rules}
	if values.Release != "" {
		if config.Release, err = target.ParseRelease(values.Release); err != nil {
			return nil, err
		}
	}
	for _, manifest := range values.Manifests {
		if manifest = filepath.FromSlash(manifest); !filepath.IsAbs(manifest) {
			manifest = filepath.Join(filepath.Dir(file), manifest)
		}
		config.Manifests = append(config.Manifests, manifest)
	}
	return config, cmp.Or(checkSeverities(values.Rules), config.setPatterns(values), config.setDelimiters(values.Delimiters))
}

func decode(file *source.File, values *stored) error {
	var object map[string]json.RawMessage
	err := json.Unmarshal([]byte(file.Text), &object)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return file.ErrorAt(max(int(syntax.Offset)-1, 0), err)
	}
	if err != nil || object == nil {
		return errors.New("it must hold a JSON object")
	}
	const list = "a list of strings"
	fields := []struct {
		key, shape string
		into       any
	}{
		{"version", "a number", &values.Version},
		{"$schema", "a string", &values.Schema},
		{"release", `a string, such as "4.33"`, &values.Release},
		{"rules", "an object of rule names and levels", &values.Rules},
		{"ignore", list, &values.Ignore},
		{"manifests", list, &values.Manifests},
		{"allowAttributes", list, &values.AllowAttributes},
		{"delimiters", list, &values.Delimiters},
	}
	var keys []string
	for _, field := range fields {
		keys = append(keys, field.key)
		if raw, given := object[field.key]; given && json.Unmarshal(raw, field.into) != nil {
			return fmt.Errorf("%q must be %s", field.key, field.shape)
		}
		if values.Version != nil && *values.Version != formatVersion {
			return fmt.Errorf("it has format version %d, and this arcgis-lint reads version %d", *values.Version, formatVersion)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(object)) {
		if !slices.Contains(keys, key) {
			return fmt.Errorf("unknown key %q; %s", key, spell.Hint(key, keys))
		}
	}
	return nil
}

func checkSeverities(levels map[string]check.Severity) error {
	known := []string{string(check.Error), string(check.Warning), string(check.Off)}
	for _, rule := range slices.Sorted(maps.Keys(levels)) {
		if !slices.Contains(rules.Names(), rule) {
			return fmt.Errorf("unknown rule %q; %s", rule, spell.Hint(rule, rules.Names()))
		}
		if level := string(levels[rule]); !slices.Contains(known, level) {
			return fmt.Errorf("rule %s has the unknown level %q; %s", rule, level, spell.Hint(level, known))
		}
	}
	return nil
}

func (c *Config) setPatterns(values stored) error {
	for _, pattern := range slices.Concat(values.Ignore, values.AllowAttributes) {
		if pattern == "" || !doublestar.ValidatePattern(pattern) {
			return fmt.Errorf("%q is not a valid pattern", pattern)
		}
	}
	c.ignore = values.Ignore
	for _, pattern := range values.AllowAttributes {
		if strings.ContainsFunc(pattern, func(char rune) bool { return unicode.IsSpace(char) || char == '=' }) {
			return fmt.Errorf(`"allowAttributes" holds %q, which no attribute's name can match`, pattern)
		}
		c.allow = append(c.allow, strings.ToLower(pattern))
	}
	return nil
}

func (c *Config) setDelimiters(delimiters []string) error {
	if delimiters != nil && (len(delimiters) != 2 || slices.Contains(delimiters, "")) {
		return errors.New(`"delimiters" must be a left and a right one, such as ["[[", "]]"]`)
	}
	copy(c.Delimiters[:], delimiters)
	return nil
}

// IgnorePatterns returns the ignored paths, as lines of a .gitignore beside the config.
func (c *Config) IgnorePatterns() []string { return c.ignore }

// Allows reports whether a lower-case attribute may stand on any element.
func (c *Config) Allows(attribute string) bool {
	return slices.ContainsFunc(c.allow, func(pattern string) bool { return doublestar.MatchUnvalidated(pattern, attribute) })
}
