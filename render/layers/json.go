package layers

import (
	"encoding/json"
	"reflect"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
)

func decoder() codec.Decoder {
	return codec.Decoder{
		reflect.TypeFor[Feature](),
		reflect.TypeFor[GeoJSON](),
		reflect.TypeFor[CSV](),
		reflect.TypeFor[Graphics](),
		reflect.TypeFor[Scene](),
		reflect.TypeFor[Group](),
		reflect.TypeFor[Tile](),
		reflect.TypeFor[VectorTile](),
		reflect.TypeFor[MapImage](),
		reflect.TypeFor[Imagery](),
		reflect.TypeFor[WMS](),
		reflect.TypeFor[WMTS](),
		reflect.TypeFor[WebTile](),
		reflect.TypeFor[SimpleRenderer](),
		reflect.TypeFor[UniqueValueRenderer](),
		reflect.TypeFor[ClassBreaksRenderer](),
		reflect.TypeFor[HeatmapRenderer](),
		reflect.TypeFor[MarkerSymbol](),
		reflect.TypeFor[LineSymbol](),
		reflect.TypeFor[FillSymbol](),
		reflect.TypeFor[PictureSymbol](),
		reflect.TypeFor[TextSymbol](),
		reflect.TypeFor[Point](),
		reflect.TypeFor[Multipoint](),
		reflect.TypeFor[Polyline](),
		reflect.TypeFor[Polygon](),
		reflect.TypeFor[Extent](),
		reflect.TypeFor[RESTRenderer](),
		reflect.TypeFor[RESTSymbol](),
		reflect.TypeFor[RESTGeometry](),
	}
}

func marshal(v any) ([]byte, error) {
	tree, err := codec.Encode(codec.Root(""), v)
	if err != nil {
		return nil, err
	}
	return json.Marshal(tree)
}

// unmarshal leaves *target alone on an error and, as encoding/json does, on null.
func unmarshal[T any](data []byte, target *T) error {
	if string(data) == "null" {
		return nil
	}
	var v T
	if err := decoder().Decode(codec.Root(""), data, &v); err != nil {
		return err
	}
	if _, err := codec.Encode(codec.Root(""), v); err != nil {
		return err
	}
	*target = v
	return nil
}

// MarshalJSON implements [json.Marshaler].
func (v Feature) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Feature) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v GeoJSON) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *GeoJSON) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v CSV) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *CSV) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Graphics) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Graphics) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Scene) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Scene) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Group) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Group) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v PortalItem) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *PortalItem) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Field) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Field) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Tile) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Tile) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v VectorTile) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *VectorTile) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v MapImage) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *MapImage) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Sublayer) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Sublayer) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Imagery) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Imagery) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v WMS) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *WMS) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v WMSSublayer) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *WMSSublayer) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v WMTS) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *WMTS) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v WMTSSublayer) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *WMTSSublayer) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v WebTile) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *WebTile) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v SimpleRenderer) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *SimpleRenderer) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v UniqueValueRenderer) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *UniqueValueRenderer) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v UniqueValue) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *UniqueValue) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v ClassBreaksRenderer) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *ClassBreaksRenderer) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v ClassBreak) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *ClassBreak) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v HeatmapRenderer) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *HeatmapRenderer) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v ColorStop) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *ColorStop) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v VisualVariable) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *VisualVariable) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Stop) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Stop) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v MarkerSymbol) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *MarkerSymbol) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v LineSymbol) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *LineSymbol) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v FillSymbol) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *FillSymbol) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Outline) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Outline) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v PictureSymbol) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *PictureSymbol) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v TextSymbol) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *TextSymbol) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Font) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Font) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Point) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Point) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Multipoint) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Multipoint) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Polyline) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Polyline) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Polygon) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Polygon) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Extent) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Extent) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v SpatialReference) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *SpatialReference) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Graphic) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Graphic) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v PopupTemplate) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *PopupTemplate) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v PopupElement) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *PopupElement) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v FieldInfo) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *FieldInfo) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v FieldFormat) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *FieldFormat) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Label) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Label) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v Expression) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *Expression) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v RESTRenderer) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *RESTRenderer) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v RESTSymbol) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *RESTSymbol) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }

// MarshalJSON implements [json.Marshaler].
func (v RESTGeometry) MarshalJSON() ([]byte, error) { return marshal(v) }

// UnmarshalJSON implements [json.Unmarshaler].
func (v *RESTGeometry) UnmarshalJSON(data []byte) error { return unmarshal(data, v) }
