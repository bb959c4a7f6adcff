package main

import (
	"regexp"
	"strings"
	"testing"
)

func TestDescribeShowsTheInventory(t *testing.T) {
	for args, patterns := range map[string][]string{
		"calcite-action":        {`(?m)^text .* required`, `(?m)^icon .* icon name`, `METHODS\nsetFocus\n`, `SLOTS\n\(default\)\n`, `CSS PROPERTIES\n--calcite-action-`},
		"calcite-label":         {`(?m)^disabled +style only`},
		"calcite-notice":        {`no default slot`, `SLOTS\nactions-end\n`},
		"arcgis-map --sdk 4.33": {`METHODS\naddLayer\n`},
		"arcgis-unit-select":    {`(?m)^arcgis\w+ \(undocumented\)$`},
	} {
		got := command("", strings.Fields("describe "+args)...)
		for _, pattern := range patterns {
			if !regexp.MustCompile(pattern).MatchString(got.out) {
				t.Errorf("describe %s lacks %s:\n%s%s", args, pattern, got.out, got.err)
			}
		}
	}
}
