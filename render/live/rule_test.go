package live_test

import (
	"encoding/json"
	"errors"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

// The script's features/rule.test.js reads the same cases.
func TestGoTakesTheFeaturesThatTheScriptDoes(t *testing.T) {
	data, err := os.ReadFile("../../testdata/features.json")
	if err != nil {
		t.Fatal(err)
	}
	cases := decode[map[string]map[string]json.RawMessage](t, string(data))
	for verdict, want := range map[string]struct{ parses, renders bool }{
		"drawn": {true, true}, "placeless": {true, true}, "empty": {true, true}, "undrawable": {false, true}, "refused": {false, false},
	} {
		if len(cases[verdict]) == 0 {
			t.Errorf("no case is %s", verdict)
		}
		for name, text := range cases[verdict] {
			if _, err := live.ParseFeature(string(text)); (err == nil) != want.parses {
				t.Errorf("%s is %s, and ParseFeature gave %v", name, verdict, err)
			}
			collection := json.RawMessage(`{"type":"FeatureCollection","features":[` + string(text) + `]}`)
			if err := live.Update("map", live.Upsert("a", collection)).Render(t.Context(), io.Discard); (err == nil) != want.renders {
				t.Errorf("%s is %s, and Upsert gave %v", name, verdict, err)
			}
		}
	}
	refused(t, live.Update("map", live.Upsert("a", json.RawMessage(`{"type":"Topology"}`))), "but TopoJSON")
}

func TestAParserRefusesTextPastItsLimitUnread(t *testing.T) {
	for sound, c := range map[string]struct {
		limit int
		parse func(string) error
	}{
		"0,0,1,1":            {1 << 10, func(text string) error { _, err := live.ParseExtent(text); return err }},
		"[1]":                {10 << 20, func(text string) error { _, err := live.ParseIDs(text); return err }},
		`{"type":"Feature"}`: {10 << 20, func(text string) error { _, err := live.ParseFeature(text); return err }},
	} {
		full := sound + strings.Repeat(" ", c.limit-len(sound))
		if err := c.parse(full); err != nil {
			t.Errorf("%s at its limit: %v", sound, err)
		}
		if err := c.parse(full + " "); !errors.Is(err, live.ErrTooLarge) {
			t.Errorf("%s past its limit: %v", sound, err)
		}
		costly := "[" + strings.Repeat("1,", c.limit) + "1]"
		if allocations := testing.AllocsPerRun(1, func() { _ = c.parse(costly) }); allocations > 20 {
			t.Errorf("refusing took %v allocations", allocations)
		}
	}
}
