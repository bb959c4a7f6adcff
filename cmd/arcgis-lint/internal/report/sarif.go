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
		Text     string `json:"text"`
		Markdown string `json:"markdown,omitempty"`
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
		Deleted  sarifRegion `json:"deletedRegion"`
		Inserted sarifText   `json:"insertedContent"`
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
			ID: rule.Name, ShortDescription: sarifText{Text: rule.Summary}, FullDescription: sarifText{Text: rule.Explanation},
			Help: sarifText{
				Text:     fmt.Sprintf("%s\n\nWrong:\n%s\n\nRight:\n%s", rule.Explanation, rule.Wrong, rule.Right),
				Markdown: fmt.Sprintf("%s\n\nWrong:\n\n```html\n%s\n```\n\nRight:\n\n```html\n%s\n```", Markdown(rule.Explanation), rule.Wrong, rule.Right),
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
		RuleID: d.Rule, RuleIndex: new(s.indexes[d.Rule]), Level: d.Severity, Message: sarifText{Text: d.Message},
		Locations: locate(d.File, sarifRegion{d.Line, d.Column, d.EndLine, d.EndColumn}),
	}
	if d.Fix != nil {
		change := sarifChange{Artifact: result.Locations[0].Physical.Artifact}
		for _, edit := range d.Fix.Edits {
			deleted := sarifRegion{edit.Line, edit.Column, edit.EndLine, edit.EndColumn}
			change.Replacements = append(change.Replacements, sarifReplacement{deleted, sarifText{Text: edit.Text}})
		}
		result.Fixes = []sarifFix{{Description: sarifText{Text: d.Fix.Title}, Changes: []sarifChange{change}}}
		result.Fixes[0].Properties.Safe = d.Fix.Safe
	}
	s.add(encode(result))
}

func (s *sarifFormat) end(_ Summary, skipped []skip) {
	notifications := []sarifResult{}
	for _, file := range skipped {
		notifications = append(notifications,
			sarifResult{Level: lint.Error, Message: sarifText{Text: file.Reason}, Locations: locate(file.File, sarifRegion{})})
	}
	fmt.Fprintf(s.out, "],\n\"invocations\":[{\"executionSuccessful\":%t,\"toolExecutionNotifications\":%s}]}]}\n",
		len(skipped) == 0, encode(notifications))
}
