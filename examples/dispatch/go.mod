module github.com/arcgistempl/arcgis-templ/examples/dispatch

go 1.26.0

require (
	github.com/a-h/templ v0.3.1118
	github.com/paulmach/orb v0.14.0
	github.com/arcgistempl/arcgis-templ v0.0.0
)

require (
	github.com/PuerkitoBio/goquery v1.14.0 // indirect
	github.com/a-h/parse v0.0.42 // indirect
	github.com/agnivade/levenshtein v1.2.2 // indirect
	github.com/andybalholm/cascadia v1.3.5 // indirect
	github.com/bmatcuk/doublestar/v4 v4.10.7 // indirect
	github.com/evanw/esbuild v0.28.2 // indirect
	github.com/git-pkgs/gitignore v1.4.0 // indirect
	github.com/mazznoer/csscolorparser v0.1.8 // indirect
	github.com/srwiley/oksvg v0.0.0-20261130192221-7226c6c68bde // indirect
	github.com/srwiley/rasterx v0.0.0-20261128054241-78f2104be592 // indirect
	github.com/tdewolff/parse/v2 v2.25.0 // indirect
	go.mongodb.org/mongo-driver/v2 v2.5.0 // indirect
	golang.org/x/image v0.48.0 // indirect
	golang.org/x/net v0.64.0 // indirect
	golang.org/x/sys v0.50.0 // indirect
	golang.org/x/text v0.44.0 // indirect
)

replace github.com/arcgistempl/arcgis-templ => ../..
