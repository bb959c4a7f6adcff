// Package arcgis has a typed templ component for each documented element of
// @arcgis/map-components and @arcgis/common-components, from release 5.0 on.
//
// A function is named after its tag, less the prefix: [LayerList] renders
// arcgis-layer-list. Package render describes the fields that all elements
// share, and chooses the release. In an older release, an element or field
// works if that release has it, and is an error if not.
//
// Constants such as [BasemapTopoVector] and [SlotTopLeft] name the basemaps and
// the slots. They are untyped, so plain strings work as well.
//
// Names are never removed. One that the SDK drops is marked deprecated.
package arcgis
