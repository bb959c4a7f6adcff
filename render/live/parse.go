package live

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// ErrEmpty is the error of [ParseExtent] and [ParseFeature] for empty text.
// A field is empty until its binding first fills it, and after a click that misses.
var ErrEmpty = errors.New("the field is empty")

// ErrTooLarge is the error of a parser for text that is past its limit, which it
// then does not read. A handler may answer it with the status 413.
var ErrTooLarge = errors.New("the text is too large")

// The limits, in bytes.
const (
	maxExtent = 1 << 10
	maxJSON   = 10 << 20 // as much as net/http takes of a form by default
)

// checkText checks what a visitor has posted, before it costs any memory.
func checkText(text string, limit int) error {
	switch {
	case len(text) > limit:
		return fmt.Errorf("%w: it has %d bytes, and the limit is %d", ErrTooLarge, len(text), limit)
	case strings.TrimSpace(text) == "":
		return ErrEmpty
	case !utf8.ValidString(text):
		return errors.New("the text is not UTF-8")
	}
	return nil
}

// ParseExtent reads what [Extent] posts: "west,south,east,north", in degrees.
// The result can be given to [GoTo]. Past 1 KiB, the error wraps [ErrTooLarge].
//
// Across the antimeridian XMin is greater than XMax, and a longitude is in view
// if it is above the one or below the other.
func ParseExtent(text string) (layers.Extent, error) {
	extent, err := parseExtent(text)
	if err != nil {
		return layers.Extent{}, fmt.Errorf("live.ParseExtent: %w", err)
	}
	return extent, nil
}

func parseExtent(text string) (extent layers.Extent, err error) {
	if err := checkText(text, maxExtent); err != nil {
		return extent, err
	}
	if strings.Count(text, ",") != 3 {
		return extent, fmt.Errorf("%.60q is not four numbers, as west,south,east,north", text)
	}
	parts := strings.Split(text, ",")
	for i, side := range [...]struct {
		name  string
		limit float64
		value *float64
	}{{"west", 180, &extent.XMin}, {"south", 90, &extent.YMin}, {"east", 180, &extent.XMax}, {"north", 90, &extent.YMax}} {
		if *side.value, err = parseDegrees(strings.TrimSpace(parts[i]), side.limit); err != nil {
			return extent, fmt.Errorf("%s: %w", side.name, err)
		}
	}
	if extent.YMin > extent.YMax {
		return extent, fmt.Errorf("south, %v, is above north, %v", extent.YMin, extent.YMax)
	}
	return extent, nil
}

func parseDegrees(text string, limit float64) (float64, error) {
	degrees, err := strconv.ParseFloat(text, 64)
	switch {
	case errors.Is(err, strconv.ErrSyntax), !hasOnlyDecimals(text):
		return 0, fmt.Errorf("%.30q is not a number", text)
	case math.Abs(degrees) > limit:
		return 0, fmt.Errorf("%.30s is not between -%v and %v degrees", text, limit, limit)
	}
	return degrees, nil
}

// hasOnlyDecimals rules out NaN, Inf and hexadecimal, which strconv reads too.
func hasOnlyDecimals(text string) bool { return strings.Trim(text, "0123456789+-.eE") == "" }

// ParseIDs reads what [Selection] and [Visible] post: a JSON array of strings or
// numbers. A number becomes text as the ID of a [Feature] does.
//
// Empty text, from a field that was never filled, gives a nil slice. An empty
// array gives a slice that is empty but not nil. Past 10 MiB, the error wraps [ErrTooLarge].
func ParseIDs(text string) ([]string, error) {
	ids, err := parseIDs(text)
	if err != nil {
		return nil, fmt.Errorf("live.ParseIDs: %w", err)
	}
	return ids, nil
}

func parseIDs(text string) ([]string, error) {
	if err := checkText(text, maxJSON); errors.Is(err, ErrEmpty) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	parsed, err := jsontree.Parse([]byte(text))
	if err != nil {
		return nil, fmt.Errorf("the text is not a JSON array: %w", err)
	}
	items, ok := parsed.([]any)
	if !ok {
		return nil, fmt.Errorf("%.60q is not a JSON array", text)
	}
	ids := make([]string, len(items))
	for i, item := range items {
		if ids[i] = asID(item); ids[i] == "" {
			return nil, fmt.Errorf("item %d is not an id, which is a number or a string that is not empty", i)
		}
	}
	return ids, nil
}
