package report

import (
	"fmt"
	"net/url"
	"path/filepath"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint"
)

// sarifFormat writes SARIF 2.1.0.
type sarifFormat struct {
	list
	version string
	indexes map[string]int // of the rules
}

type (
	sarifText struct {
		Text     sarifMessage `json:"text"`
		Markdown sarifMessage `json:"markdown,omitempty"`
	}
	sarifContent struct {
		Text string `json:"text"`
	}
	sarifRule struct {
		ID               string    `json:"id"`
		ShortDescription sarifText `json:"shortDescription"`
		FullDescription  sarifText `json:"fullDescription"`
		Help             sarifText `json:"help"`
		Configuration    struct {
			Level lint.Severity `json:"level"`
		} `json:"defaultConfiguration"`
	}
	sarifArtifact struct {
		URI string `json:"uri"`
	}
	sarifRegion struct {
		StartLine   int `json:"startLine"`
		StartColumn int `json:"startColumn"`
		EndLine     int `json:"endLine"`
		EndColumn   int `json:"endColumn"`
	}
	sarifLocation struct {
		Physical struct {
			Artifact sarifArtifact `json:"artifactLocation"`
			Region   sarifRegion   `json:"region,omitzero"`
		} `json:"physicalLocation"`
	}
	sarifReplacement struct {
		Deleted  sarifRegion  `json:"deletedRegion"`
		Inserted sarifContent `json:"insertedContent"`
	}
	sarifChange struct {
		Artifact     sarifArtifact      `json:"artifactLocation"`
		Replacements []sarifReplacement `json:"replacements"`
	}
	sarifFix struct {
		Description sarifText     `json:"description"`
		Changes     []sarifChange `json:"artifactChanges"`
		Properties  struct {
			Safe bool `json:"safe"`
		} `json:"properties"`
	}
	// A sarifResult without its rule is a notification.
	sarifResult struct {
		RuleID    string          `json:"ruleId,omitempty"`
		RuleIndex *int            `json:"ruleIndex,omitempty"`
		Level     lint.Severity   `json:"level"`
		Message   sarifText       `json:"message"`
		Locations []sarifLocation `json:"locations"`
		Fixes     []sarifFix      `json:"fixes,omitempty"`
	}
)

func (s *sarifFormat) begin() {
	s.indexes = map[string]int{}
	var rules []sarifRule
	for i, rule := range lint.Rules() {
		s.indexes[rule.Name] = i
		described := sarifRule{
			ID: rule.Name, ShortDescription: plain(rule.Summary), FullDescription: plain(rule.Explanation),
			Help: sarifText{
				Text:     plain(fmt.Sprintf("%s\n\nWrong:\n%s\n\nRight:\n%s", rule.Explanation, rule.Wrong, rule.Right)).Text,
				Markdown: doubleBraces(fmt.Sprintf("%s\n\nWrong:\n\n```html\n%s\n```\n\nRight:\n\n```html\n%s\n```", Markdown(rule.Explanation), rule.Wrong, rule.Right)),
			},
		}
		described.Configuration.Level = rule.Severity
		rules = append(rules, described)
	}
	fmt.Fprintf(s.out, `{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{
"tool":{"driver":{"name":"arcgis-lint","version":%s,"rules":%s}},
"columnKind":"utf16CodeUnits","newlineSequences":["\r\n","\n","\r"],
"results":[`, encode(s.version), encode(rules))
}

// A sarifMessage is a format, in which single braces mark placeholders.
type sarifMessage string

func doubleBraces(text string) sarifMessage {
	return sarifMessage(strings.ReplaceAll(strings.ReplaceAll(text, "{", "{{"), "}", "}}"))
}

// plain returns a message that reads as text does, with no placeholder or link in it.
func plain(text string) sarifText {
	if strings.Contains(text, "](") {
		text = strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`).Replace(text)
	}
	return sarifText{Text: doubleBraces(text)}
}

// Markdown returns plain text as Markdown that reads the same.
func Markdown(text string) string { return strings.NewReplacer("<", `\<`, "*", `\*`).Replace(text) }

func locate(file string, region sarifRegion) []sarifLocation {
	address := url.URL{Path: file}
	if filepath.IsAbs(filepath.FromSlash(file)) {
		address = url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(file, "/")}
	}
	var location sarifLocation
	location.Physical.Artifact.URI, location.Physical.Region = address.String(), region
	return []sarifLocation{location}
}

func (s *sarifFormat) finding(d lint.Diagnostic) {
	result := sarifResult{
		RuleID: d.Rule, RuleIndex: new(s.indexes[d.Rule]), Level: d.Severity, Message: plain(d.Message),
		Locations: locate(d.File, sarifRegion{d.Line, d.Column, d.EndLine, d.EndColumn}),
	}
	if d.Fix != nil {
		change := sarifChange{Artifact: result.Locations[0].Physical.Artifact}
		for _, edit := range d.Fix.Edits {
			deleted := sarifRegion{edit.Line, edit.Column, edit.EndLine, edit.EndColumn}
			change.Replacements = append(change.Replacements, sarifReplacement{deleted, sarifContent{edit.Text}})
		}
		result.Fixes = []sarifFix{{Description: plain(d.Fix.Title), Changes: []sarifChange{change}}}
		result.Fixes[0].Properties.Safe = d.Fix.Safe
	}
	s.add(encode(result))
}

func (s *sarifFormat) end(_ Summary, gaps gaps) {
	notifications := []sarifResult{}
	notify := func(level lint.Severity, prefix string, files []skip) {
		for _, file := range files {
			notifications = append(notifications, sarifResult{Level: level, Message: plain(prefix + file.Reason), Locations: locate(file.File, sarifRegion{})})
		}
	}
	notify(lint.Error, "", gaps.skipped)
	notify("note", "passed over: ", gaps.passedOver)
	notify("note", "only a few rules ran: ", gaps.oldRelease)
	// Hidden findings are left out, since not every service honours a result's suppressions.
	for _, baseline := range gaps.baselines {
		notify("note", "", []skip{{baseline.File, baseline.describe()}})
	}
	fmt.Fprintf(s.out, "],\n\"invocations\":[{\"executionSuccessful\":%t,\"toolExecutionNotifications\":%s}]}]}\n",
		len(gaps.skipped) == 0, encode(notifications))
}
