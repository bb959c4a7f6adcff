package source

import "fmt"

// A Span is a range of a file's text. End is exclusive.
type Span struct{ Start, End int }

// Of returns the span's part of text.
func (s Span) Of(text string) string { return text[s.Start:s.End] }

// Holds reports whether an offset is in the span or at its end.
func (s Span) Holds(offset int) bool { return s.Start <= offset && offset <= s.End }

// An Edit replaces a span with new text.
type Edit struct {
	Span
	Text string
}

// Apply returns the file's bytes with edits made, which must be sorted and
// must not overlap. Only the new text is encoded: all other bytes are copied.
func (f *File) Apply(edits []Edit) ([]byte, error) {
	offsets := make([]int, 0, 2*len(edits))
	for _, edit := range edits {
		offsets = append(offsets, edit.Start, edit.End)
	}
	positions := f.Locate(offsets)
	edited, copied := make([]byte, 0, len(f.Raw)), 0
	for i, edit := range edits {
		text := edit.Text
		if f.encoding != nil {
			var err error
			if text, err = f.encoding.NewEncoder().String(text); err != nil {
				return nil, fmt.Errorf("the file's encoding cannot hold %q: %w", edit.Text, err)
			}
		}
		edited = append(edited, f.Raw[copied:positions[2*i].Offset]...)
		edited = append(edited, text...)
		copied = positions[2*i+1].Offset
	}
	return append(edited, f.Raw[copied:]...), nil
}
