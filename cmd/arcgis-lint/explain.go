package main

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint"
)

func listRules() string {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, rule := range lint.Rules() {
		fmt.Fprintf(table, "%s\t%s\t%s\n", rule.Name, rule.Severity, rule.Summary)
	}
	table.Flush()
	return text.String()
}

func explain(name string) (string, error) {
	var names []string
	for _, rule := range lint.Rules() {
		if rule.Name == name {
			return fmt.Sprintf("%s (%s)\n\n%s\n\n%s\n\nWrong:\n\n%s\n\nRight:\n\n%s\n",
				rule.Name, rule.Severity, rule.Summary, rule.Explanation, indent(rule.Wrong), indent(rule.Right)), nil
		}
		names = append(names, rule.Name)
	}
	return "", fmt.Errorf("unknown rule %q; the nearest is %q, and arcgis-lint rules lists them all", name, spell.Closest(name, names))
}

func indent(text string) string { return "    " + strings.ReplaceAll(text, "\n", "\n    ") }
