package main

import (
	"cmp"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"unicode"

	"github.com/paulmach/orb"

	"github.com/arcgistempl/arcgis-templ/examples/dispatch/town"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

const wholeTown = "-40.036,35.978,-39.964,36.024"

// A board is what one user is looking at. It comes with each request, so the server keeps none.
type board struct {
	search   string
	kind     string // empty for every kind
	style    string // a key of renderers
	extent   layers.Extent
	visible  []string // layers' ids, or nil for all
	selected []int
}

// readBoard reads the page's form, or the query of a shared URL, which has the same names.
func readBoard(form url.Values) (b board, err error) {
	b = board{search: strings.TrimSpace(form.Get("search")), kind: form.Get("kind"), style: cmp.Or(form.Get("style"), "kind")}
	switch {
	case strings.ContainsFunc(b.search, unicode.IsControl):
		return b, refuse(http.StatusBadRequest, "The search holds a control character.")
	case b.kind != "" && !slices.Contains(town.Kinds, b.kind):
		return b, refuse(http.StatusBadRequest, "%q is not a kind of incident.", b.kind)
	case renderers[b.style] == nil:
		return b, refuse(http.StatusBadRequest, "%q is not a style.", b.style)
	}
	if b.extent, err = live.ParseExtent(cmp.Or(form.Get("extent"), wholeTown)); err != nil {
		return b, unreadable("extent", err)
	}
	if b.visible, err = live.ParseIDs(form.Get("visible")); err != nil {
		return b, unreadable("list of layers", err)
	}
	b.selected, err = readIDs(form.Get("selection"))
	return b, err
}

// sharedURL returns the address at which another visitor sees the same map.
func sharedURL(form url.Values) string {
	query := url.Values{}
	for _, name := range []string{"extent", "visible", "search", "kind", "style"} {
		if value := form.Get(name); value != "" {
			query.Set(name, value)
		}
	}
	return "/?" + query.Encode()
}

func (b board) shows(layer string) *bool {
	return new(b.visible == nil || slices.Contains(b.visible, layer))
}

func (b board) inView(p orb.Point) bool {
	e := b.extent
	between := e.XMin <= p.Lon() && p.Lon() <= e.XMax
	if e.XMin > e.XMax { // The view spans the antimeridian.
		between = e.XMin <= p.Lon() || p.Lon() <= e.XMax
	}
	return between && e.YMin <= p.Lat() && p.Lat() <= e.YMax
}

// rows returns the incidents to list. The selected ones always are, so that none is resolved unseen.
func (b board) rows(all []town.Incident) (rows []town.Incident) {
	holdsSearch := func(text string) bool { return strings.Contains(strings.ToLower(text), strings.ToLower(b.search)) }
	for _, i := range all {
		matches := (holdsSearch(i.Summary) || holdsSearch(i.Address)) && (b.kind == "" || b.kind == i.Kind)
		if matches && b.inView(i.At()) || slices.Contains(b.selected, i.ID) {
			rows = append(rows, i)
		}
	}
	return rows
}

// where gives the map the filter that rows gives the list.
func (b board) where() (clause string, args []any) {
	clause = "1=1" // The preview leaves out a layer that has any other.
	if b.search != "" {
		clause = "(LOWER(summary) LIKE LOWER(?) OR LOWER(address) LIKE LOWER(?))"
		args = []any{live.Contains(b.search), live.Contains(b.search)}
	}
	if b.kind != "" {
		clause, args = clause+" AND kind = ?", append(args, b.kind)
	}
	return clause, args
}
