package inventory

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const (
	module = "github.com/arcgistempl/arcgis-templ"
	self   = module + "/internal/inventory"
)

func TestRendererDoesNotLinkIt(t *testing.T) {
	list := exec.CommandContext(t.Context(), "go", "list", "-f", `{{.Name}} {{.ImportPath}} {{join .Deps " "}}`, module+"/render/...", module+"/components")
	out, err := list.Output()
	if err != nil || !strings.Contains(string(out), module+"/attrs") {
		t.Fatalf("go list gave %q: %v", out, err)
	}
	for line := range strings.Lines(string(out)) {
		if fields := strings.Fields(line); fields[0] != "main" && slices.Contains(fields[2:], self) {
			t.Errorf("%s links this package", fields[1])
		}
	}
}

func TestNothingRunsAtStartUp(t *testing.T) {
	again := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^$")
	again.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	out, err := again.CombinedOutput()
	if err != nil || !strings.Contains(string(out), "init os ") {
		t.Fatalf("the trace is %q: %v", out, err)
	}
	// Coverage registers its counters in every package.
	if testing.CoverMode() == "" && strings.Contains(string(out), "init "+self+" ") {
		t.Errorf("this package does work at start-up:\n%s", out)
	}
}
