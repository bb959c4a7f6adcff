// Package live changes a map that is already in the browser, and tells the
// server what the user does on it, with no JavaScript.
//
// A handler renders an [Update], which holds changes such as [Filter], [Upsert]
// and [Fit], or a [Popup]. Package livetest checks them in the handler's test.
//
// Bindings such as [Hit], [Extent] and [Sketch] fill form fields, in longitude
// and latitude whatever the map's projection. [ParseFeature], [ParseExtent] and
// [ParseIDs] read what the form then posts.
//
// A layer is named by its ID. A feature is named, as a string, by its GeoJSON
// id, or else by an id among its properties, or else by its position. A service's
// feature is named by its object id. No change ever edits a service.
package live
