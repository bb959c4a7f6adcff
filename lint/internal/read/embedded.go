package read

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// An embeddedReader adds the markup that a script holds.
type embeddedReader struct {
	*markup.Builder
	piece *markup.Code
	jsx   runtime
}

func readEmbedded(builder *markup.Builder, piece *markup.Code, options Options) {
	if piece == nil || piece.Language != markup.Script {
		return
	}
	fragments, whole := code.Fragments(piece)
	if !whole {
		builder.Document.Unread = "the markup in its script could not be followed"
	}
	if len(fragments) == 0 {
		return
	}
	document := builder.Document
	r, inserts := embeddedReader{builder, piece, runtimeOf(piece.Masked, options)}, len(document.Inserts)
	for _, fragment := range fragments {
		fragment.Place = code.Apart
		r.add(fragment, piece.Element)
	}
	slices.Sort(document.Inserts[inserts:])
	slices.SortFunc(document.Comments, func(a, b source.Span) int { return a.Start - b.Start })
}

func (r embeddedReader) add(fragment *code.Fragment, parent *markup.Element) {
	if r.Err != nil {
		return
	}
	switch fragment.Place {
	case code.Apart:
		r.EnterScope()
		defer r.LeaveBranch()
		parent = r.addBlock(fragment.Span, parent)
	case code.Sometimes, code.Repeated:
		r.EnterBranch()
		defer r.LeaveBranch()
		if fragment.Place == code.Repeated {
			r.MarkLoop()
		}
	case code.Always:
	}
	if fragment.Kind == code.JSX {
		r.addJSX(fragment, parent)
	} else {
		r.addText(fragment, parent)
	}
}

// addBlock adds what stands for all that may be put around a span.
func (r embeddedReader) addBlock(span source.Span, parent *markup.Element) *markup.Element {
	edge := source.Span{Start: span.Start, End: span.Start}
	return r.Place(&markup.Element{Tag: markup.Block, StartTag: edge, Content: span, Branch: r.Branch()}, parent)
}
