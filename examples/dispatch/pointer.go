package main

import (
	"strconv"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/examples/dispatch/town"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// hover answers the pointer on the map, with a style rule that lights one row. That is less to send than the list.
func hover(r request) (templ.Component, error) {
	if r.Form.Get("hover") == "" {
		return templ.NopComponent, nil
	}
	id, err := readID(r.Form.Get("hover"))
	const lit = "{ position: sticky; z-index: 1; --calcite-list-background-color: var(--lit) }"
	return templ.Raw("<style>#row-" + strconv.Itoa(id) + lit + "</style>"), err
}

var noRing = live.Delete("ring", "0")

// ring answers the pointer or the focus on a row, or on none. The ring has a layer of its own,
// because a Highlight of the incidents would take the place of the user's selection.
func (s *store) ring(r request) (templ.Component, error) {
	change := noRing
	if i, err := s.incident(r.id); err == nil {
		i.ID = 0 // There is one ring, which moves.
		change = live.Upsert("ring", layers.FeaturesOf([]town.Incident{i}))
	}
	return live.Update("map", change), nil
}
