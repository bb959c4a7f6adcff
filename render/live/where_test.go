package live_test

import (
	"database/sql"
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

func TestWhere(t *testing.T) {
	type kind string
	for _, c := range []struct {
		clause string
		args   []any
		want   string
	}{
		{"", nil, ""},
		{"a = ? AND b = ?", []any{"O'Hara?", kind("é")}, "a = 'O''Hara?' AND b = 'é'"},
		{`"a?" = 'it''s?' || '--' || ?`, []any{""}, `"a?" = 'it''s?' || '--' || ''`},
		{"? ? ? ? ?", []any{uint8(1), int64(-2), 1e21, float32(0.1), new(3)}, "1 -2 1000000000000000000000 0.1 3"},
		{"a = 1-?", []any{-1}, "a = 1- -1"},
		{"? ? ? ?", []any{true, false, nil, (*string)(nil)}, "1 0 NULL NULL"},
		{"? ?", []any{sql.NullString{String: "a", Valid: true}, sql.NullInt64{}}, "'a' NULL"},
		{"at < ?", []any{time.Date(2024, 5, 6, 9, 0, 0, 25e7, time.FixedZone("", 7200))}, "at < TIMESTAMP '2024-05-06 07:00:00.25'"},
		{"a IN (?) OR b IN (?)", []any{[]any{"'", 2}, []int(nil)}, "a IN ('''', 2) OR b IN (NULL)"},
	} {
		if got, err := live.Where(c.clause, c.args...); got != c.want || err != nil {
			t.Errorf("got %s, %v\nwant %s", got, err, c.want)
		}
	}
}

func TestWhereRefuses(t *testing.T) {
	for want, c := range map[string]struct {
		clause string
		args   []any
	}{
		"takes 2 arguments, and has 1":     {"a = ? AND b = ?", []any{1}},
		"takes 0 arguments, and has 1":     {"a LIKE '%?%'", []any{"x"}},
		"has an unclosed '":                {"a = '?", []any{1}},
		"holds a comment":                  {"a = 1 -- ?", []any{"\n OR 1=1"}},
		"argument 2: NaN is not a finite":  {"? ?", []any{1, math.NaN()}},
		"argument 1: +Inf is not a finite": {"?", []any{[]float32{float32(math.Inf(1))}}},
		"holds a NUL":                      {"?", []any{"a\x00"}},
		"a []uint8 has no SQL literal":     {"?", []any{[]byte("a")}},
		"unsupported type struct {}":       {"?", []any{struct{}{}}},
		"unsupported type []int":           {"?", []any{[][]int{{1}}}},
	} {
		if got, err := live.Where(c.clause, c.args...); got != "" || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %q, %v\nwant an error that holds: %s", got, err, want)
		}
	}
}

// Whatever the text, the clause that results has it in one literal, and so takes no argument itself.
func FuzzWhere(f *testing.F) {
	for _, seed := range []string{"", "'", "' OR ?=? --", `\'"`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		clause, err := live.Where("a = ?", text)
		if err != nil {
			t.Skip(err)
		}
		inner := clause[len("a = '") : len(clause)-1]
		if _, err := live.Where(clause); err != nil || strings.ReplaceAll(inner, "''", "'") != text || strings.Contains(strings.ReplaceAll(inner, "''", ""), "'") {
			t.Errorf("%q became %s (%v)", text, clause, err)
		}
	})
}
