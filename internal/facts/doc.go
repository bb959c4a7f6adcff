// Package facts holds what is known of the SDK and that no package of Esri's
// states. All of it is kept by hand, so review this folder when adding a release.
//
// It holds names and no logic. It builds nothing at start-up, so a program links
// only the facts that it asks for.
package facts
