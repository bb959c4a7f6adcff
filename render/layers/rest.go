package layers

import "encoding/json"

// The REST dialect, which ArcGIS services and web maps are written in, names
// types differently ("esriSMS") and counts alpha to 255. Some of it is also
// valid for autocasting with another meaning, so it is never guessed at.

// RESTRenderer is a renderer in the REST dialect. The browser reads it with fromJSON.
// Extra is saved with it, and otherwise unused.
type RESTRenderer struct {
	JSON json.RawMessage `json:"json"`

	Extra map[string]any `json:"-" sdk:"renderer,rest-renderer"`
}

func (RESTRenderer) isRenderer() {}

// RESTSymbol is a symbol in the REST dialect. The browser reads it with fromJSON.
// Extra is saved with it, and otherwise unused.
type RESTSymbol struct {
	JSON json.RawMessage `json:"json"`

	Extra map[string]any `json:"-" sdk:"symbol,rest-symbol"`
}

func (RESTSymbol) isSymbol() {}

// RESTGeometry is a geometry in the REST dialect. The browser reads it with fromJSON.
// Extra is saved with it, and otherwise unused.
type RESTGeometry struct {
	JSON json.RawMessage `json:"json"`

	Extra map[string]any `json:"-" sdk:"geometry,rest-geometry"`
}

func (RESTGeometry) isGeometry() {}
