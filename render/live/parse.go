package live

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// ErrEmpty is the error of every parser but [ParseIDs] for empty text.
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

// parseWith runs a parser on text that is within its limit. With an error, the value is zero.
func parseWith[T any](name, text string, limit int, parse func(string) (T, error)) (value T, err error) {
	if err = checkText(text, limit); err == nil {
		value, err = parse(text)
	}
	if err != nil {
		return *new(T), fmt.Errorf("live.%s: %w", name, err)
	}
	return value, nil
}

// ParseExtent reads what [Extent] posts: "west,south,east,north", in degrees.
// The result can be given to [GoTo]. Past 1 KiB, the error wraps [ErrTooLarge].
//
// Across the antimeridian XMin is greater than XMax, and a longitude is in view
// if it is above the one or below the other.
func ParseExtent(text string) (layers.Extent, error) {
	return parseWith("ParseExtent", text, maxExtent, parseExtent)
}

func parseExtent(text string) (extent layers.Extent, err error) {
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
	ids, err := parseWith("ParseIDs", text, maxJSON, parseIDs)
	if errors.Is(err, ErrEmpty) {
		return nil, nil
	}
	return ids, err
}

func parseIDs(text string) ([]string, error) {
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
		if ids[i] = jsontree.AsID(item); ids[i] == "" {
			return nil, fmt.Errorf("item %d is not an id, which is a number or a string that is not empty", i)
		}
	}
	return ids, nil
}

// A Failure is something that went wrong in the browser. Its text is the visitor's to forge.
type Failure struct {
	Kind    string `json:"kind"` // such as "layer" or "view"
	Name    string `json:"name"` // of what failed, such as a layer's id or title
	Message string `json:"message"`
}

// ParseFailure reads what [Errors] posts. Past 10 MiB, the error wraps [ErrTooLarge].
func ParseFailure(text string) (Failure, error) {
	return parseWith("ParseFailure", text, maxJSON, func(text string) (failure Failure, err error) {
		if err := json.Unmarshal([]byte(text), &failure); err != nil {
			return failure, fmt.Errorf("the text is not a failure: %w", err)
		}
		if failure == (Failure{}) {
			return failure, errors.New("the text has no kind, name or message")
		}
		return failure, nil
	})
}

// ParseTimeExtent reads what a binding of the property timeExtent posts, from a
// time slider or a map. The times are in UTC, and an open end is the zero time.
// Past 1 KiB, the error wraps [ErrTooLarge].
func ParseTimeExtent(text string) (layers.TimeExtent, error) {
	return parseWith("ParseTimeExtent", text, maxExtent, func(text string) (extent layers.TimeExtent, err error) {
		err = json.Unmarshal([]byte(text), &extent)
		if err == nil && strings.TrimSpace(text) == "null" {
			err = ErrEmpty
		}
		return extent, err
	})
}
