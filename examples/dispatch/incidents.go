package main

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"

	"github.com/arcgistempl/arcgis-templ/render/layers"
)

type kind struct {
	name, icon string
	color      layers.Color
	calls      []string
}

var kinds = []kind{
	{"Fire", "exclamation-mark-triangle", "#ff7a59", []string{"Kitchen fire", "Smoke in a stairwell", "Alarm sounding", "Bin alight"}},
	{"Medical", "medical", "#4fd6b0", []string{"Fall at home", "Chest pain", "Cyclist hurt", "Short of breath"}},
	{"Traffic", "car", "#ffd166", []string{"Two cars collided", "Signals dark", "Lorry blocking a lane", "Oil on the road"}},
}

type incident struct {
	id, summary, address string
	kind                 kind
	urgent               bool
	minutesAgo           int
	at                   orb.Point
}

// incidents are listed newest first.
var incidents = func() (list []incident) {
	streets := []string{"Quay Street", "Cooper's Row", "Mill Lane", "Alder Road", "Signal Hill", "Orchard Way", "Kiln Street"}
	random := rand.New(rand.NewPCG(7, 0))
	for minutes := 1; len(list) < 36; {
		x, y := random.IntN(31)-15, random.IntN(21)-9
		at := place(float64(x), float64(y))
		if !inTown(x, y) || !dry(at) || slices.ContainsFunc(list, func(i incident) bool { return i.at == at }) {
			continue
		}
		k := kinds[random.IntN(len(kinds))]
		minutes += 1 + random.IntN(3)
		list = append(list, incident{
			id: fmt.Sprint("A", 240-len(list)), summary: k.calls[random.IntN(len(k.calls))],
			address: fmt.Sprint(4*(x+16)+random.IntN(4), " ", streets[(y+9)/3]),
			kind:    k, urgent: random.IntN(4) == 0, minutesAgo: minutes, at: at,
		})
	}
	return list
}()

func findIncident(id string) (incident, error) {
	if n := slices.IndexFunc(incidents, func(i incident) bool { return i.id == id }); n >= 0 {
		return incidents[n], nil
	}
	return incident{}, refuse(http.StatusNotFound, "There is no incident %q.", id)
}

func incidentFeatures() *geojson.FeatureCollection {
	all := geojson.NewFeatureCollection()
	for _, i := range incidents {
		f := geojson.NewFeature(i.at)
		f.ID = i.id
		f.Properties = geojson.Properties{"summary": i.summary, "address": i.address, "kind": i.kind.name, "priority": 2}
		if i.urgent {
			f.Properties["priority"] = 1
		}
		all.Append(f)
	}
	return all
}
