package attrs_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/attrs"
)

var (
	text    = attrs.Type{}
	number  = attrs.Type{Kind: attrs.Number}
	boolean = attrs.Type{Kind: attrs.Boolean}
	scale   = attrs.Type{Kind: attrs.Enum, Values: []string{"s", "m"}}
	level   = attrs.Type{Kind: attrs.Enum, Item: attrs.Number, Values: []string{"1", "2"}}
	step    = attrs.Type{Kind: attrs.Number, Values: []string{"any"}}
	icon    = attrs.Type{Bare: true}
	numbers = attrs.Type{Kind: attrs.List, Item: attrs.Number}
	words   = attrs.Type{Kind: attrs.List}
	scales  = attrs.Type{Kind: attrs.List, Item: attrs.Enum, Values: []string{"s", "m"}}
	object  = attrs.Type{Kind: attrs.Object}
)

func Example() {
	center := attrs.Type{Kind: attrs.List, Item: attrs.Number}
	fmt.Println(center.Format([]float64{-118.24, 34.05}))
	fmt.Println(center.Parse("-118.24, 34.05"))
	fmt.Println(attrs.Type{Kind: attrs.Boolean}.Parse("false"))
	fmt.Println(attrs.Kebab("popupDisabled"), attrs.Camel("item-id"))
	// Output:
	// -118.24,34.05 true <nil>
	// [-118.24 34.05] <nil>
	// true <nil>
	// popup-disabled itemId
}

func TestNames(t *testing.T) {
	for property, attribute := range map[string]string{
		"": "", "zoom": "zoom", "itemId": "item-id", "returnZEnabled": "return-z-enabled", "is3d": "is3d", "x-2d": "x-2d",
	} {
		if got := attrs.Kebab(property); got != attribute {
			t.Errorf("Kebab(%q) = %q, want %q", property, got, attribute)
		}
		if got := attrs.Camel(attribute); got != property {
			t.Errorf("Camel(%q) = %q, want %q", attribute, got, property)
		}
	}
	if got := attrs.Kebab("readCellContentsToAT"); got != "read-cell-contents-to-at" {
		t.Errorf("a run of capitals gives %q", got)
	}
}

func TestParse(t *testing.T) {
	for _, c := range []struct {
		typ  attrs.Type
		text string
		want any // nil for an error
	}{
		{text, " a ", " a "}, {boolean, "", true}, {boolean, "false", true},
		{number, " 2.5e6 ", 2.5e6}, {number, ".5", 0.5}, {number, "+5.", 5.0}, {number, "0x10", 16.0}, {number, "010", 10.0},
		{number, "", nil}, {number, "four", nil}, {number, "NaN", nil}, {number, "inf", nil}, {number, "1_000", nil},
		{number, "0x1p4", nil}, {number, "4px", nil}, {number, "4,5", nil}, {number, "1e999", nil},
		{step, "any", "any"}, {step, "all", nil}, {scale, "m", "m"}, {scale, "M", nil}, {scale, "", nil},
		{level, "2.0", 2.0}, {level, "7", nil}, {icon, "", true}, {icon, "map", "map"},
		{numbers, "1, 2", []float64{1, 2}}, {numbers, "", []float64{}}, {numbers, "[1, 2]", nil}, {numbers, "1,", nil},
		{words, "a, b", []string{"a", "b"}}, {scales, "s,xl", nil}, {object, "{}", nil},
	} {
		got, err := c.typ.Parse(c.text)
		if !reflect.DeepEqual(got, c.want) || (err != nil) != (c.want == nil) {
			t.Errorf("%v: Parse(%q) = %#v, %v; want %#v", c.typ, c.text, got, err, c.want)
		}
	}
}

func TestFormat(t *testing.T) {
	type named string
	var cycle any
	cycle = &cycle
	for _, c := range []struct {
		typ   attrs.Type
		value any
		want  string
	}{
		{boolean, true, `""`}, {boolean, false, "absent"}, {boolean, "false", "error: want boolean"},
		{text, nil, "absent"}, {number, (*float64)(nil), "absent"}, {text, 3, "error: want string"},
		{number, new(0.0), `"0"`}, {number, uint8(3), `"3"`}, {number, float32(0.1), `"0.1"`}, {number, 1e21, `"1e+21"`},
		{number, math.NaN(), "error: finite"}, {number, math.Inf(1), "error: finite"}, {number, "x", "error: not a number"},
		{scale, named("m"), `"m"`}, {scale, "xl", "error: not one of"}, {level, 2, `"2"`}, {level, 9, "error: not one of"},
		{icon, true, `""`}, {icon, false, "absent"}, {numbers, [2]int{1, 2}, `"1,2"`}, {numbers, []any{1, nil}, "error: nil"},
		{words, []string{"a,b"}, "error: read back"}, {scales, []named{"s", "m"}, `"s,m"`},
		{object, "x", "error: object"}, {text, cycle, "error: want string"},
	} {
		got, present, err := c.typ.Format(c.value)
		switch cause, wantError := strings.CutPrefix(c.want, "error: "); {
		case wantError && (err == nil || present || !strings.Contains(err.Error(), cause)),
			!wantError && (err != nil || present == (c.want == "absent") || present && fmt.Sprintf("%q", got) != c.want):
			t.Errorf("%v: Format(%T) = %q, %v, %v; want %s", c.typ, c.value, got, present, err, c.want)
		}
	}
}

func TestEveryNumberReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20000 {
		want := math.Float64frombits(random.Uint64())
		written, _, err := number.Format(want)
		if math.IsNaN(want) || math.IsInf(want, 0) {
			continue
		}
		if got, parseErr := number.Parse(written); err != nil || parseErr != nil || got != want {
			t.Fatalf("%v was written %q (%v) and read as %v (%v)", want, written, err, got, parseErr)
		}
	}
}
