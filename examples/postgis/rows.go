package main

import (
	"cmp"
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"math"
	"net/http"
	"strconv"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

type asset struct {
	ID        int64          `json:"id" geo:"id"`
	Name      *string        `json:"name"`
	Flow      pgtype.Numeric `json:"flow"`
	Installed *time.Time     `json:"installed" geo:"day"`
	Inspected sql.NullTime   `json:"inspected"`
	Shape     *string        `geo:"geometry"`
}

const selectAssets = `SELECT id, name, flow, installed, inspected, ST_AsGeoJSON(geom, 7) AS shape FROM assets `

func (a app) assets(ctx context.Context, rest string, args ...any) ([]asset, error) {
	rows, _ := a.db.Query(ctx, selectAssets+rest, args...) // CollectRows returns this error too.
	return pgx.CollectRows(rows, pgx.RowToStructByName[asset])
}

var byFlow = layers.ClassBreaksRenderer{
	Field: "flow",
	Breaks: []layers.ClassBreak{
		{MaxValue: 20, Symbol: layers.MarkerSymbol{Color: "red"}},
		{MaxValue: math.MaxFloat64, Symbol: layers.MarkerSymbol{Color: "blue"}},
	},
	DefaultSymbol: layers.MarkerSymbol{Color: "gray"},
}

func (a app) showRows(w http.ResponseWriter, r *http.Request) error {
	assets, err := a.assets(r.Context(), "ORDER BY id")
	if err != nil {
		return err
	}
	layer := layers.GeoJSON{ID: "assets", Features: layers.FeaturesOf(assets), Renderer: byFlow}
	return page(layer).Render(r.Context(), w)
}

func (a app) serveRows(w http.ResponseWriter, r *http.Request) error {
	assets, err := a.assets(r.Context(), "ORDER BY id")
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", "application/geo+json")
	return json.NewEncoder(w).Encode(layers.FeaturesOf(assets))
}

func (a app) openPopup(w http.ResponseWriter, r *http.Request) error {
	clicked, err := live.ParseFeature(r.FormValue("asset"))
	if errors.Is(err, live.ErrEmpty) {
		return live.Update("map", live.Select("assets", "")).Render(r.Context(), w)
	}
	id, idErr := strconv.ParseInt(clicked.ID, 10, 64)
	if err != nil || idErr != nil {
		return errBadRequest
	}
	found, err := a.assets(r.Context(), "WHERE id = $1", id)
	if err != nil || len(found) == 0 {
		return cmp.Or(err, errBadRequest)
	}
	return popup(clicked.ID, found[0]).Render(r.Context(), w)
}
