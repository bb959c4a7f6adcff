package e2e

import (
	"cmp"
	"net/url"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"
	"github.com/santhosh-tekuri/jsonschema/v6"
	"golang.org/x/tools/txtar"
)

func validate(t *testing.T, schema, instance string) error {
	t.Helper()
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	parsed, err := jsonschema.UnmarshalJSON(strings.NewReader(schema))
	if err := cmp.Or(err, compiler.AddResource("schema.json", parsed)); err != nil {
		t.Fatal(err)
	}
	value, err := jsonschema.UnmarshalJSON(strings.NewReader(instance))
	if err != nil {
		t.Fatalf("%v in %s", err, instance)
	}
	return compiler.MustCompile("schema.json").Validate(value)
}

// faultyProject holds every case of testdata, and files that cannot be checked.
func faultyProject(t *testing.T) string {
	t.Helper()
	files := map[string]string{
		".git/HEAD": "", "a é#1:%.html": "<arcgis-map/>", "binary.html": "\x00", "clean/page.html": "",
		"App.astro": "<arcgis-map/>", "old.html": `<script src="https://js.arcgis.com/4.28/"></script><arcgis-map></arcgis-map>`,
	}
	archives, _ := filepath.Glob(filepath.Join(repository, "testdata/cases/*.txtar"))
	for _, archive := range archives {
		for _, file := range txtar.Parse([]byte(read(t, archive))).Files {
			files[filepath.Join(filepath.Base(archive), file.Name)] = string(file.Data)
		}
	}
	return write(t, t.TempDir(), files)
}

func TestJSONFitsItsSchema(t *testing.T) {
	schema, project := read(t, repository, "docs/schemas/output.schema.json"), faultyProject(t)
	for _, path := range []string{".", "clean", "missing"} {
		if err := validate(t, schema, lint(project, "--format", "json", path)); err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
	output := lint(project, "--format", "json")
	for rule := range strings.Lines(lint(project, "rules")) {
		if name := strings.Fields(rule)[0]; !strings.Contains(output, `"rule":"`+name+`"`) {
			t.Errorf("the output that was validated has no %s", name)
		}
	}
	if validate(t, schema, strings.Replace(output, `"endOffset"`, `"end"`, 1)) == nil {
		t.Error("the schema lets a field be renamed")
	}
}

func TestSARIFFitsItsSchema(t *testing.T) {
	// The library keeps the standard's schema in a constant that it does not export.
	folder := strings.TrimSpace(run(t, ".", "go", "list", "-f", "{{.Dir}}", reflect.TypeFor[sarif.Report]().PkgPath()))
	source := read(t, folder, "schema.go")
	schema, project := source[strings.Index(source, "`")+1:strings.LastIndex(source, "`")], faultyProject(t)
	for _, path := range []string{".", project, "clean", "missing"} {
		if err := validate(t, schema, lint(project, "--format", "sarif", path)); err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
	output := lint(project, "--format", "sarif", "a é#1:%.html")
	if validate(t, schema, strings.Replace(output, `"deletedRegion"`, `"region"`, 1)) == nil {
		t.Error("the schema lets a field be renamed")
	}
	report, err := sarif.FromString(output)
	if err != nil {
		t.Fatal(err)
	}
	result := report.Runs[0].Results[0]
	address, _ := url.Parse(*result.Locations[0].PhysicalLocation.ArtifactLocation.URI)
	rule := report.Runs[0].Tool.Driver.Rules[result.RuleIndex]
	if inserted := *result.Fixes[0].ArtifactChanges[0].Replacements[0].InsertedContent.Text; inserted != "></arcgis-map>" ||
		filepath.Clean(address.Path) != "a é#1:%.html" || *rule.ID != *result.RuleID || *rule.Help.Text == "" {
		t.Errorf("the result is wrong: %s", output)
	}
}

func TestTheConfigSchemaAgreesWithTheCommand(t *testing.T) {
	schema := read(t, repository, "docs/schemas/config.schema.json")
	configs := map[string]bool{
		`{}`: true, `{"release": "5.2"}`: true, `{"release": "4.29"}`: true, snippets(t, "docs/linting.md", "json")[0]: true,
		`{"relase": "4.33"}`: false, `{"release": 4.33}`: false, `{"release": "newest"}`: false, `{"version": 2}`: false,
		`{"rules": {"nothing": "off"}}`: false, `{"rules": {"deprecated": "warn"}}`: false,
		`{"delimiters": ["[["]}`: false, `{"ignore": "dist"}`: false, `{"allowAttributes": [""]}`: false,
	}
	for rule := range strings.Lines(lint(".", "rules")) {
		configs[`{"rules": {"`+strings.Fields(rule)[0]+`": "off"}}`] = true
	}
	for config, valid := range configs {
		project := write(t, t.TempDir(), map[string]string{".arcgis-lint.json": config, "page.html": "", "elements/custom-elements.json": `{"modules": []}`})
		taken := strings.Contains(lint(project, "--format", "json"), `"skipped":[]`)
		if err := validate(t, schema, config); taken != valid || (err == nil) != valid {
			t.Errorf("%s: the command takes it: %t; the schema says %v", config, taken, err)
		}
	}
}
