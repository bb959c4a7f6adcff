package layers

// A Symbol is how one feature is drawn. It is one of [MarkerSymbol],
// [LineSymbol], [FillSymbol], [PictureSymbol], [TextSymbol] and [RESTSymbol].
// Sizes, widths and offsets are in points.
type Symbol interface{ isSymbol() }

// A Color is a colour as CSS writes it: "teal", "#0079c1" or "rgba(0, 121, 193, 0.5)".
type Color string

// MarkerSymbol draws a point as a simple shape.
type MarkerSymbol struct {
	Style   MarkerStyle `json:"style"`
	Color   Color       `json:"color" sdk:"loose"`
	Size    *float64    `json:"size" sdk:"loose"`
	Outline *Outline    `json:"outline"`
	Path    string      `json:"path"` // SVG path data, for MarkerPath
	Angle   float64     `json:"angle"`
	XOffset float64     `json:"xoffset" sdk:"loose"`
	YOffset float64     `json:"yoffset" sdk:"loose"`

	Extra map[string]any `json:"-" sdk:"symbol,simple-marker"`
}

func (MarkerSymbol) isSymbol() {}

// LineSymbol draws a line.
type LineSymbol struct {
	Style LineStyle `json:"style"`
	Color Color     `json:"color" sdk:"loose"`
	Width *float64  `json:"width" sdk:"loose"`

	Extra map[string]any `json:"-" sdk:"symbol,simple-line"`
}

func (LineSymbol) isSymbol() {}

// FillSymbol draws a polygon.
type FillSymbol struct {
	Style   FillStyle `json:"style"`
	Color   Color     `json:"color" sdk:"loose"`
	Outline *Outline  `json:"outline"`

	Extra map[string]any `json:"-" sdk:"symbol,simple-fill"`
}

func (FillSymbol) isSymbol() {}

// An Outline is the edge of a [MarkerSymbol] or a [FillSymbol].
type Outline struct {
	Style LineStyle `json:"style"`
	Color Color     `json:"color" sdk:"loose"`
	Width *float64  `json:"width" sdk:"loose"`

	Extra map[string]any `json:"-" sdk:""`
}

// PictureSymbol draws a point as an image.
type PictureSymbol struct {
	URL     string   `json:"url"`
	Width   *float64 `json:"width" sdk:"loose"`
	Height  *float64 `json:"height" sdk:"loose"`
	Angle   float64  `json:"angle"`
	XOffset float64  `json:"xoffset" sdk:"loose"`
	YOffset float64  `json:"yoffset" sdk:"loose"`

	Extra map[string]any `json:"-" sdk:"symbol,picture-marker"`
}

func (PictureSymbol) isSymbol() {}

// TextSymbol draws text: its own, or that of the [Label] it belongs to.
type TextSymbol struct {
	Text      string   `json:"text"`
	Color     Color    `json:"color" sdk:"loose"`
	Font      *Font    `json:"font"`
	HaloColor Color    `json:"haloColor" sdk:"loose"`
	HaloSize  *float64 `json:"haloSize" sdk:"loose"`
	Angle     float64  `json:"angle"`
	XOffset   float64  `json:"xoffset" sdk:"loose"`
	YOffset   float64  `json:"yoffset" sdk:"loose"`

	Extra map[string]any `json:"-" sdk:"symbol,text"`
}

func (TextSymbol) isSymbol() {}

// A Font is the typeface of a [TextSymbol].
type Font struct {
	Family string   `json:"family"`
	Size   *float64 `json:"size" sdk:"loose"`
	Style  string   `json:"style"`  // "normal", "italic" or "oblique"
	Weight string   `json:"weight"` // "normal" or "bold"

	Extra map[string]any `json:"-" sdk:""`
}

// MarkerStyle is the shape of a [MarkerSymbol].
type MarkerStyle string

// The values of MarkerStyle.
const (
	MarkerCircle   MarkerStyle = "circle"
	MarkerCross    MarkerStyle = "cross"
	MarkerDiamond  MarkerStyle = "diamond"
	MarkerPath     MarkerStyle = "path"
	MarkerSquare   MarkerStyle = "square"
	MarkerTriangle MarkerStyle = "triangle"
	MarkerX        MarkerStyle = "x"
)

// LineStyle is the dash pattern of a [LineSymbol] or an [Outline].
type LineStyle string

// The values of LineStyle.
const (
	LineSolid           LineStyle = "solid"
	LineDash            LineStyle = "dash"
	LineDashDot         LineStyle = "dash-dot"
	LineDot             LineStyle = "dot"
	LineLongDash        LineStyle = "long-dash"
	LineLongDashDot     LineStyle = "long-dash-dot"
	LineLongDashDotDot  LineStyle = "long-dash-dot-dot"
	LineShortDash       LineStyle = "short-dash"
	LineShortDashDot    LineStyle = "short-dash-dot"
	LineShortDashDotDot LineStyle = "short-dash-dot-dot"
	LineShortDot        LineStyle = "short-dot"
	LineNone            LineStyle = "none"
)

// FillStyle is the pattern of a [FillSymbol].
type FillStyle string

// The values of FillStyle.
const (
	FillSolid            FillStyle = "solid"
	FillBackwardDiagonal FillStyle = "backward-diagonal"
	FillCross            FillStyle = "cross"
	FillDiagonalCross    FillStyle = "diagonal-cross"
	FillForwardDiagonal  FillStyle = "forward-diagonal"
	FillHorizontal       FillStyle = "horizontal"
	FillVertical         FillStyle = "vertical"
	FillNone             FillStyle = "none"
)
