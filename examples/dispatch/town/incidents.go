package town

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/paulmach/orb"
)

// Kinds lists the kinds of incident.
var Kinds = []string{"Fire", "Medical", "Traffic"}

var summaries = map[string][]string{
	"Fire":    {"Kitchen fire", "Smoke in a stairwell", "Alarm sounding", "Bin alight"},
	"Medical": {"Fall at home", "Chest pain", "Cyclist hurt", "Short of breath"},
	"Traffic": {"Two cars collided", "Signals dark", "Lorry blocking a lane", "Oil on the road"},
}

// An Incident is a call for help.
type Incident struct {
	ID      int     `json:"id" geo:"id"`
	Kind    string  `json:"kind"`
	Summary string  `json:"summary"`
	Address string  `json:"address"`
	Minutes int     `json:"minutes"` // how long it has waited
	Lon     float64 `geo:"lon"`
	Lat     float64 `geo:"lat"`
}

// At returns where the incident is.
func (i Incident) At() orb.Point { return orb.Point{i.Lon, i.Lat} }

// Incidents returns the same incidents each time, newest first.
func Incidents() (list []Incident) {
	streets := []string{"Quay Street", "Cooper's Row", "Mill Lane", "Alder Road", "Signal Hill", "Orchard Way", "Kiln Street"}
	random := rand.New(rand.NewPCG(7, 0))
	for minutes := 1; len(list) < 24; {
		x, y := random.IntN(31)-15, random.IntN(21)-9
		at := place(float64(x), float64(y))
		if !inTown(x, y) || !dry(at) || slices.ContainsFunc(list, func(i Incident) bool { return i.At() == at }) {
			continue
		}
		kind := Kinds[random.IntN(len(Kinds))]
		minutes += 1 + random.IntN(4)
		list = append(list, Incident{
			ID: 24 - len(list), Kind: kind, Summary: summaries[kind][random.IntN(len(summaries[kind]))],
			Address: fmt.Sprint(4*(x+16)+random.IntN(4), " ", streets[(y+9)/3]), Minutes: minutes, Lon: at.Lon(), Lat: at.Lat(),
		})
	}
	return list
}
