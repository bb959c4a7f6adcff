package livetest

import (
	"encoding/json"
	"fmt"
	"strconv"
	"time"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

// Click returns the text that [live.Click] posts for a place.
func Click(longitude, latitude float64) string {
	return fmt.Sprintf(`{"type":"Feature","geometry":{"type":"Point","coordinates":[%v,%v]},"properties":null}`, longitude, latitude)
}

// TimeExtent returns the text that a binding of the property timeExtent posts. A zero time is an open end.
func TimeExtent(start, end time.Time) string {
	milliseconds := func(t time.Time) string {
		if t.IsZero() {
			return "null"
		}
		return strconv.FormatInt(t.UnixMilli(), 10)
	}
	return `{"start":` + milliseconds(start) + `,"end":` + milliseconds(end) + `}`
}

// Failure returns the text that [live.Errors] posts.
func Failure(kind, name, message string) string {
	text, _ := json.Marshal(live.Failure{Kind: kind, Name: name, Message: message}) // Strings cannot fail.
	return string(text)
}
