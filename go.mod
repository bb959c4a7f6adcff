module github.com/arcgistempl/arcgis-templ

go 1.26.0

require (
	github.com/PuerkitoBio/goquery v1.14.0 // indirect
	github.com/a-h/templ v0.3.1118 // indirect
	github.com/andybalholm/cascadia v1.3.5 // indirect
	golang.org/x/net v0.64.0 // indirect
)
