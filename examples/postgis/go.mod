module github.com/arcgistempl/arcgis-templ/examples/postgis

go 1.26.0

require (
	github.com/a-h/templ v0.3.1118
	github.com/jackc/pgx/v5 v5.13.0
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
	github.com/gogo/protobuf v1.3.2 // indirect
	github.com/jackc/pgpassfile v1.0.0 // indirect
	github.com/jackc/pgservicefile v0.0.0-20240606120523-5a60cdf6a761 // indirect
	github.com/jackc/puddle/v2 v2.2.3 // indirect
	github.com/paulmach/orb v0.14.0
	github.com/paulmach/protoscan v0.2.1 // indirect
	github.com/tdewolff/parse/v2 v2.25.0 // indirect
	go.mongodb.org/mongo-driver/v2 v2.5.0 // indirect
	golang.org/x/net v0.64.0 // indirect
	golang.org/x/sync v0.25.0 // indirect
	golang.org/x/sys v0.50.0 // indirect
	golang.org/x/text v0.44.0 // indirect
)

replace github.com/arcgistempl/arcgis-templ => ../..
