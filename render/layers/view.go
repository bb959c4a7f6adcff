package layers

import (
	"bytes"
	"encoding/json"
	"fmt"
	"time"
)

// A Basemap is a map's background, made of layers of your own. Give it to a map
// as the property basemap, in Props or with live.Set.
type Basemap struct {
	ID              string  `json:"id"`
	Title           string  `json:"title"`
	BaseLayers      []Layer `json:"baseLayers"`      // under the map's layers, bottom first
	ReferenceLayers []Layer `json:"referenceLayers"` // over them, as place names are
	ThumbnailURL    string  `json:"thumbnailUrl"`    // for a basemap gallery

	Extra map[string]any `json:"-" sdk:""`
}

// A TimeExtent is a stretch of time, for properties such as a map's timeExtent and a
// time slider's fullTimeExtent. A zero time leaves that end open.
type TimeExtent struct {
	Start, End time.Time
}

// timeExtentJSON has the SDK's own form, in milliseconds since 1970.
type timeExtentJSON struct {
	Start *int64 `json:"start"`
	End   *int64 `json:"end"`
}

// MarshalJSON implements [encoding/json.Marshaler].
func (e TimeExtent) MarshalJSON() ([]byte, error) {
	if err := e.check(); err != nil {
		return nil, err
	}
	milliseconds := func(t time.Time) *int64 {
		if t.IsZero() {
			return nil
		}
		return new(t.UnixMilli())
	}
	return json.Marshal(timeExtentJSON{milliseconds(e.Start), milliseconds(e.End)})
}

// UnmarshalJSON implements [encoding/json.Unmarshaler].
func (e *TimeExtent) UnmarshalJSON(data []byte) error {
	var given *timeExtentJSON
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&given); err != nil {
		return fmt.Errorf("a time extent has a start and an end, in milliseconds since 1970: %w", err)
	}
	if given == nil {
		return nil
	}
	moment := func(milliseconds *int64) time.Time {
		if milliseconds == nil {
			return time.Time{}
		}
		return time.UnixMilli(*milliseconds).UTC()
	}
	read := TimeExtent{moment(given.Start), moment(given.End)}
	if err := read.check(); err != nil {
		return err
	}
	*e = read
	return nil
}

func (e TimeExtent) check() error {
	for _, t := range [...]time.Time{e.Start, e.End} {
		if t.Year() < 0 || t.Year() > 9999 {
			return fmt.Errorf("the year %d of a time extent is not between 0 and 9999", t.Year())
		}
	}
	if !e.End.IsZero() && e.End.Before(e.Start) {
		return fmt.Errorf("a time extent ends at %v, before it starts at %v", e.End, e.Start)
	}
	return nil
}
