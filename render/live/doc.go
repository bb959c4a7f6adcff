// Package live changes a map that is already in the browser, and tells the
// server what the user does on it, with no JavaScript.
//
// [Update] sends changes. [Hit], [Extent] and [Sketch] fill form fields with
// GeoJSON, in longitude and latitude whatever the map's projection.
//
// A layer is named by its ID. A feature is named by its GeoJSON id, string or
// number, or else by its object id. No change ever edits a service.
package live
