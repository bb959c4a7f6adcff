// Package controls lists the Calcite controls that live.NativeChange covers.
// The browser script's copy is generated from it, and the linter advises by it.
package controls

// Change gives, by tag, the event that each control fires in place of change.
// A group of radio buttons is left out, because the button inside it fires too.
var Change = map[string]string{
	"calcite-autocomplete":      "calciteAutocompleteChange",
	"calcite-checkbox":          "calciteCheckboxChange",
	"calcite-color-picker":      "calciteColorPickerChange",
	"calcite-combobox":          "calciteComboboxChange",
	"calcite-date-picker":       "calciteDatePickerChange",
	"calcite-input":             "calciteInputChange",
	"calcite-input-date-picker": "calciteInputDatePickerChange",
	"calcite-input-number":      "calciteInputNumberChange",
	"calcite-input-text":        "calciteInputTextChange",
	"calcite-input-time-picker": "calciteInputTimePickerChange",
	"calcite-input-time-zone":   "calciteInputTimeZoneChange",
	"calcite-radio-button":      "calciteRadioButtonChange",
	"calcite-rating":            "calciteRatingChange",
	"calcite-segmented-control": "calciteSegmentedControlChange",
	"calcite-select":            "calciteSelectChange",
	"calcite-slider":            "calciteSliderChange",
	"calcite-switch":            "calciteSwitchChange",
	"calcite-text-area":         "calciteTextAreaChange",
}
