package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/arcgistempl/arcgis-templ/lint"
)

// A list writes the items of a JSON array, one to a line.
type list struct {
	out     *bufio.Writer
	started bool
}

func (l *list) add(item string) {
	if l.started {
		fmt.Fprint(l.out, ",")
	}
	l.started = true
	fmt.Fprint(l.out, "\n  ", item)
}

// encode returns JSON that is as safe in a log as text output is.
func encode[T any](value T) string {
	var buffer strings.Builder
	encoder := json.NewEncoder(&buffer)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // our types hold only strings, numbers and booleans
	text := strings.ReplaceAll(strings.TrimSuffix(buffer.String(), "\n"), "##[", `##\u005b`)
	for {
		at := strings.IndexFunc(text, isControl)
		if at < 0 {
			return text
		}
		char, _ := utf8.DecodeRuneInString(text[at:])
		text = strings.ReplaceAll(text, string(char), fmt.Sprintf(`\u%04x`, char))
	}
}

type jsonFormat struct{ list }

func (j *jsonFormat) begin() { fmt.Fprint(j.out, `{"version":1,`+"\n"+`"diagnostics":[`) }

func (j *jsonFormat) finding(d lint.Diagnostic) { j.add(encode(d)) }

func (j *jsonFormat) end(summary Summary, gaps gaps) {
	fmt.Fprintf(j.out, "],\n\"skipped\":%s,\n", encode(gaps.skipped))
	if len(gaps.passedOver) > 0 {
		fmt.Fprintf(j.out, "\"passedOver\":%s,\n", encode(gaps.passedOver))
	}
	if len(gaps.oldRelease) > 0 {
		fmt.Fprintf(j.out, "\"oldRelease\":%s,\n", encode(gaps.oldRelease))
	}
	if len(gaps.baselines) > 0 {
		fmt.Fprintf(j.out, "\"baselines\":%s,\n", encode(gaps.baselines))
	}
	fmt.Fprintf(j.out, "\"summary\":%s}\n", encode(summary))
}
