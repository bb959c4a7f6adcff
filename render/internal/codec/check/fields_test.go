package check

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/internal/rows"
)

// The script's checks/checks.test.js reads the same cases.
func TestGoFindsTheFieldsThatTheScriptDoes(t *testing.T) {
	var cases struct {
		Known  []string
		Faulty []json.RawMessage `json:"naming stauts"`
		Sound  []json.RawMessage
	}
	data, err := os.ReadFile("../../../../testdata/fields.json")
	if err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(data, &cases); err != nil || len(cases.Faulty) == 0 || len(cases.Sound) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	var table rows.Table
	for _, name := range cases.Known {
		table.Columns = append(table.Columns, rows.Column{Name: name})
	}
	check := func(text json.RawMessage) error {
		return checkFields(jsontree.Root("layer"), jsontree.ParseValid(text).(*jsontree.Object), table)
	}
	for _, text := range cases.Faulty {
		if err := check(text); err == nil || !strings.Contains(err.Error(), `"stauts"`) {
			t.Errorf("%s gave %v", text, err)
		}
	}
	for _, text := range cases.Sound {
		if err := check(text); err != nil {
			t.Errorf("%s gave %v", text, err)
		}
	}
}
