package main

import (
	"fmt"
	"math"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"unicode"

	"github.com/a-h/templ"
	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// A board is what one user is looking at. It comes with each request, so the server keeps none.
type board struct {
	kinds      []string
	urgentOnly bool
	search     string
	extent     orb.Bound
	open       string // the id of the incident whose row is open
}

var world = orb.Bound{Min: orb.Point{-180, -90}, Max: orb.Point{180, 90}}

func firstBoard() board {
	b := board{extent: world}
	for _, k := range kinds {
		b.kinds = append(b.kinds, k.name)
	}
	return b
}

func readBoard(form url.Values) (board, error) {
	b := board{
		kinds: form["kind"], urgentOnly: form.Has("urgent"), extent: world, open: form.Get("open"),
		search: strings.ToLower(strings.TrimSpace(form.Get("search"))),
	}
	for _, name := range b.kinds {
		if !slices.ContainsFunc(kinds, func(k kind) bool { return k.name == name }) {
			return b, refuse(http.StatusBadRequest, "%q is not a kind of incident.", name)
		}
	}
	if strings.ContainsFunc(b.search, unicode.IsControl) {
		return b, refuse(http.StatusBadRequest, "The search holds a control character.")
	}
	if text := form.Get("extent"); text != "" {
		low, high := &b.extent.Min, &b.extent.Max
		_, err := fmt.Sscanf(text+"\n", "%g,%g,%g,%g\n", &low[0], &low[1], &high[0], &high[1])
		if err != nil || !onEarth(*low) || !onEarth(*high) || low.Lat() > high.Lat() {
			return b, refuse(http.StatusBadRequest, "The extent must be west,south,east,north in degrees, not %q.", text)
		}
	}
	return b, nil
}

func onEarth(p orb.Point) bool { return math.Abs(p.Lon()) <= 180 && math.Abs(p.Lat()) <= 90 }

func (b board) inView(p orb.Point) bool {
	west, east := b.extent, b.extent
	if b.extent.Left() > b.extent.Right() { // The view spans the antimeridian.
		west.Max[0], east.Min[0] = 180, -180
	}
	return west.Contains(p) || east.Contains(p)
}

// rows and filter say the same thing, to the list and to the map.
func (b board) rows() []incident {
	return slices.DeleteFunc(slices.Clone(incidents), func(i incident) bool {
		found := strings.Contains(strings.ToLower(i.summary), b.search) || strings.Contains(strings.ToLower(i.address), b.search)
		return !found || !slices.Contains(b.kinds, i.kind.name) || b.urgentOnly && !i.urgent || !b.inView(i.at)
	})
}

func (b board) filter() live.Change {
	clause, args := "kind IN (?)", []any{b.kinds}
	if b.urgentOnly {
		clause += " AND priority = 1"
	}
	// LIKE would take a user's % or _ for a wildcard.
	if b.search != "" {
		clause += " AND (POSITION(? IN LOWER(summary)) > 0 OR POSITION(? IN LOWER(address)) > 0)"
		args = append(args, b.search, b.search)
	}
	return live.Filter("incidents", clause, args...)
}

// serveList answers a change of the form, or of the map's extent.
func serveList(w http.ResponseWriter, r *http.Request) error {
	b, err := readBoard(r.Form)
	if err != nil {
		return err
	}
	changes := []live.Change{b.filter()}
	if b.open != "" && !slices.ContainsFunc(b.rows(), func(i incident) bool { return i.id == b.open }) {
		b.open = ""
		changes = append(changes, live.Select("incidents", ""))
	}
	templ.Handler(results(b, changes...)).ServeHTTP(w, r)
	return nil
}

// serveRow answers a click on a row.
func serveRow(w http.ResponseWriter, r *http.Request) error {
	b, err := readBoard(r.Form)
	if err != nil {
		return err
	}
	i, err := findIncident(r.PathValue("id"))
	if err != nil {
		return err
	}
	b.open = i.id
	const streetScale = 12000
	templ.Handler(results(b, live.GoTo(layers.LonLat(i.at.Lon(), i.at.Lat()), streetScale), live.Select("incidents", i.id))).ServeHTTP(w, r)
	return nil
}

// serveHit answers a click on the map. A miss closes the open row.
func serveHit(w http.ResponseWriter, r *http.Request) error {
	b, err := readBoard(r.Form)
	if err != nil {
		return err
	}
	b.open = ""
	if text := r.Form.Get("hit"); text != "" {
		feature, err := geojson.UnmarshalFeature([]byte(text))
		if err != nil {
			return refuse(http.StatusBadRequest, "The hit is not a GeoJSON feature: %v.", err)
		}
		i, err := findIncident(fmt.Sprint(feature.ID))
		if err != nil {
			return err
		}
		// Its symbol can be in view while its point is just outside.
		b.open, b.extent = i.id, b.extent.Extend(i.at)
		w.Header().Set("HX-Reswap", "innerMorph show:top showTarget:#row-"+i.id)
	}
	templ.Handler(results(b, live.Select("incidents", b.open))).ServeHTTP(w, r)
	return nil
}
