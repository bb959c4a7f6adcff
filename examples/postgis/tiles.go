package main

import (
	"fmt"
	"net/http"
	"strconv"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func tileLayer(leastFlow int) layers.Layer {
	return layers.VectorTile{
		ID:          "assets",
		Tiles:       "/tiles/{z}/{x}/{y}?flow=" + strconv.Itoa(leastFlow),
		SourceLayer: "assets",
		IDField:     "id",
		MinScale:    50_000, // From further out, a tile would hold the whole city.
		Renderer:    byFlow,
	}
}

// The margin takes in the features just outside a tile, whose symbols reach into it.
const selectTile = `SELECT ST_AsMVT(tile, 'assets') FROM (
	SELECT id::text, flow, ST_AsMVTGeom(ST_Transform(geom, 3857), ST_TileEnvelope($1, $2, $3)) AS geom
	FROM assets
	WHERE geom && ST_Transform(ST_TileEnvelope($1, $2, $3, margin => 0.03), 4326) AND coalesce(flow, 0) >= $4
) AS tile`

func (a app) serveTile(w http.ResponseWriter, r *http.Request) error {
	var z, x, y, leastFlow int32
	_, err := fmt.Sscanf(r.URL.Path+" "+r.FormValue("flow"), "/tiles/%d/%d/%d %d\n", &z, &x, &y, &leastFlow)
	if err != nil || z < 10 || z > 22 || min(x, y) < 0 || max(x, y) >= 1<<z {
		return errBadRequest
	}
	var tile []byte
	if err := a.db.QueryRow(r.Context(), selectTile, z, x, y, leastFlow).Scan(&tile); err != nil {
		return err
	}
	w.Header().Set("Content-Type", "application/vnd.mapbox-vector-tile")
	w.Header().Set("Cache-Control", "private, max-age=60")
	_, err = w.Write(tile)
	return err
}

func filter(w http.ResponseWriter, r *http.Request) error {
	leastFlow, err := strconv.Atoi(r.FormValue("flow"))
	if err != nil {
		return errBadRequest
	}
	return live.Update("map", live.Put(tileLayer(leastFlow))).Render(r.Context(), w)
}
