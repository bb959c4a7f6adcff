package layers

// A Renderer chooses each feature's symbol. It is one of [SimpleRenderer],
// [UniqueValueRenderer], [ClassBreaksRenderer], [HeatmapRenderer] and [RESTRenderer].
type Renderer interface{ isRenderer() }

// SimpleRenderer gives every feature the same symbol.
type SimpleRenderer struct {
	Symbol          Symbol           `json:"symbol"`
	Label           string           `json:"label"`
	VisualVariables []VisualVariable `json:"visualVariables"`

	Extra map[string]any `json:"-" sdk:"renderer,simple"`
}

func (SimpleRenderer) isRenderer() {}

// UniqueValueRenderer chooses a symbol by the value of a field.
type UniqueValueRenderer struct {
	Field           string           `json:"field"`
	ValueExpression string           `json:"valueExpression"` // Arcade, in place of Field
	Values          []UniqueValue    `json:"uniqueValueInfos"`
	DefaultSymbol   Symbol           `json:"defaultSymbol"`
	DefaultLabel    string           `json:"defaultLabel"`
	VisualVariables []VisualVariable `json:"visualVariables"`

	Extra map[string]any `json:"-" sdk:"renderer,unique-value"`
}

func (UniqueValueRenderer) isRenderer() {}

// A UniqueValue is one case of a [UniqueValueRenderer].
type UniqueValue struct {
	Value  any    `json:"value"` // a string, a number or a bool
	Symbol Symbol `json:"symbol"`
	Label  string `json:"label"`

	Extra map[string]any `json:"-" sdk:""`
}

// ClassBreaksRenderer chooses a symbol by the range that a numeric field falls in.
type ClassBreaksRenderer struct {
	Field              string           `json:"field"`
	ValueExpression    string           `json:"valueExpression"` // Arcade, in place of Field
	NormalizationField string           `json:"normalizationField"`
	Breaks             []ClassBreak     `json:"classBreakInfos"`
	DefaultSymbol      Symbol           `json:"defaultSymbol"`
	DefaultLabel       string           `json:"defaultLabel"`
	VisualVariables    []VisualVariable `json:"visualVariables"`

	Extra map[string]any `json:"-" sdk:"renderer,class-breaks"`
}

func (ClassBreaksRenderer) isRenderer() {}

// A ClassBreak is one range of a [ClassBreaksRenderer].
type ClassBreak struct {
	MinValue *float64 `json:"minValue"`              // nil continues from the break below; the lowest then has no bound
	MaxValue float64  `json:"maxValue" sdk:"always"` // math.MaxFloat64 for no bound
	Symbol   Symbol   `json:"symbol"`
	Label    string   `json:"label"`

	Extra map[string]any `json:"-" sdk:""`
}

// HeatmapRenderer draws points as a surface coloured by their density.
type HeatmapRenderer struct {
	Field      string      `json:"field"`              // weights the points
	Radius     float64     `json:"radius" sdk:"loose"` // in points
	MinDensity float64     `json:"minDensity"`
	MaxDensity float64     `json:"maxDensity"`
	ColorStops []ColorStop `json:"colorStops"`

	Extra map[string]any `json:"-" sdk:"renderer,heatmap"`
}

func (HeatmapRenderer) isRenderer() {}

// A ColorStop is one colour of a [HeatmapRenderer].
type ColorStop struct {
	Ratio float64 `json:"ratio" sdk:"always"` // from 0 at MinDensity to 1 at MaxDensity
	Color Color   `json:"color" sdk:"loose"`

	Extra map[string]any `json:"-" sdk:""`
}

// A VisualVariable varies one aspect of a renderer's symbols with a numeric field.
type VisualVariable struct {
	Type            string `json:"type"` // "color", "size", "opacity" or "rotation"
	Field           string `json:"field"`
	ValueExpression string `json:"valueExpression"` // Arcade, in place of Field
	Stops           []Stop `json:"stops"`

	Extra map[string]any `json:"-" sdk:""`
}

// A Stop is the look of a [VisualVariable] at one value.
type Stop struct {
	Value   float64  `json:"value" sdk:"always"`
	Color   Color    `json:"color" sdk:"loose"`
	Size    *float64 `json:"size" sdk:"loose"` // in points
	Opacity *float64 `json:"opacity"`
	Label   string   `json:"label"`

	Extra map[string]any `json:"-" sdk:""`
}
