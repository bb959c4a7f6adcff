package code

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Fragment is markup in a script: a JSX element, or a text that reaches the page.
type Fragment struct {
	source.Span
	Kind  FragmentKind
	Place Place
	Inner []*Fragment // its children, and the markup in its expressions, in order

	// Tag has the spans of a JSX element and its attributes, and no names or values.
	Tag     markup.Element
	Wrapper string // the name under which a package of React wrappers exports the tag
	Inserts []int  // where the expressions among its children start

	// Texts holds the stretches that are written out, without their quotes.
	Texts []source.Span

	sum int // tells one sum of texts from another: it is past the first quote
}

// A FragmentKind says what reads a fragment in the browser.
type FragmentKind uint8

// The kinds of fragment.
const (
	JSX FragmentKind = iota
	HTML
	Lit
	Angular
)

// A Place says how a fragment stands in the markup around it.
type Place uint8

// The places of fragments.
const (
	Apart     Place = iota // where it goes is not known
	Always                 // it is a child
	Sometimes              // it is a child under a condition
	Repeated               // it is a child for each item of a list
)

// Fragments returns the markup in a script, if that may hold components. It keeps
// the script's translation in the piece. What does not parse has none: [ReadScript] says why.
func Fragments(piece *markup.Code) (found []*Fragment, whole bool) {
	if !mayHoldComponents(piece.Masked) {
		return nil, true
	}
	w, err := parseScript(piece)
	if err != nil {
		return nil, true
	}
	piece.Translation = w.translation
	s := w.scanner()
	if found = s.script(); s.lost || len(s.starts) > 0 {
		return nil, false
	}
	return found, true
}

func mayHoldComponents(text string) bool {
	for _, sign := range []string{"<arcgis-", "<calcite-", "-components-react", "onArcgis", "onCalcite", "onarcgis", "oncalcite"} {
		if strings.Contains(text, sign) {
			return true
		}
	}
	return false
}
