package main

import (
	"net/http"
	"strconv"

	"github.com/a-h/templ"
	"github.com/paulmach/orb"

	"github.com/arcgistempl/arcgis-templ/examples/dispatch/town"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// edit returns a handler that lets the user drag or reshape a feature of a layer.
func edit(layer string) handler {
	return func(r request) (templ.Component, error) {
		return templ.Join(
			live.Update("map", live.Edit(layer, strconv.Itoa(r.id))),
			notice("info", "Drag it, and click elsewhere on the map to save. Escape cancels."),
		), nil
	}
}

// saveEdit answers the end of an edit. If it refuses, it sends no Upsert, and the feature stays as it was.
func (s *store) saveEdit(r request) (templ.Component, error) {
	feature, err := live.ParseFeature(r.Form.Get("edited"))
	if err != nil {
		return nil, unreadable("edit", err)
	}
	id, err := readID(feature.ID)
	if err != nil {
		return nil, err
	}
	// One sketch edits both layers, and only incidents are points.
	longitude, latitude, isPoint := feature.Point()
	if !isPoint {
		return s.reshape(id, feature.Geometry)
	}
	to := orb.Point{longitude, latitude}
	if !town.OnLand(to) {
		return nil, refuse(http.StatusUnprocessableEntity, "An incident must be on land, and in the town.")
	}
	i, err := s.moveIncident(id, to)
	return templ.Join(live.Update("map", live.Upsert("incidents", layers.FeaturesOf([]town.Incident{i}))), notice("success", "The incident is moved.")), err
}
