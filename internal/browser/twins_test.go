package browser

import (
	"fmt"
	"regexp"
	"strings"
)

// A twin is a Calcite control and the built-in markup that it must post like.
// In both, * stands for the field's name and id, and {a|b} is a in the first
// edition and b in the later ones. The statements change the field, called it.
type twin struct {
	name             string
	calcite, builtIn string
	use, useBuiltIn  string
}

func typed(name, tag, first, second, entered string) twin {
	use := `it.value = "` + entered + `"`
	value := `value="{` + first + `|` + second + `}"`
	return twin{name, `<` + tag + ` * ` + value + `></` + strings.Fields(tag)[0] + `>`, `<input * ` + value + `>`, use, use}
}

func ticked(name, tag, attributes string) twin {
	return twin{name, `<` + tag + ` * ` + attributes + `></` + tag + `>`, `<input type="checkbox" * ` + attributes + `>`, `it.click()`, `it.click()`}
}

// choices returns one element for each of a, b and c, from a format that takes its value and its mark.
func choices(format, marks string) string {
	var all strings.Builder
	for i, mark := range strings.Split(marks, ",") {
		fmt.Fprintf(&all, format, string(rune('a'+i)), mark)
	}
	return all.String()
}

const (
	option        = `<option value="%s" %s>x</option>`
	calciteOption = `<calcite-option value="%s" %s>x</calcite-option>`
	comboboxItem  = `<calcite-combobox-item value="%s" heading="x" text-label="x" %s></calcite-combobox-item>`
	segment       = `<calcite-segmented-control-item value="%s" %s>x</calcite-segmented-control-item>`
	radio         = `<input type="radio" NAME value="%s" %s>`
	lastChoice    = `[...it.querySelectorAll(":not([slot])")].pop()`
	pickLast      = lastChoice + `.selected = true`
	clickLast     = lastChoice + `.click()`
)

var twins = []twin{
	typed("input", "calcite-input", "one", "two", "mine"),
	typed("cleared", "calcite-input-text", "one", "two", ""),
	typed("number", "calcite-input-number", "1", "0", "7"),
	typed("typed-number", `calcite-input type="number"`, "1", "2", "7"),
	typed("area", "calcite-text-area", "one", "two", "mine"),
	typed("autocomplete", "calcite-autocomplete", "one", "two", "mine"),
	typed("date", "calcite-input-date-picker", "2024-05-06", "2025-01-02", "2020-03-04"),
	typed("time", "calcite-input-time-picker", "10:30", "11:45", "09:15"),
	typed("zone", `calcite-input-time-zone mode="name"`, "Europe/Paris", "Asia/Tokyo", "Africa/Cairo"),
	typed("slider", "calcite-slider", "0", "20", "30"),
	typed("rating", "calcite-rating", "1", "2", "3"),
	{"emptied", `<calcite-input * {value="one"|}></calcite-input>`, `<input * value="{one|}">`, `it.value = "mine"`, `it.value = "mine"`},
	{"range", `<calcite-slider * min-value="{0|5}" max-value="{9|5}"></calcite-slider>`, `<p ID><input NAME value="{0|5}"><input NAME value="{9|5}"></p>`,
		`it.maxValue = 8`, `it.lastChild.value = 8`},
	ticked("box", "calcite-checkbox", `value="{yes|sure}" {|checked}`),
	ticked("plain-box", "calcite-checkbox", `{checked|}`),
	ticked("switch", "calcite-switch", `value="yes" {checked|}`),
	ticked("plain-switch", "calcite-switch", `{|checked}`),
	{"select", `<calcite-select *>` + choices(calciteOption, ",{|selected},") + `</calcite-select>`, `<select *>` + choices(option, ",{|selected},") + `</select>`, pickLast, pickLast},
	{"any", `<calcite-select *><calcite-option value>Any</calcite-option>` + choices(calciteOption, "{selected|},") + `</calcite-select>`,
		`<select *><option value>Any</option>` + choices(option, "{selected|},") + `</select>`, pickLast, pickLast},
	{"renamed", `<calcite-select *><calcite-option value="{a|x}">x</calcite-option><calcite-option value="{b|y}">x</calcite-option></calcite-select>`,
		`<select *><option value="{a|x}">x</option><option value="{b|y}">x</option></select>`, pickLast, pickLast},
	{"grown", `<calcite-select *>` + choices(calciteOption, ",") + `{|<calcite-option value="c" selected>x</calcite-option><calcite-option>d</calcite-option>}</calcite-select>`,
		`<select *>` + choices(option, ",") + `{|<option value="c" selected>x</option><option>d</option>}</select>`, pickLast, pickLast},
	{"shrunk", `<calcite-select *>` + choices(calciteOption, ",") + `{<calcite-option value="c" selected>x</calcite-option>|}</calcite-select>`,
		`<select *>` + choices(option, ",") + `{<option value="c" selected>x</option>|}</select>`, pickLast, pickLast},
	{"withdrawn", `<calcite-segmented-control *>` + choices(segment, "{checked|},") + `</calcite-segmented-control>`,
		`<p ID>` + choices(radio, "{checked|},") + `</p>`, clickLast, clickLast},
	{"one", `<calcite-combobox * selection-mode="single">` + choices(comboboxItem, "{selected|},{|selected},") + `</calcite-combobox>`,
		`<select *>` + choices(option, "{selected|},{|selected},") + `</select>`, `it.value = "c"`, pickLast},
	{"many", `<calcite-combobox *>` + choices(comboboxItem, "{|selected},{|selected},") + `</calcite-combobox>`,
		`<select multiple *>` + choices(option, "{|selected},{|selected},") + `</select>`, `it.value = ["a", "b", "c"]`, pickLast},
	{"segments", `<calcite-segmented-control *>` + choices(segment, ",{|checked},") + `</calcite-segmented-control>`,
		`<p ID>` + choices(radio, ",{|checked},") + `</p>`, clickLast, clickLast},
	{"radios", `<calcite-radio-button-group *>` + choices(`<calcite-radio-button value="%s" %s></calcite-radio-button>`, "{checked|},{|checked},") + `</calcite-radio-button-group>`,
		`<p ID>` + choices(radio, "{checked|},{|checked},") + `</p>`, clickLast, clickLast},
	{"paired", `<input type="hidden" NAME value="off"><calcite-checkbox * {|checked}></calcite-checkbox>`,
		`<input type="hidden" NAME value="off"><input type="checkbox" * {|checked}>`, `it.click()`, `it.click()`},
}

var editions = regexp.MustCompile(`\{(.*?)\|(.*?)\}`)

// markup returns one side's field, whose name and id begin with prefix. The third edition is disabled.
func (w twin) markup(side, prefix string, edition int) string {
	markup := map[string]string{"calcite": w.calcite, "builtin": w.builtIn}[side]
	markup = editions.ReplaceAllString(markup, fmt.Sprintf("${%d}", min(edition, 2)))
	name := fmt.Sprintf(`name="%s_%s"`, prefix, w.name)
	id := "id" + strings.TrimPrefix(name, "name")
	if edition == 3 {
		name += " disabled"
	}
	return strings.NewReplacer("*", id+" "+name, "NAME", name, "ID", id).Replace(markup)
}
