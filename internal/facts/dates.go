package facts

import "time"

// A DateFormat is how an attribute writes a date or time. Only the linter holds a
// value to it, because the renderer may not start to refuse one.
type DateFormat struct {
	Layouts []string // of package time
	Example string
	Failure string // what becomes of any other text
}

// DateFormatOf returns the format of a picker's tag, or of a calcite-input's type. It is zero for any other.
func DateFormatOf(kind string) DateFormat {
	const dropped = "is dropped"
	switch kind {
	case "calcite-date-picker", "calcite-input-date-picker":
		return DateFormat{[]string{"2006-1-2", "06-1-2", "2006-1", "2006"}, "2026-03-18", "is read as another date, or none"}
	case "calcite-time-picker", "calcite-input-time-picker":
		return DateFormat{[]string{"15:4", "15:4:5"}, "14:30", dropped}
	case "date":
		return DateFormat{[]string{time.DateOnly}, "2026-03-18", dropped}
	case "month":
		return DateFormat{[]string{"2006-01"}, "2026-03", dropped}
	case "time":
		return DateFormat{[]string{"15:04", time.TimeOnly}, "14:30", dropped}
	case "datetime-local":
		return DateFormat{[]string{"2006-01-02T15:04", "2006-01-02T15:04:05", "2006-01-02 15:04", time.DateTime}, "2026-03-18T14:30", dropped}
	}
	return DateFormat{}
}
