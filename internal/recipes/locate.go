package recipes

import (
	"errors"
	"math"
	"net/http"
	"strconv"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

func (a *app) nearVisitor(r *http.Request) (templ.Component, error) {
	longitude, lonErr := strconv.ParseFloat(r.FormValue("lon"), 64)
	latitude, latErr := strconv.ParseFloat(r.FormValue("lat"), 64)
	if lonErr != nil || latErr != nil || !(math.Abs(longitude) <= 180 && math.Abs(latitude) <= 90) {
		return nil, errors.New("that is not a place")
	}
	return nearestWell(a.wells.nearest(longitude, latitude)), nil
}

func (a *app) nearClick(r *http.Request) (templ.Component, error) {
	place, err := live.ParseFeature(r.FormValue("place"))
	if err != nil {
		return nil, err
	}
	longitude, latitude, ok := place.Point()
	if !ok {
		return nil, errors.New("that is not a place")
	}
	return nearestWell(a.wells.nearest(longitude, latitude)), nil
}
