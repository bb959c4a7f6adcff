package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/agnivade/levenshtein"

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
	return "", fmt.Errorf("unknown rule %q; the nearest is %q, and arcgis-lint rules lists them all", name, nearest(name, names))
}

func indent(text string) string { return "    " + strings.ReplaceAll(text, "\n", "\n    ") }

// nearest prefers a name that holds the word, as "arcgis-legend" does "legend".
func nearest(word string, names []string) string {
	distance := func(name string) int {
		if strings.Contains(name, word) {
			return len(name) - 1000
		}
		return levenshtein.ComputeDistance(word, name)
	}
	return slices.MinFunc(names, func(a, b string) int { return cmp.Compare(distance(a), distance(b)) })
}
