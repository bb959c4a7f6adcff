package layers

// A Label puts text beside a layer's features.
type Label struct {
	Expression *Expression `json:"labelExpressionInfo"`
	Symbol     Symbol      `json:"symbol"`         // a TextSymbol
	Placement  string      `json:"labelPlacement"` // such as LabelAboveCenter
	Where      string      `json:"where"`          // a SQL where clause
	MinScale   float64     `json:"minScale"`
	MaxScale   float64     `json:"maxScale"`

	Extra map[string]any `json:"-" sdk:""`
}

// The placements of a [Label] beside a point.
const (
	LabelAboveLeft    = "above-left"
	LabelAboveCenter  = "above-center"
	LabelAboveRight   = "above-right"
	LabelCenterLeft   = "center-left"
	LabelCenterCenter = "center-center"
	LabelCenterRight  = "center-right"
	LabelBelowLeft    = "below-left"
	LabelBelowCenter  = "below-center"
	LabelBelowRight   = "below-right"
)

// The placements of a [Label] beside a line.
const (
	LabelAboveBefore  = "above-before"
	LabelAboveStart   = "above-start"
	LabelAboveAlong   = "above-along"
	LabelAboveEnd     = "above-end"
	LabelAboveAfter   = "above-after"
	LabelCenterBefore = "center-before"
	LabelCenterStart  = "center-start"
	LabelCenterAlong  = "center-along"
	LabelCenterEnd    = "center-end"
	LabelCenterAfter  = "center-after"
	LabelBelowBefore  = "below-before"
	LabelBelowStart   = "below-start"
	LabelBelowAlong   = "below-along"
	LabelBelowEnd     = "below-end"
	LabelBelowAfter   = "below-after"
)

// LabelAlwaysHorizontal is the one placement of a [Label] in a polygon.
const LabelAlwaysHorizontal = "always-horizontal"

// An Expression computes text in Arcade, as in "$feature.name".
type Expression struct {
	Expression string `json:"expression"`
	Title      string `json:"title"`

	Extra map[string]any `json:"-" sdk:""`
}
