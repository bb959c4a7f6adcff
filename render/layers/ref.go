package layers

import (
	"encoding/json"
	"errors"
)

// A Ref names one of a map's own layers by its ID, in the Props of a widget
// that needs the very layer that is drawn:
//
//	"startLayers": []layers.Ref{"districts"}
type Ref string

// MarshalJSON implements [encoding/json.Marshaler].
func (r Ref) MarshalJSON() ([]byte, error) {
	if r == "" {
		return nil, errors.New("a Ref needs the id of a layer")
	}
	return json.Marshal(map[string]string{"type": "arcgis-layer-ref", "id": string(r)})
}
