// Package picture draws a map on the server: as a [Preview] that a page shows until the
// live map is drawn, and as an [Image] for an e-mail, a PDF or a link's preview.
//
// It draws GeoJSON, graphics, a feature layer's source, raster tiles and groups of these.
// It never shows what the map would hide, so a layer with a where clause, Arcade, clusters
// or a heatmap is left out whole. It draws no labels, and fetches nothing by itself.
package picture
