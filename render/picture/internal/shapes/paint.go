package shapes

import "image/color"

// Paint is how a shape is coloured. The stroke lies over the fill, and is centred on its edge.
type Paint struct {
	Fill   color.NRGBA
	Stroke Stroke
}

// A Stroke has round joins.
type Stroke struct {
	Color     color.NRGBA
	Width     float64
	Dash      string // a key of Dashes, or "" for a solid line
	IsCutFlat bool   // its ends are otherwise round
}

// IsVisible reports whether the stroke paints anything.
func (s Stroke) IsVisible() bool { return s.Color.A > 0 && s.Width > 0 }

// Dashes has the lengths of each style's dashes and gaps, in widths of the line, with their ends.
var Dashes = map[string][]float64{
	"dash":               {4, 3},
	"dash-dot":           {4, 3, 1, 3},
	"dot":                {1, 3},
	"long-dash":          {8, 3},
	"long-dash-dot":      {8, 3, 1, 3},
	"long-dash-dot-dot":  {8, 3, 1, 3, 1, 3},
	"short-dash":         {4, 1},
	"short-dash-dot":     {4, 1, 1, 1},
	"short-dash-dot-dot": {4, 1, 1, 1, 1, 1},
	"short-dot":          {1, 1},
}

// DashLengths returns the pixels of each dash and gap, to which round ends are yet to be added.
func (s Stroke) DashLengths() (lengths []float64) {
	const shortest = 0.1 // A dash of no length has no direction for its ends.
	unit := max(s.Width, 1)
	for i, length := range Dashes[s.Dash] {
		switch {
		case s.IsCutFlat:
			lengths = append(lengths, length*unit)
		case i%2 == 0:
			lengths = append(lengths, max((length-1)*unit, shortest))
		default:
			lengths = append(lengths, (length+1)*unit-max(shortest-(Dashes[s.Dash][i-1]-1)*unit, 0))
		}
	}
	return lengths
}
