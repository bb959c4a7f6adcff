package lint

import "github.com/arcgistempl/arcgis-templ/lint/internal/rules"

// A Rule describes one kind of fault.
type Rule struct {
	Name        string
	Severity    Severity // unless the config or a doubt changes it
	Summary     string   // one sentence
	Explanation string   // plain paragraphs
	Wrong       string   // markup with the fault, for release 5.1
	Right       string   // the same without it
}

// Rules returns all the rules.
func Rules() []Rule {
	var described []Rule
	for _, rule := range rules.All() {
		described = append(described, Rule{rule.Name, Severity(rule.Severity), rule.Summary, rule.Explanation, rule.Wrong, rule.Right})
	}
	return described
}
