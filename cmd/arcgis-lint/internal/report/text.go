package report

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/arcgistempl/arcgis-templ/lint"
)

type textFormat struct {
	out    *bufio.Writer
	colour bool
}

// Parameters of ANSI's escape sequence for colours.
const (
	bold   = "1"
	faint  = "2"
	red    = "1;31"
	yellow = "1;33"
)

func (t textFormat) paint(style, text string) string {
	if !t.colour {
		return text
	}
	return "\x1b[" + style + "m" + text + "\x1b[0m"
}

func (textFormat) begin() {}

func (t textFormat) finding(d lint.Diagnostic) {
	style := red
	if d.Severity == lint.Warning {
		style = yellow
	}
	place := Printable(fmt.Sprintf("%s:%d:%d:", d.File, d.Line, d.Column))
	if strings.HasPrefix(strings.TrimSpace(place), "::") {
		place = "./" + place // the message could complete a command for GitHub
	}
	fmt.Fprintf(t.out, "%s %s %s %s\n",
		t.paint(bold, place), t.paint(style, string(d.Severity)+":"), Printable(d.Message), t.paint(faint, "["+d.Rule+"]"))

	shown := func(text string) string { return Printable("|" + strings.ReplaceAll(text, "\t", "    "))[1:] }
	before, through := d.Excerpt.Before, d.Excerpt.Before+d.Excerpt.Fault
	start, number := columns(shown(before)), strconv.Itoa(d.Line)
	fmt.Fprintf(t.out, "  %s %s\n", t.paint(faint, number+" |"), shown(through+d.Excerpt.After))
	fmt.Fprintf(t.out, "  %s %s%s\n", t.paint(faint, strings.Repeat(" ", len(number))+" |"),
		strings.Repeat(" ", start), t.paint(style, strings.Repeat("^", max(columns(shown(through))-start, 1))))
}

func (t textFormat) end(summary Summary, gaps gaps) {
	if summary.Files+summary.Skipped > 0 || summary.tally != nil && summary.Gone > 0 {
		fmt.Fprintln(t.out, summary)
	}
	for _, note := range append(gaps.written(), gaps.notes()...) {
		fmt.Fprintln(t.out, note)
	}
}

// columns returns the width of text on a terminal.
func columns(text string) int {
	total := 0
	for _, char := range text {
		switch kind := width.LookupRune(char).Kind(); {
		case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
			total += 2
		case !unicode.In(char, unicode.Mn, unicode.Cf):
			total++
		}
	}
	return total
}
