package layers

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// formatVersion changes only if a saved document would be read differently.
// Every version that was ever written stays readable.
const formatVersion = "1"

// A Definition is a map's layers in a form to keep in a file or a database.
// Use it with [json.Marshal] and [json.Unmarshal].
//
// Loading and saving loses nothing: a key with no field, or a value that its
// field could not give back unchanged, is kept in the nearest Extra.
type Definition struct {
	// Layers are listed bottom first. After loading they hold values, not pointers.
	Layers []Layer `json:"layers"`

	// Extra holds the application's own keys. They are not sent to the browser.
	Extra map[string]any `json:"-" sdk:""`
}

// MarshalJSON checks the definition and writes it with its format version.
func (d Definition) MarshalJSON() ([]byte, error) {
	list, err := codec.SaveLayers(jsontree.Root("layers"), d.Layers)
	if err != nil {
		return nil, err
	}
	doc := map[string]any{"version": json.Number(formatVersion), "layers": list}
	for key, value := range d.Extra {
		if key == "version" || key == "layers" {
			return nil, fmt.Errorf("the key %q of Extra belongs to the format", key)
		}
		if doc[key], err = codec.SaveData(jsontree.Root(key), value); err != nil {
			return nil, err
		}
	}
	return json.Marshal(doc)
}

// UnmarshalJSON reads and checks a definition. On an error it leaves d alone.
func (d *Definition) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	var head map[string]json.RawMessage
	if json.Unmarshal(data, &head) != nil {
		return errors.New(`a map definition must be a JSON object with "version" and "layers"`)
	}
	switch version := string(head["version"]); version {
	case formatVersion:
	case "":
		return errors.New(`the map definition has no version; add "version": ` + formatVersion)
	default:
		return fmt.Errorf("the map definition has version %s, and this package reads version %s", version, formatVersion)
	}
	if list := string(head["layers"]); list == "" || list == "null" {
		return errors.New(`the map definition has no "layers"`)
	}
	var read Definition
	if err := decoder().Decode(jsontree.Root(""), data, &read); err != nil {
		return err
	}
	if _, err := codec.SaveLayers(jsontree.Root("layers"), read.Layers); err != nil {
		return err
	}
	delete(read.Extra, "version")
	if len(read.Extra) == 0 {
		read.Extra = nil
	}
	*d = read
	return nil
}
