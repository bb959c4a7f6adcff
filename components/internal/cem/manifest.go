// Package cem decodes the parts of a Custom Elements Manifest that specs need.
package cem

import (
	"cmp"
	"encoding/json"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
)

// A Manifest is a whole custom-elements.json.
type Manifest struct {
	Modules []struct {
		Path         string
		Declarations []Class
		Exports      []struct {
			Kind, Name  string
			Declaration Reference
		}
	}
}

// A Class is a declaration: an element, or a class or mixin that one extends.
type Class struct {
	Name, TagName string
	Superclass    Reference
	Mixins        []Reference
	Deprecated    Deprecation
	Members       []Field
	Attributes    []Field
	Slots, Events []Named

	// Partial is true when it inherits from a class that the manifest lacks.
	Partial bool `json:"-"`

	at place
}

// Named is a slot or an event.
type Named struct{ Name string }

// A Field is a class member or an attribute.
type Field struct {
	Kind, Name, Privacy        string
	Attribute, FieldName       string
	Static, Reflects, ReadOnly bool
	Type                       Type
	Default                    Literal
	Deprecated                 Deprecation
}

// A Deprecation is either a flag or a note.
type Deprecation struct {
	Is   bool
	Text string
}

// UnmarshalJSON takes a boolean or a string.
func (d *Deprecation) UnmarshalJSON(data []byte) error {
	if data[0] != '"' {
		return json.Unmarshal(data, &d.Is)
	}
	err := json.Unmarshal(data, &d.Text)
	d.Is = d.Text != "false"
	return err
}

// A Literal is JavaScript source text.
type Literal string

// UnmarshalJSON also takes bare values, which some analyzers write.
func (l *Literal) UnmarshalJSON(data []byte) error {
	if data[0] != '"' {
		*l = Literal(data)
		return nil
	}
	return json.Unmarshal(data, (*string)(l))
}

// Text returns the literal as attribute text, or "" for any other expression.
func (l Literal) Text() string {
	source := strings.TrimSpace(string(l))
	if text, ok := unquote(source); ok {
		return text
	}
	if isNumber(source) || source == "true" || source == "false" {
		return source
	}
	return ""
}

func isNumber(source string) bool {
	_, err := strconv.ParseFloat(source, 64)
	return err == nil && !strings.ContainsAny(source, "IiNn")
}

func unquote(source string) (string, bool) {
	if len(source) < 2 || source[0] != '"' && source[0] != '\'' || source[len(source)-1] != source[0] {
		return "", false
	}
	text := source[1 : len(source)-1]
	return text, !strings.ContainsAny(text, source[:1]+`\`)
}

// Fields returns the public properties, each joined with its attribute.
func (c *Class) Fields() []Field {
	var fields []Field
	index := map[string]int{}
	for _, field := range c.Members {
		_, repeated := index[field.Name]
		if repeated || field.Name == "" || field.Kind == "method" || field.Static || cmp.Or(field.Privacy, "public") != "public" {
			continue
		}
		field.Attribute = strings.ToLower(field.Attribute)
		index[field.Name] = len(fields)
		fields = append(fields, field)
	}
	joined := map[string]bool{"": true}
	for _, attribute := range c.Attributes {
		name := strings.ToLower(attribute.Name)
		if joined[name] {
			continue
		}
		joined[name] = true
		property := cmp.Or(attribute.FieldName, attrs.Camel(attribute.Name))
		if _, ok := index[property]; !ok {
			index[property] = len(fields)
			fields = append(fields, Field{Name: property})
		}
		field := &fields[index[property]]
		field.Attribute = name
		field.Reflects = field.Reflects || attribute.Reflects
		field.Default = cmp.Or(field.Default, attribute.Default)
		field.Deprecated = cmp.Or(field.Deprecated, attribute.Deprecated)
		if attribute.Type.Text != "" {
			field.Type = attribute.Type
		}
	}
	return fields
}
