package attrs

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// AppendNumber appends the shortest text that JavaScript reads back as number.
// NaN and the infinities are an error.
func AppendNumber(dst []byte, number float64) ([]byte, error) {
	if math.IsNaN(number) || math.IsInf(number, 0) {
		return dst, fmt.Errorf("%v is not a finite number", number)
	}
	size := math.Abs(number)
	if size < 1e15 && number == math.Trunc(number) {
		return strconv.AppendInt(dst, int64(number), 10), nil
	}
	// The same thresholds as JavaScript, so a reflected value keeps its text.
	if size < 1e-6 || size >= 1e21 {
		return strconv.AppendFloat(dst, number, 'e', -1, 64), nil
	}
	return strconv.AppendFloat(dst, number, 'f', -1, 64), nil
}

// parseNumber follows JavaScript's Number, which the components use. Go's own
// syntax is wider: it takes "inf", "1_000" and "0x1p4".
func parseNumber(text string) (float64, bool) {
	text = strings.TrimSpace(text)
	if len(text) > 2 && text[0] == '0' && strings.IndexByte("xXoObB", text[1]) >= 0 && !strings.Contains(text, "_") {
		whole, err := strconv.ParseUint(text, 0, 64)
		return float64(whole), err == nil
	}
	for i := range len(text) {
		if c := text[i]; (c < '0' || c > '9') && strings.IndexByte("+-.eE", c) < 0 {
			return 0, false
		}
	}
	number, err := strconv.ParseFloat(text, 64)
	return number, err == nil
}
