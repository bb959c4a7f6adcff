package adapt

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// adaptBreaks gives each break its lower bound. The SDK does so only for the REST
// dialect; here it would compare with null, which counts as 0.
func adaptBreaks(renderer *jsontree.Object) {
	breaks := renderer.Get("classBreakInfos")
	jsontree.EachObject(breaks, func(m *jsontree.Object) {
		high, ok := jsontree.Number(m.Get("maxValue"))
		if !ok {
			return
		}
		low, given := jsontree.Number(m.Get("minValue"))
		if m.Get("minValue") == nil {
			low, given = -math.MaxFloat64, true
			jsontree.EachObject(breaks, func(other *jsontree.Object) {
				if end, ok := jsontree.Number(other.Get("maxValue")); ok && end < high {
					low = max(low, end)
				}
			})
			m.Set("minValue", low)
		}
		if label := openLabel(low, high, renderer.Get("isMaxInclusive") != false); given && label != "" && jsontree.Empty(m.Get("label")) {
			m.Set("label", label)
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

func adaptSymbol(m *jsontree.Object) {
	// A cross has no inside to fill: all of it is outline.
	if m.Get("type") == "simple-marker" && (m.Get("style") == "cross" || m.Get("style") == "x") && m.Get("color") != nil {
		m.Fill("outline", jsontree.WithRoom(0))
		jsontree.EachObject(m.Get("outline"), func(outline *jsontree.Object) { outline.Fill("color", m.Get("color")) })
	}
	if m.Get("haloColor") != nil {
		m.Fill("haloSize", 1.0)
	}
	adaptColors(m)
	jsontree.EachObject(m.Get("outline"), adaptColors)
}

var colorFunction = regexp.MustCompile(`(?i)^\s*(rgb|hsl)a?\(\s*([-\d.]+%?)(?:deg)?[\s,]+([\d.]+%?)[\s,]+([\d.]+%?)\s*(?:[,/]\s*([\d.]+)(%?)\s*)?\)\s*$`)

// adaptColors respells rgb() and hsl(). The SDK draws white unless there are
// commas, and a fourth value just when the name ends in "a".
func adaptColors(m *jsontree.Object) {
	for _, key := range [...]string{"color", "haloColor"} {
		color, _ := m.Get(key).(string)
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
		m.Set(key, name+"("+strings.Join(values, ", ")+")")
	}
}
