package layers

// A Label puts text beside a layer's features.
type Label struct {
	Expression *Expression `json:"labelExpressionInfo"`
	Symbol     Symbol      `json:"symbol"`         // a TextSymbol
	Placement  string      `json:"labelPlacement"` // such as "above-center"
	Where      string      `json:"where"`          // a SQL where clause
	MinScale   float64     `json:"minScale"`
	MaxScale   float64     `json:"maxScale"`

	Extra map[string]any `json:"-" sdk:""`
}

// An Expression computes text in Arcade, as in "$feature.name".
type Expression struct {
	Expression string `json:"expression"`
	Title      string `json:"title"`

	Extra map[string]any `json:"-" sdk:""`
}
