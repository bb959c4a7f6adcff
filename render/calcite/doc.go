// Package calcite has a typed templ component for each documented element of
// the Calcite design system, from version 5.0 on.
//
// A function is named after its tag, less the prefix: [ShellPanel] renders
// calcite-shell-panel. Package render describes the fields that all elements
// share, and chooses the release of the SDK, which brings its own Calcite. In an
// older one, an element or field works if that Calcite has it, and is an error if not.
//
// Constants such as [IconLayers] and [SlotFooter] name the icons and the slots.
// An icon of another name still renders; the linter reports one that draws nothing.
//
// Names are never removed. One that Calcite drops is marked deprecated.
package calcite
