package shapes

import (
	"image/color"
	"strings"
	"unicode/utf8"
)

// A credit is dark text on a pale strip along the bottom.
const (
	CreditSize    = 11
	CreditLeading = 15
	CreditMargin  = 4
)

// The colours of a credit.
var (
	CreditInk   = color.NRGBA{50, 50, 50, 255}
	CreditPaper = color.NRGBA{255, 255, 255, 204}
)

// CreditLines breaks a credit into lines that fit a width in any usual typeface.
func CreditLines(credit string, width int) (lines []string) {
	const letterWidth = 0.55 * CreditSize
	most := int(float64(width-2*CreditMargin) / letterWidth)
	for word := range strings.FieldsSeq(credit) {
		if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+word) < most {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
