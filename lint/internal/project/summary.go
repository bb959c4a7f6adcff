package project

import (
	"bytes"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/goflow"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A Summary is what the rest of a project may need to know of one file.
type Summary struct {
	candidates []resolve.Candidate
	strays     []string
	putsLayers bool
	claim      target.Claim
	code       *bufferCode // of a templ file; the index does not ask for it

	// alone is set for a page that shares the browser only with what it links.
	alone bool
	links []link
	tags  []taggedID // of a page that is alone and has links
}

type taggedID struct{ id, tag string }

// Summarize returns the summary of a file. Only that of a templ file holds its text.
func Summarize(path string, document *markup.Document) *Summary {
	loaders := target.Loaders(document)
	summary := &Summary{claim: target.ClaimOf(document, loaders), alone: IsAlone(document), links: linksOf(document, loaders)}
	if summary.putsLayers = document.PutsLayers; document.Traits.EmbedsGo {
		summary.code = newBufferCode(path, document.Text)
	}
	for _, tag := range slices.Sorted(maps.Keys(document.Strays)) {
		summary.strays = append(summary.strays, strings.Clone(tag))
	}
	if summary.alone && len(summary.links) == 0 {
		return summary
	}
	for _, candidate := range resolve.Candidates(document) {
		if summary.alone {
			summary.tags = append(summary.tags, taggedID{strings.Clone(candidate.ID), strings.Clone(candidate.Tag)})
		} else {
			summary.candidates = append(summary.candidates, candidate.Detach(path))
		}
	}
	return summary
}

// Equivalent reports whether other files get the same findings from either summary.
func (s *Summary) Equivalent(other *Summary) bool {
	return other != nil && s.claim == other.claim && s.putsLayers == other.putsLayers &&
		slices.Equal(s.strays, other.strays) && slices.Equal(s.tags, other.tags) &&
		slices.EqualFunc(s.candidates, other.candidates, func(a, b resolve.Candidate) bool {
			return a.ID == b.ID && a.Tag == b.Tag && a.Spread == b.Spread && slices.Equal(a.Attributes, b.Attributes) &&
				reflect.DeepEqual(a.Arguments, b.Arguments)
		}) && s.code.equivalent(other.code)
}

// IsAlone reports whether a document is a static page that is no layout: it
// fetches no partials, and is not the first half of a page.
func IsAlone(document *markup.Document) bool {
	return document.Static() && !slices.ContainsFunc(document.Elements, func(element *markup.Element) bool {
		return element.Tag == "turbo-frame" || element.OpenAtEnd && element.Unclosed ||
			slices.ContainsFunc(element.Attributes, func(attribute markup.Attribute) bool {
				return strings.HasPrefix(strings.TrimPrefix(attribute.Name, "data-"), "hx-")
			})
	})
}

func isGoSource(name string) bool {
	return strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go") && !strings.HasSuffix(name, "_templ.go")
}

// summarizeFile returns the summary of a template or Go file, or nil if it has none.
func summarizeFile(path string, raw []byte, delimiters [2]string) *Summary {
	isGo := isGoSource(path)
	if isGo && !bytes.Contains(raw, []byte(goflow.RendererPath)) {
		return nil
	}
	file, err := source.Adopt(raw)
	if err != nil {
		return nil
	}
	var document *markup.Document
	if isGo {
		document, err = read.GoFile(file.Text)
	} else {
		dialect, _ := read.DialectOf(path)
		document, err = read.Tolerantly(file.Text, read.Options{Dialect: dialect, Delimiters: delimiters})
	}
	if err != nil {
		return nil
	}
	defer document.Recycle()
	summary := Summarize(path, document)
	summary.code = nil
	return summary
}
