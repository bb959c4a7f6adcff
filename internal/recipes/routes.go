package recipes

import (
	"context"
	"log/slog"
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// A TokenSource returns a token that a service accepts now.
type TokenSource func(context.Context) (string, error)

type app struct {
	wells *wellStore
	zones *zoneStore
	token TokenSource
	log   *slog.Logger
}

// Routes serves each recipe as a page of its own, with new data.
func Routes(release string, token TokenSource, log *slog.Logger) http.Handler {
	a := &app{wells: newWellStore(), zones: new(zoneStore), token: token, log: log}
	mux := http.NewServeMux()
	for name, body := range map[string]func() templ.Component{
		"filter":   filterPage,
		"search":   searchPage,
		"restyle":  restylePage,
		"popup":    popupPage,
		"hover":    func() templ.Component { return hoverPage(a.wells.all()) },
		"select":   selectPage,
		"edit":     func() templ.Component { return editPage(a.wells.all()) },
		"draw":     drawPage,
		"moving":   movingPage,
		"together": sharedWellsPage,
		"find":     findPage,
		"dialog":   dialogPage,
		"locate":   locatePage,
		"time": func() templ.Component {
			return timePage(a.wells.all(), layers.TimeExtent{Start: newYear(1960), End: newYear(2020)})
		},
		"trees":    treesPage,
		"failures": failuresPage,
	} {
		mux.Handle("GET /"+name, handler(func(*http.Request) (templ.Component, error) { return layout(body()), nil }))
	}
	for pattern, h := range map[string]handler{
		"GET /wells/filter":      filter,
		"GET /wells/search":      search,
		"GET /wells/style":       restyle,
		"POST /wells/popup":      a.openPopup,
		"POST /wells/close":      a.closeWell,
		"GET /wells/rows":        a.lightRow,
		"GET /wells/highlight":   a.lightWell,
		"POST /wells/close-all":  a.closeChosen,
		"POST /wells/edit":       a.beginMove,
		"POST /wells/move":       a.saveMove,
		"GET /wells/matches":     a.listMatches,
		"GET /wells/go":          a.goToWell,
		"POST /wells/dialog":     a.openDialog,
		"POST /wells/rename":     a.renameWell,
		"POST /wells/near-me":    a.nearVisitor,
		"POST /wells/near-click": a.nearClick,
		"GET /wells/drilled":     a.countDrilled,
		"POST /zones":            a.saveZone,
		"GET /trees/in-view":     treesInView,
		"GET /share":             openShared,
		"GET /well/{id}":         a.showWell,
		"GET /pipes":             a.showPipes,
		"POST /pipes/token":      a.renewToken,
		"POST /failures":         a.logFailure,
	} {
		mux.Handle(pattern, h)
	}
	mux.HandleFunc("GET /share/address", shareAddress)
	mux.HandleFunc("GET /well/{id}/map.png", a.wellImage)
	mux.HandleFunc("GET /trucks", streamTrucks)
	mux.HandleFunc("GET /wells/changes", a.streamWells)
	mux.Handle("GET /wells.geojson", serveFeatures(a.wells.all))
	mux.Handle("GET /zones.geojson", serveFeatures(a.zones.all))
	return render.SDK{Release: release, ExplicitScript: true}.Middleware(mux)
}
