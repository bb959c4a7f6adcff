// Package baseline reads and writes the file of findings that a project has
// accepted for now, and tells those findings from new ones.
package baseline

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// An Entry is one recorded finding. It holds no position, message or severity,
// since those change while the fault stays. Users store entries, so how one is
// made is a part of the format.
type Entry struct {
	File string `json:"file"` // from the baseline's folder, with forward slashes
	Rule string `json:"rule"`
	Tag  string `json:"tag,omitempty"` // of the start tag that the finding is in
	Text string `json:"text"`

	// Context is a digest of that start tag, or else of the line. It only decides
	// which of several equal findings are the recorded ones.
	Context string `json:"context,omitempty"`
}

func compare(a, b Entry) int {
	return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Rule, b.Rule), cmp.Compare(a.Tag, b.Tag),
		cmp.Compare(a.Text, b.Text), cmp.Compare(a.Context, b.Context))
}

// NewEntry returns the entry of a finding in a text. element is the one whose
// start tag holds the finding, or nil.
func NewEntry(file, rule, text string, span source.Span, element *markup.Element) Entry {
	const reach = 500 // so that a minified page does not take quadratic time
	around := source.Span{Start: max(span.Start-reach, 0), End: min(span.Start+reach, len(text))}
	entry := Entry{File: file, Rule: rule}
	if element != nil {
		entry.Tag = strings.Clone(element.Tag)
		around = source.Span{Start: max(around.Start, element.StartTag.Start), End: min(around.End, element.StartTag.End)}
		if span.Start <= element.Name.Start && element.Name.End <= span.End {
			span = element.Name // a fault of the whole tag outlives changes to its attributes
		}
	} else {
		around.Start += strings.LastIndexAny(text[around.Start:span.Start], "\r\n") + 1
		if end := strings.IndexAny(text[span.Start:around.End], "\r\n"); end >= 0 {
			around.End = span.Start + end
		}
	}
	entry.Text = shorten(plain(span.Of(text)))
	entry.Context = digest(strings.ReplaceAll(plain(around.Of(text)), " ", ""))
	return entry
}

// plain evens out what formatters change: spacing, line ends and the kind of quotes.
func plain(text string) string {
	return strings.ReplaceAll(strings.Join(strings.Fields(text), " "), `"`, "'")
}

func shorten(text string) string {
	const most = 100
	chars := []rune(text)
	if len(chars) > most {
		return string(chars[:most]) + "…" + digest(text)
	}
	return string(chars) // a copy, which lets go of the file's text
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return fmt.Sprintf("%x", sum[:4])
}

// Match reports which of the found entries are recorded. Each recorded entry
// covers one finding: one with its context if there is any, and else the first.
func Match(recorded, found []Entry) []bool {
	known := make([]bool, len(found))
	left := map[Entry]int{}
	take := func(key func(Entry) Entry) {
		for i, entry := range found {
			if entry = key(entry); !known[i] && left[entry] > 0 {
				known[i] = true
				left[entry]--
			}
		}
	}
	for _, entry := range recorded {
		left[entry]++
	}
	take(func(entry Entry) Entry { return entry })

	anywhere := func(entry Entry) Entry {
		entry.Context, entry.Text = "", strings.ReplaceAll(entry.Text, " ", "")
		return entry
	}
	unmatched := left
	left = map[Entry]int{}
	for entry, count := range unmatched {
		left[anywhere(entry)] += count
	}
	take(anywhere)
	return known
}
