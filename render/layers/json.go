package layers

import (
	"encoding/json"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

//go:generate go run ./internal/jsongen

func marshal(v any) ([]byte, error) {
	tree, err := codec.Save(jsontree.Root(""), v)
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
	if err := decoder().Decode(jsontree.Root(""), data, &v); err != nil {
		return err
	}
	if _, err := codec.Save(jsontree.Root(""), v); err != nil {
		return err
	}
	*target = v
	return nil
}
