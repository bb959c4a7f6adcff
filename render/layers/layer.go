package layers

import "encoding/json"

// A Layer is one of [Feature], [GeoJSON], [CSV], [Graphics], [Tile],
// [VectorTile], [MapImage], [Imagery], [WMS], [WMTS], [WebTile], [Scene] and [Group].
type Layer interface{ isLayer() }

// NoLimit lifts the limit that a service or a portal item sets, as a MinScale
// or a MaxScale. Zero would leave that limit in place.
const NoLimit = -1

// Feature is a layer of a feature service, or of the graphics in Source.
// With no source but an ObjectIDField, Fields or a GeometryType, it is empty.
type Feature struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Visible  *bool    `json:"visible"`
	Opacity  *float64 `json:"opacity"`
	MinScale float64  `json:"minScale"`
	MaxScale float64  `json:"maxScale"`

	URL                  string         `json:"url"`
	PortalItem           *PortalItem    `json:"portalItem"`
	Source               []Graphic      `json:"source"` // Renderer gives the symbols
	ObjectIDField        string         `json:"objectIdField"`
	Fields               []Field        `json:"fields"`
	DefinitionExpression string         `json:"definitionExpression"` // a SQL where clause
	OutFields            []string       `json:"outFields"`
	Renderer             Renderer       `json:"renderer"`
	PopupTemplate        *PopupTemplate `json:"popupTemplate"`
	Labels               []Label        `json:"labelingInfo"`
	Cluster              *Cluster       `json:"featureReduction" sdk:"added"`
	TimeInfo             *TimeInfo      `json:"timeInfo" sdk:"added"`
	GeometryType         GeometryType   `json:"geometryType" sdk:"added"` // for when there may be no features

	Extra map[string]any `json:"-" sdk:"layer,feature"`
}

func (Feature) isLayer() {}

// GeoJSON is a layer of features in GeoJSON, fetched from URL, or sent in the page as
// Features or as Data. Features takes what [FeaturesOf] or a geometry library gives,
// and is saved as Data. With none of the three, but an ID, Fields or a GeometryType, it is empty.
type GeoJSON struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Visible  *bool    `json:"visible"`
	Opacity  *float64 `json:"opacity"`
	MinScale float64  `json:"minScale"`
	MaxScale float64  `json:"maxScale"`

	URL                  string          `json:"url"`
	Features             json.Marshaler  `json:"-" sdk:"marshaled,data"`
	Data                 json.RawMessage `json:"data"`
	Copyright            string          `json:"copyright"`
	Fields               []Field         `json:"fields"`
	DefinitionExpression string          `json:"definitionExpression"` // a SQL where clause
	OutFields            []string        `json:"outFields"`
	Renderer             Renderer        `json:"renderer"`
	PopupTemplate        *PopupTemplate  `json:"popupTemplate"`
	Labels               []Label         `json:"labelingInfo"`
	Cluster              *Cluster        `json:"featureReduction" sdk:"added"`
	TimeInfo             *TimeInfo       `json:"timeInfo" sdk:"added"`
	GeometryType         GeometryType    `json:"geometryType" sdk:"added"` // for when there may be no features

	Extra map[string]any `json:"-" sdk:"layer,geojson"`
}

func (GeoJSON) isLayer() {}

// CSV is a layer of points read from a delimited text file, as a spreadsheet or
// a database saves it. Its rows have the ids and fields that GeoJSON features would.
type CSV struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Visible  *bool    `json:"visible"`
	Opacity  *float64 `json:"opacity"`
	MinScale float64  `json:"minScale"`
	MaxScale float64  `json:"maxScale"`

	URL                  string         `json:"url"`
	PortalItem           *PortalItem    `json:"portalItem"`
	Delimiter            string         `json:"delimiter"`
	LongitudeField       string         `json:"longitudeField"`
	LatitudeField        string         `json:"latitudeField"`
	Copyright            string         `json:"copyright"`
	Fields               []Field        `json:"fields"`
	DefinitionExpression string         `json:"definitionExpression"` // a SQL where clause
	OutFields            []string       `json:"outFields"`
	Renderer             Renderer       `json:"renderer"`
	PopupTemplate        *PopupTemplate `json:"popupTemplate"`
	Labels               []Label        `json:"labelingInfo"`
	Cluster              *Cluster       `json:"featureReduction" sdk:"added"`
	TimeInfo             *TimeInfo      `json:"timeInfo" sdk:"added"`

	Extra map[string]any `json:"-" sdk:"layer,csv"`
}

func (CSV) isLayer() {}

// Graphics is a layer of graphics that each carry their own symbol. Renderer
// styles those that have none, such as upserted features. It is a
// [SimpleRenderer], or a [UniqueValueRenderer] or [ClassBreaksRenderer] with a Field.
type Graphics struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Visible  *bool    `json:"visible"`
	Opacity  *float64 `json:"opacity"`
	MinScale float64  `json:"minScale"`
	MaxScale float64  `json:"maxScale"`

	Graphics []Graphic `json:"graphics"`
	Renderer Renderer  `json:"renderer" sdk:"added"`

	Extra map[string]any `json:"-" sdk:"layer,graphics"`
}

func (Graphics) isLayer() {}

// Scene is a layer of a scene service. Only arcgis-scene can draw it.
type Scene struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Visible  *bool    `json:"visible"`
	Opacity  *float64 `json:"opacity"`
	MinScale float64  `json:"minScale"`
	MaxScale float64  `json:"maxScale"`

	URL                  string         `json:"url"`
	PortalItem           *PortalItem    `json:"portalItem"`
	DefinitionExpression string         `json:"definitionExpression"` // a SQL where clause
	OutFields            []string       `json:"outFields"`
	Renderer             Renderer       `json:"renderer"`
	PopupTemplate        *PopupTemplate `json:"popupTemplate"`
	Labels               []Label        `json:"labelingInfo"`

	Extra map[string]any `json:"-" sdk:"layer,scene"`
}

func (Scene) isLayer() {}

// Group shows several layers as one entry of a layer list.
type Group struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Visible  *bool    `json:"visible"`
	Opacity  *float64 `json:"opacity"`
	MinScale float64  `json:"minScale"`
	MaxScale float64  `json:"maxScale"`

	VisibilityMode string  `json:"visibilityMode"` // "independent", "inherited" or "exclusive"
	Layers         []Layer `json:"layers"`         // bottom first

	Extra map[string]any `json:"-" sdk:"layer,group"`
}

func (Group) isLayer() {}

// A PortalItem names the item in the portal that a layer is loaded from.
type PortalItem struct {
	ID string `json:"id"`

	Extra map[string]any `json:"-" sdk:""`
}
