package livetest

import (
	"regexp"
	"strings"

	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

func read(response string) (all []Change, err error) {
	for _, markup := range documents(response) {
		for _, payload := range payloads(markup) {
			changes, err := changesOf(payload)
			if err != nil {
				return nil, err
			}
			all = append(all, changes...)
		}
	}
	return all, nil
}

// payloads uses the tokenizer, which also sees into the template of a Turbo stream.
func payloads(markup string) (found []string) {
	for tokens := html.NewTokenizer(strings.NewReader(markup)); tokens.Next() != html.ErrorToken; {
		token := tokens.Token()
		for _, attribute := range token.Attr {
			if token.Data == "template" && attribute.Key == script.Attribute {
				found = append(found, attribute.Val)
			}
		}
	}
	return found
}

var startsEvents = regexp.MustCompile(`^\s*(event|data|id|retry)?:`)

// documents returns the data of each server-sent event, or else the whole response.
// As in a browser, an event counts only once an empty line has ended it.
func documents(response string) (all []string) {
	if !startsEvents.MatchString(response) {
		return []string{response}
	}
	var data strings.Builder
	for line := range strings.Lines(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(response)) {
		if text, isData := strings.CutPrefix(line, "data:"); isData {
			data.WriteString(strings.TrimPrefix(text, " "))
		} else if line == "\n" {
			all = append(all, data.String())
			data.Reset()
		}
	}
	return all
}
