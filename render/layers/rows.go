package layers

import (
	"encoding/json"

	"github.com/arcgistempl/arcgis-templ/render/internal/rows"
)

// FeaturesOf returns rows as a GeoJSON FeatureCollection, for [GeoJSON].Features, for
// live.Upsert, or for a handler to serve. T is a struct or a pointer to one.
//
// A feature's properties are what [encoding/json] would write for its row, but a
// value such as an [database/sql.NullString] is its value or null. The tag geo says
// what else a field is:
//
//   - "lon" and "lat" are the place, in degrees.
//   - "geometry" is the place as GeoJSON, in bytes, text or a [json.Marshaler].
//   - "id" is the feature's id, a number or a string.
//   - "day" is a time of which only the calendar day is written, in its own zone.
//
// The place is no property, and may be null. The rows are read when the result is
// rendered or marshalled, and an error then names the type, the field and the row.
//
// T also gives a layer its fields, even with no rows. A renderer, a label or a popup
// that names another field is an error.
func FeaturesOf[T any](list []T) json.Marshaler { return rows.Of(list) }
