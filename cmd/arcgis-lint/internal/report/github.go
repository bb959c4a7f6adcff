package report

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint"
)

// githubFormat writes the workflow commands that GitHub shows as annotations.
type githubFormat struct{ out *bufio.Writer }

var (
	githubData     = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	githubProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

func escapeData(text string) string { return Printable(githubData.Replace(text)) }

func escapeProperty(text string) string { return Printable(githubProperty.Replace(text)) }

func (githubFormat) begin() {}

func (g githubFormat) finding(d lint.Diagnostic) {
	place := fmt.Sprintf("line=%d,endLine=%d", d.Line, d.EndLine)
	if d.Line == d.EndLine { // GitHub refuses columns on a range of lines
		place += fmt.Sprintf(",col=%d,endColumn=%d", d.Column, d.EndColumn)
	}
	fmt.Fprintf(g.out, "::%s file=%s,%s,title=%s::%s\n", d.Severity, escapeProperty(d.File), place, d.Rule, escapeData(d.Message))
}

func (g githubFormat) end(summary Summary, gaps gaps) {
	for _, file := range gaps.skipped {
		fmt.Fprintf(g.out, "::error file=%s,title=not checked::%s\n", escapeProperty(file.File), escapeData(file.Reason))
	}
	for _, note := range gaps.notes() {
		fmt.Fprintf(g.out, "::notice title=not checked in full::%s\n", escapeData(note))
	}
	fmt.Fprintln(g.out, summary)
	for _, line := range gaps.written() {
		fmt.Fprintln(g.out, line)
	}
}
