package browser

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// Each row is known by a letter. Row c has NULL in every other field.
const whereRows = `
{"letter": "a", "name": "Straße 50%", "n": 1, "at": "2026-03-01T10:00:00.500Z", "due": "2026-03-01", "rate": "1.50"}
{"letter": "b", "name": "a_b [x] \\ !", "n": -2, "at": "2026-03-01T10:00:00.050Z", "due": "2026-02-28", "rate": "2"}
{"letter": "c", "name": null, "n": null, "at": null, "due": null}
{"letter": "d", "name": "O'Hara\naxb 500 ÄNG ΟΔΟΣ", "n": 3, "at": "2026-03-01T10:00:00.005Z", "due": "2026-03-02"}`

func whereLayer() layers.GeoJSON {
	var features []string
	for row := range strings.Lines(strings.TrimSpace(whereRows)) {
		features = append(features, `{"type":"Feature","geometry":{"type":"Point","coordinates":[0,0]},"properties":`+row+`}`)
	}
	return layers.GeoJSON{
		ID:   "rows",
		Data: []byte(`{"type":"FeatureCollection","features":[` + strings.Join(features, ",") + `]}`),
		Fields: []layers.Field{
			{Name: "letter", Type: "string"}, {Name: "name", Type: "string"}, {Name: "n", Type: "integer"},
			{Name: "at", Type: "date"}, {Name: "due", Type: "date-only"},
		},
	}
}

func TestWhereClausesMeanWhatTheySayInGo(t *testing.T) {
	var none []string
	after := func(ms time.Duration) time.Time {
		return time.Date(2026, 3, 1, 10, 0, 0, 0, time.UTC).Add(ms * time.Millisecond)
	}
	cases := []struct {
		clause string
		arg    any
		want   string
	}{
		{"name IN (?)", none, ""},
		{"name NOT IN (?)", none, "abcd"},
		{"NOT (name IN (?))", none, "abcd"},
		{"NOT name NOT IN (?) OR n = 1", none, "a"},
		{"n > 0 AND UPPER(name) || 'x' NOT IN (?)", none, "ad"},
		{"CASE WHEN n = 1 OR n = 3 THEN 1 ELSE 0 END NOT IN (?)", none, "abcd"},
		{"n IN (3, ?)", none, "d"},
		{"n NOT IN (?)", []*int{new(1), nil}, "bd"},
		{"n IN ?", []int{-2, 3}, "bd"},
		{"n != ?", 1, "bd"},
		{"n = -?", 2, "b"},
		{"n = -?", -3, "d"},
		{"n = 1-?", -2, "d"},
		{"n=?OR n=3", 1, "ad"},
		{"at = ?", after(500), "a"},
		{"at = ?", after(50), "b"},
		{"at > TIMESTAMP ?", after(10), "ab"},
		{"at IN (?)", []time.Time{after(500), after(5)}, "ad"},
		{"at < ?", time.Unix(1<<40, 0), "abd"},
		{"at > ?", time.Time{}, "abd"},
		{"due = DATE ?", time.Date(2026, 3, 1, 0, 0, 0, 0, time.FixedZone("", 3600)), "a"},
		{"name LIKE ?", live.Contains("50"), "ad"},
		{"name LIKE ?", live.Contains("50%"), "a"},
		{"name NOT LIKE ?", live.Contains("a_b"), "ad"},
		{"name LIKE ?", live.Contains(`[x] \ !`), "b"},
		{"name LIKE ?", live.Contains("O'H"), "d"},
		{"name LIKE ?", live.Contains(".*"), ""},
		{"name LIKE ?", live.Contains(strings.Repeat("%", 30)), ""},
		{"name LIKE ?", live.Contains(""), "abcd"},
		{"LOWER(name) LIKE LOWER(?)", live.Contains("äNg"), "d"},
		{"LOWER(name) LIKE LOWER(?)", live.Contains("STRAßE 50%"), "a"},
		{"UPPER(name) LIKE UPPER(?)", "str%", "a"},
		{"LOWER(name) LIKE LOWER(?)", live.Contains("ΟΔΟΣ"), "d"},
		{"UPPER(name) LIKE UPPER(?)", live.Contains("straße"), "a"},
		{"name LIKE ?", live.Contains("["), "b"},
		{"due = ?", "2026-03-01", "a"},
		{"due NOT IN (?)", []string{"2026-03-01", "2026-03-02"}, "b"},
		{"due < ?", after(0), "ab"},
		{"? BETWEEN due AND at", after(10), "ab"},
		{"at = ?", "2026-03-01", "abd"},
		{"at > ?", "2026-03-01T10:00", "abd"},
		{"at > ?", "2026-03-01", ""},
		{"rate IN (?)", []float64{1.5, 2}, "ab"},
		{"rate NOT IN (?)", []int{2}, "a"},
	}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := openInChicago(t, release, arcgis.Map(mapProps("map", whereLayer())))
			for i, c := range cases {
				where, err := live.Where(c.clause, c.arg)
				if err != nil {
					t.Fatal(err)
				}
				// The number tells when this clause has taken the place of the last, which may have matched the same.
				b.update(live.Filter("rows", fmt.Sprintf("%d > 0 AND (%s)", i+1, where)))
				b.want(fmt.Sprintf(`[parseInt(layer("rows").definitionExpression), (await names("rows", "letter")).replaceAll(" ", "")] // %q`, where), []any{i + 1, c.want})
			}
			b.wantQuiet()
		})
	}
}
