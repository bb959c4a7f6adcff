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

// SpansOf returns what each edit replaces.
func SpansOf(edits []Edit) []Span {
	spans := make([]Span, len(edits))
	for i, edit := range edits {
		spans[i] = edit.Span
	}
	return spans
}

// Edit returns a copy of the file with edits made, which must be sorted and
// must not overlap. Only the new text is encoded: all other bytes are copied.
func (f *File) Edit(edits []Edit) (*File, error) {
	ranges := f.Ranges(SpansOf(edits))
	edited, copied := make([]byte, 0, len(f.Raw)), 0
	for i, edit := range edits {
		text := edit.Text
		if f.encoding != nil {
			var err error
			if text, err = f.encoding.NewEncoder().String(text); err != nil {
				return nil, fmt.Errorf("the file's encoding cannot hold %q: %w", edit.Text, err)
			}
		}
		edited = append(edited, f.Raw[copied:ranges[i].Start.Offset]...)
		edited = append(edited, text...)
		copied = ranges[i].End.Offset
	}
	return decode(append(edited, f.Raw[copied:]...), f.encoding, f.mark)
}
