package render

// An Event is the name of a DOM event. The packages arcgis and calcite have a
// constant for each event of their elements.
type Event string

// A Binding copies a value from an element into a form field, which then fires
// change, so that a plain form or htmx can post it. Objects are written as JSON.
//
// With an Event, the value is copied each time the element fires it. All the
// fields bound to one event are filled before any of them fires. Without an
// Event, Property is watched, and is copied whenever it changes.
//
// Package live has bindings for a clicked feature, the extent and a sketch.
type Binding struct {
	Event Event

	// Detail is a dotted path into the event's detail, such as
	// "mapPoint.longitude". With neither Detail nor Property, the whole detail is copied.
	Detail string

	// Property is a dotted path into the element, such as "zoom" or "center.latitude".
	Property string

	// Field is the id of the form field.
	Field string
}
