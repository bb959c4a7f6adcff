package live

import (
	"database/sql/driver"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"time"
)

// A number is the text of a numeric literal.
type number string

// valueOf returns an argument as nil, a number, a string or a time.
func valueOf(arg any) (any, error) {
	if n, ok := arg.(json.Number); ok && hasOnlyDecimals(string(n)) && json.Valid([]byte(n)) {
		return number(n), nil
	}
	value, err := driver.DefaultParameterConverter.ConvertValue(arg)
	if err != nil {
		return nil, fmt.Errorf("has no SQL literal: %w", err)
	}
	switch v := value.(type) {
	case nil, time.Time:
		return v, nil
	case bool:
		if v {
			return number("1"), nil
		}
		return number("0"), nil
	case int64:
		return number(strconv.FormatInt(v, 10)), nil
	case float64:
		if math.IsNaN(v) || math.IsInf(v, 0) {
			return nil, fmt.Errorf("%v is not a finite number", v)
		}
		return number(strconv.FormatFloat(v, 'f', -1, floatBits(arg))), nil
	case string:
		if strings.Contains(v, "\x00") {
			return nil, errors.New("holds a NUL character, at which a database may stop reading")
		}
		return v, nil
	}
	return nil, fmt.Errorf("a %T has no SQL literal", arg)
}

// floatBits keeps a float32 of 0.1 from being written as 0.10000000149011612.
func floatBits(arg any) int {
	if _, isValuer := arg.(driver.Valuer); !isValuer && reflect.Indirect(reflect.ValueOf(arg)).Kind() == reflect.Float32 {
		return 32
	}
	return 64
}

// value writes one value, and takes in a token before it where the SDK could not read the two apart.
func (w *whereWriter) value(space string, value any) {
	text := literal(value)
	switch v := value.(type) {
	case number:
		if w.behind(0).Is("-", "+") && !endsValue(w.behind(1)) {
			sign := w.unwrite()
			space, text = sign.Space, signed(sign.Text, text)
		}
	case time.Time:
		if w.behind(0).Is("DATE") {
			text = withinYears(v).Format("'2006-01-02'")
		} else if w.behind(0).Is("TIMESTAMP") {
			space = w.unwrite().Space
		}
	case string:
		if w.isInCaseFunction() {
			var function string
			function, space = w.takeCaseFunction()
			text = withCase(function, v)
		}
	}
	w.write(space, text)
}

func signed(sign, n string) string {
	if sign == "+" {
		return n
	}
	if positive, negative := strings.CutPrefix(n, "-"); negative {
		return positive
	}
	return "-" + n
}

// literal writes what valueOf returns.
func literal(value any) string {
	switch v := value.(type) {
	case number:
		return string(v)
	case string:
		return "'" + strings.ReplaceAll(v, "'", "''") + "'"
	case time.Time:
		// The SDK reads the fraction as a count of milliseconds, so it has three digits or none.
		return "TIMESTAMP '" + strings.TrimSuffix(withinYears(v.UTC()).Format("2006-01-02 15:04:05.000"), ".000") + "'"
	}
	return "NULL"
}

// withinYears keeps a time that stands for "ever" or "never" among those that SQL can write.
func withinYears(t time.Time) time.Time {
	switch {
	case t.Year() < 1:
		return time.Time{}
	case t.Year() > 9999:
		return time.Date(9999, time.December, 31, 23, 59, 59, 0, time.UTC)
	}
	return t
}
