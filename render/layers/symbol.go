package layers

// A Symbol is how one feature is drawn. It is one of [MarkerSymbol],
// [LineSymbol], [FillSymbol], [PictureSymbol], [TextSymbol] and [RESTSymbol].
// Sizes, widths and offsets are in points.
type Symbol interface{ isSymbol() }

// A Color is a CSS colour by name, in hexadecimal, or by rgb() or hsl():
// "teal", "#0079c1" or "rgb(0 121 193 / 50%)". The SDK draws any other white.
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

// PictureSymbol draws a point as an image, stretched to Width and Height, which are 12 if nil.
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
	HaloSize  *float64 `json:"haloSize" sdk:"loose"` // 1 if only HaloColor is set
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
