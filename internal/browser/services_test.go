package browser

import (
	"cmp"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"net/http"
	"strconv"
)

const (
	services = "https://app.test/services/"
	portal   = "https://app.test/portal"
	webMapID = "0123456789abcdef0123456789abcdef"

	// otherWebMapID has the same layers.
	otherWebMapID = "00000000000000000000000000000002"

	// quietItemID is the wells, saved with their popup and labels off.
	quietItemID = "fedcba9876543210fedcba9876543210"
)

// vectorTile is a Mapbox vector tile whose one layer, "land", has a polygon that covers it.
const vectorTile = "\x1a\x1f\x78\x02\x0a\x04land\x12\x12\x18\x03\x22\x0e" +
	"\x09\x00\x00\x1a\x80\x40\x00\x00\x80\x40\xff\x3f\x00\x0f" + "\x28\x80\x20"

// serveServices gives each kind of layer the least service that it can draw from.
func serveServices(mux *http.ServeMux) {
	const items = "portal/sharing/rest/content/items/"
	const item, quiet = items + webMapID, items + quietItemID
	for path, name := range map[string]string{
		"services/rest/services/Wells/FeatureServer/0":         "feature.json",
		"services/rest/services/Wells/FeatureServer/0/query":   "query.json",
		"services/rest/services/Limited/FeatureServer/0":       "limited.json",
		"services/rest/services/Limited/FeatureServer/0/query": "query.json",
		"services/rest/services/{red}/MapServer":               "map.json",
		"services/rest/services/{red}/ImageServer":             "imagery.json",
		"services/style.json":                                  "style.json",
		"services/wms":                                         "wms.xml",
		"services/wmts/":                                       "wmts.xml",
		item + "/data":                                         "webmap.json",
		items + otherWebMapID + "/data":                        "webmap.json",
	} {
		mux.HandleFunc("app.test/"+path, func(w http.ResponseWriter, r *http.Request) {
			http.ServeFile(w, r, "testdata/services/"+name)
		})
	}
	for path, handler := range map[string]http.HandlerFunc{
		"services/paint/{red}/":                                paint,
		"services/rest/services/{red}/MapServer/tile/":         paint,
		"services/rest/services/{red}/MapServer/export":        paint,
		"services/rest/services/{red}/ImageServer/exportImage": paint,
		"services/vector/":                                     text("application/x-protobuf", vectorTile),
		"services/point.geojson":                               text("application/json", point),
		"services/point.csv":                                   text("text/csv", "east;north;name\n0;0;a\n"),
		"portal/sharing/rest/portals/self":                     text("application/json", `{"isPortal": true}`),
		item:                                                   text("application/json", `{"id": "`+webMapID+`", "type": "Web Map", "title": "Saved"}`),
		quiet:                                                  text("application/json", `{"id": "`+quietItemID+`", "type": "Feature Service", "url": "`+services+`rest/services/Wells/FeatureServer/0"}`),
		items + otherWebMapID:                                  text("application/json", `{"id": "`+otherWebMapID+`", "type": "Web Map", "title": "Other"}`),
		quiet + "/data":                                        text("application/json", `{"layers": [{"id": 0, "disablePopup": true, "showLabels": false}]}`),
	} {
		mux.Handle("app.test/"+path, handler)
	}
}

// point is a feature at the centre of the tests' maps.
const point = `{"type": "FeatureCollection", "features": [{"type": "Feature",
	"geometry": {"type": "Point", "coordinates": [0, 0]}, "properties": {"name": "Well </script>", "depth": 7}}]}`

// paint answers with an image in the shade of red that its path names.
func paint(w http.ResponseWriter, r *http.Request) {
	shade, err := strconv.ParseUint(r.PathValue("red"), 10, 8)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	var size image.Point
	if _, err := fmt.Sscanf(cmp.Or(r.FormValue("size"), r.FormValue("width")+","+r.FormValue("height")), "%d,%d", &size.X, &size.Y); err != nil {
		size = image.Pt(256, 256) // a tile
	}
	w.Header().Set("Content-Type", "image/png")
	_ = png.Encode(w, image.NewPaletted(image.Rectangle{Max: size}, color.Palette{color.RGBA{R: uint8(shade), A: 255}}))
}

// red is that shade as the probe's pixel function gives it.
func red(shade int) string { return fmt.Sprint(shade, ",0,0") }
