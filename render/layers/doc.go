// Package layers describes what a map shows as plain Go values: layers, and
// their renderers, symbols, geometries, popups and labels. Give them to the
// Layers field of a map element, or save them as a [Definition].
//
// Fields carry the names of the SDK's properties, and a zero field leaves the
// SDK's default, or the service's value, in place. Every struct has an Extra map
// for the properties that have no field, and for a zero that is meant; a scale
// has [NoLimit] for that. Setting a property both ways is an error.
//
// Values are checked when they are rendered, saved or loaded, and an error
// gives the path of the fault, such as layers[1].renderer.
package layers
