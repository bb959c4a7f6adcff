package live_test

import (
	"database/sql"
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

func TestWhere(t *testing.T) {
	type kind string
	var none []string
	midnight := time.Date(2026, 3, 1, 0, 0, 0, 0, time.FixedZone("", 3600))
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
		{"at < ?", []any{time.Date(2024, 5, 6, 9, 0, 0, 25e7, time.FixedZone("", 7200))}, "at < TIMESTAMP '2024-05-06 07:00:00.250'"},
		{"a IN (?) OR b IN (?)", []any{[]any{"'", 2}, []int(nil)}, "a IN ('''', 2) OR 1 = 0"},
		{"a NOT IN (?) AND not(b in (?))", []any{none, none}, "1 = 1 AND not(1 = 0)"},
		{`x=1 OR NOT lower("a b" || ?) not in(?)AND y=2`, []any{"(", none}, "x=1 OR NOT 1 = 1 AND y=2"},
		{"a BETWEEN 1 AND 2 AND CASE WHEN a = 1 OR b = 2 THEN 'AND' ELSE c END IN (?)", []any{none}, "a BETWEEN 1 AND 2 AND 1 = 0"},
		{"CASE WHEN end IN (?) THEN 1 END = 1", []any{none}, "CASE WHEN 1 = 0 THEN 1 END = 1"},
		{"a IN (?,abs(1), ?) OR a NOT IN (?, ?)", []any{none, none, none, []*int{nil}}, "a IN (abs(1)) OR 1 = 1"},
		{"a NOT IN ? OR a IN ?", []any{[]any{1, nil}, none}, "a NOT IN (1) OR 1 = 0"},
		{"a = ? OR a = COALESCE(?)", []any{none, []any{nil, 1}}, "a = NULL OR a = COALESCE(NULL, 1)"},
		{"a != '!='", nil, "a <> '!='"},
		{" \n", nil, ""},
		{"a BETWEEN-?AND -? OR pop_?=+?", []any{1, -2, 2020, -3}, "a BETWEEN-1 AND 2 OR pop_2020=-3"},
		{"? ? ?", []any{new(float32(0.1)), json.Number("12.50"), json.Number("1 OR 1")}, "0.1 12.50 '1 OR 1'"},
		{"DATE ? timestamp ?", []any{midnight, midnight}, "DATE '2026-03-01' TIMESTAMP '2026-02-28 23:00:00'"},
		{"? ?", []any{time.Unix(-1<<40, 0), time.Unix(1<<40, 0)}, "TIMESTAMP '0001-01-01 00:00:00' TIMESTAMP '9999-12-31 23:59:59'"},
		{"a LIKE ?", []any{live.Contains("O'Hara!")}, "a LIKE '%O''Hara!%'"},
		{`a NOT LIKE ? ESCAPE '\'`, []any{live.Contains(`5%_[\!`)}, `a NOT LIKE '%5[%[_[[\!%' ESCAPE '['`},
		{"a LIKE ?", []any{live.Contains(`5%_]\!`)}, `a LIKE '%5!%!_]\!!%' ESCAPE '!'`},
		{"lower(a) like lower(?) OR UPPER(a) LIKE UPPER(?)", []any{live.Contains("Ä"), "é%"}, "lower(a) like '%ä%' OR UPPER(a) LIKE 'É%'"},
		{"UPPER(a) LIKE UPPER(?)", []any{live.Contains("ß%")}, "UPPER(a) LIKE UPPER('%ß!%%') ESCAPE '!'"},
		{"LOWER(a) LIKE LOWER(?) AND b NOT LIKE ?", []any{live.Contains(""), live.Contains("")}, "1 = 1 AND 1 = 0"},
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
		"live.Contains belongs in LIKE ?":  {"a = ?", []any{live.Contains("a")}},
		"argument 1: holds a NUL":          {"a LIKE ?", []any{live.Contains("\x00")}},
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

// Whatever the clause, its arguments leave one that can be read again and has no placeholder.
func FuzzWhereClause(f *testing.F) {
	for _, seed := range []string{"IN ?", "NOT IN(?)", "END IN (?,", "LIKE UPPER(?) ESCAPE", "- -?", "DATE ?", "a-?"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, clause string) {
		for _, arg := range []any{[]int{}, []int{-1}, -1, "?'", time.Time{}, live.Contains(""), live.Contains("'%?")} {
			got, err := live.Where(clause, arg)
			if _, again := live.Where(got); err == nil && again != nil {
				t.Errorf("%q with %#v became %q: %v", clause, arg, got, again)
			}
		}
	})
}
