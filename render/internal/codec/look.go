package codec

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

// adaptBreaks gives each break its lower bound. The SDK does so only for the REST
// dialect; here it would compare with null, which counts as 0.
func adaptBreaks(renderer map[string]any) {
	breaks := renderer["classBreakInfos"]
	eachObject(breaks, func(m map[string]any) {
		high, ok := number(m["maxValue"])
		if !ok {
			return
		}
		low, given := number(m["minValue"])
		if m["minValue"] == nil {
			low, given = -math.MaxFloat64, true
			eachObject(breaks, func(other map[string]any) {
				if end, ok := number(other["maxValue"]); ok && end < high {
					low = max(low, end)
				}
			})
			m["minValue"] = low
		}
		if label := openLabel(low, high, renderer["isMaxInclusive"] != false); given && label != "" && empty(m["label"]) {
			m["label"] = label
		}
	})
}

// openLabel describes a range that lacks a bound, for which a legend would print the largest float.
func openLabel(low, high float64, inclusive bool) string {
	below, above := "≤ ", "> "
	if !inclusive {
		below, above = "< ", "≥ "
	}
	switch {
	case low == -math.MaxFloat64 && high == math.MaxFloat64:
		return "-∞ - ∞"
	case low == -math.MaxFloat64:
		return below + strconv.FormatFloat(high, 'f', -1, 64)
	case high == math.MaxFloat64:
		return above + strconv.FormatFloat(low, 'f', -1, 64)
	}
	return ""
}

func adaptSymbol(m map[string]any) {
	// A cross has no inside to fill: all of it is outline.
	if m["type"] == "simple-marker" && (m["style"] == "cross" || m["style"] == "x") && m["color"] != nil {
		fill(m, "outline", map[string]any{})
		eachObject(m["outline"], func(outline map[string]any) { fill(outline, "color", m["color"]) })
	}
	if m["haloColor"] != nil {
		fill(m, "haloSize", 1.0)
	}
	adaptColors(m)
	eachObject(m["outline"], adaptColors)
}

var colorFunction = regexp.MustCompile(`(?i)^\s*(rgb|hsl)a?\(\s*([-\d.]+%?)(?:deg)?[\s,]+([\d.]+%?)[\s,]+([\d.]+%?)\s*(?:[,/]\s*([\d.]+)(%?)\s*)?\)\s*$`)

// adaptColors respells rgb() and hsl(). The SDK draws white unless there are
// commas, and a fourth value just when the name ends in "a".
func adaptColors(m map[string]any) {
	for _, key := range [...]string{"color", "haloColor"} {
		color, _ := m[key].(string)
		if !strings.Contains(color, "(") {
			continue
		}
		part := colorFunction.FindStringSubmatch(color)
		if part == nil {
			continue
		}
		name, values := part[1], part[2:5:5]
		if part[5] != "" {
			alpha, err := strconv.ParseFloat(part[5], 64)
			if err != nil {
				continue
			}
			if part[6] == "%" {
				alpha /= 100
			}
			name, values = name+"a", append(values, strconv.FormatFloat(alpha, 'f', -1, 64))
		}
		m[key] = name + "(" + strings.Join(values, ", ") + ")"
	}
}
