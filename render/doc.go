// Package render writes the web components of the ArcGIS Maps SDK and Calcite
// as templ components. The typed elements are in the packages arcgis and
// calcite below this one; [Element] renders any element by its tag.
//
// [WithSDK] chooses the release, which decides both the loader tags that [Head]
// writes and the markup of every element.
//
// # Props
//
// A zero field writes nothing. Every props struct has these fields:
//
//   - ID, Class, Style, Lang and Dir are the HTML attributes.
//   - Slot is the parent's slot. Before release 4.34, a corner of a view is
//     written as a position attribute, or as an arcgis-placement around the element.
//   - Attrs holds any other attribute, such as hx-get or data-id. A key that is
//     one of the element's own attributes is checked as its field would be.
//   - Props holds properties by their camelCase names, above all the objects
//     that no attribute can express. A small script applies those in the browser.
//   - Bind copies events and properties into form fields; see [Binding].
//
// Maps and scenes also have Layers, which are added to their map.
//
// # Errors
//
// An element is checked against its spec before any of it is written. Render
// returns an error that names the element and the field if a value is wrong, is
// set twice, is unsafe where it stands, or is unknown to the release.
package render

//go:generate go run ./internal/elementgen
