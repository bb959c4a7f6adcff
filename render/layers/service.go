package layers

// Tile is a layer of a cached map service.
type Tile struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Visible  *bool    `json:"visible"`
	Opacity  *float64 `json:"opacity"`
	MinScale float64  `json:"minScale"`
	MaxScale float64  `json:"maxScale"`

	URL        string      `json:"url"`
	PortalItem *PortalItem `json:"portalItem"`

	Extra map[string]any `json:"-" sdk:"layer,tile"`
}

func (Tile) isLayer() {}

// VectorTile is a layer of vector tiles. URL names a service or its style.
//
// For a table that is too large to send whole, give Tiles instead. Its features are
// drawn by Renderer: a [SimpleRenderer], [UniqueValueRenderer] or [ClassBreaksRenderer]
// with circles, lines and plain fills, and with ramps of colour, size and opacity.
type VectorTile struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Visible  *bool    `json:"visible"`
	Opacity  *float64 `json:"opacity"`
	MinScale float64  `json:"minScale"`
	MaxScale float64  `json:"maxScale"`

	URL        string      `json:"url"`
	PortalItem *PortalItem `json:"portalItem"`

	Tiles       string   `json:"tiles" sdk:"added"`       // an address with {z}, {x} and {y}
	SourceLayer string   `json:"sourceLayer" sdk:"added"` // the name of the layer inside each tile
	IDField     string   `json:"idField" sdk:"added"`     // the attribute that holds a feature's id; "id" if empty
	MaxZoom     int      `json:"maxZoom" sdk:"added"`     // the highest {z} that the server has; 22 if zero
	Renderer    Renderer `json:"renderer" sdk:"added"`

	Extra map[string]any `json:"-" sdk:"layer,vector-tile"`
}

func (VectorTile) isLayer() {}

// MapImage is a layer of a map service that draws an image for each view.
type MapImage struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Visible  *bool    `json:"visible"`
	Opacity  *float64 `json:"opacity"`
	MinScale float64  `json:"minScale"`
	MaxScale float64  `json:"maxScale"`

	URL        string      `json:"url"`
	PortalItem *PortalItem `json:"portalItem"`
	Sublayers  []Sublayer  `json:"sublayers"` // nil shows those that the service does

	Extra map[string]any `json:"-" sdk:"layer,map-image"`
}

func (MapImage) isLayer() {}

// A Sublayer picks and styles one layer of a [MapImage].
type Sublayer struct {
	ID                   int            `json:"id" sdk:"always"`
	Title                string         `json:"title"`
	Visible              *bool          `json:"visible"`
	DefinitionExpression string         `json:"definitionExpression"`
	Renderer             Renderer       `json:"renderer"`
	PopupTemplate        *PopupTemplate `json:"popupTemplate"`
	Labels               []Label        `json:"labelingInfo"` // each needs a Placement

	Extra map[string]any `json:"-" sdk:""`
}

// Imagery is a layer of an image service.
type Imagery struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Visible  *bool    `json:"visible"`
	Opacity  *float64 `json:"opacity"`
	MinScale float64  `json:"minScale"`
	MaxScale float64  `json:"maxScale"`

	URL           string         `json:"url"`
	PortalItem    *PortalItem    `json:"portalItem"`
	BandIDs       []int          `json:"bandIds"`
	Renderer      Renderer       `json:"renderer"`
	PopupTemplate *PopupTemplate `json:"popupTemplate"`

	Extra map[string]any `json:"-" sdk:"layer,imagery"`
}

func (Imagery) isLayer() {}

// WMS is a layer of an OGC Web Map Service.
type WMS struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Visible  *bool    `json:"visible"`
	Opacity  *float64 `json:"opacity"`
	MinScale float64  `json:"minScale"`
	MaxScale float64  `json:"maxScale"`

	URL         string        `json:"url"`
	PortalItem  *PortalItem   `json:"portalItem"`
	Sublayers   []WMSSublayer `json:"sublayers"`   // nil shows them all
	ImageFormat string        `json:"imageFormat"` // a media type, such as "image/png"
	Copyright   string        `json:"copyright"`

	Extra map[string]any `json:"-" sdk:"layer,wms"`
}

func (WMS) isLayer() {}

// A WMSSublayer picks one layer of a [WMS].
type WMSSublayer struct {
	Name  string `json:"name"`
	Title string `json:"title"`

	Extra map[string]any `json:"-" sdk:""`
}

// WMTS is a layer of an OGC Web Map Tile Service.
type WMTS struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Visible  *bool    `json:"visible"`
	Opacity  *float64 `json:"opacity"`
	MinScale float64  `json:"minScale"`
	MaxScale float64  `json:"maxScale"`

	URL         string        `json:"url"`
	PortalItem  *PortalItem   `json:"portalItem"`
	ActiveLayer *WMTSSublayer `json:"activeLayer"` // nil shows the first
	ServiceMode string        `json:"serviceMode"` // "RESTful" or "KVP"
	Copyright   string        `json:"copyright"`

	Extra map[string]any `json:"-" sdk:"layer,wmts"`
}

func (WMTS) isLayer() {}

// A WMTSSublayer picks the layer of a [WMTS].
type WMTSSublayer struct {
	ID              string `json:"id"`
	StyleID         string `json:"styleId"`
	TileMatrixSetID string `json:"tileMatrixSetId"`

	Extra map[string]any `json:"-" sdk:""`
}

// WebTile is a layer of image tiles in the usual Web Mercator scheme.
type WebTile struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Visible  *bool    `json:"visible"`
	Opacity  *float64 `json:"opacity"`
	MinScale float64  `json:"minScale"`
	MaxScale float64  `json:"maxScale"`

	URLTemplate string   `json:"urlTemplate"` // holds {z}, {x} and {y}, and perhaps {s} or {subDomain} for one of SubDomains
	SubDomains  []string `json:"subDomains"`
	Copyright   string   `json:"copyright"`

	Extra map[string]any `json:"-" sdk:"layer,web-tile"`
}

func (WebTile) isLayer() {}
