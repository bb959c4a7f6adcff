package read

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Payload is what typed calls have become in a rendered page.
type Payload struct {
	Arguments []markup.Argument // the ids that it names, and a map's OwnLayers
	Puts      []string          // the ids of the layers that it adds later. They may hold Holes
}

// payloadJSON is the part of the renderer's attribute that names ids.
type payloadJSON struct {
	Props  map[string]json.RawMessage
	Layers []layerJSON
	Bind   []struct{ Field, Layer string }

	Target  string
	Changes []struct {
		Op, Name string
		Value    json.RawMessage
	}
}

type layerJSON struct {
	ID, Type   string
	Layers     []layerJSON
	PortalItem json.RawMessage
}

var layerRef = lazy.Pattern(`"id":("(?:[^"\\]|\\.)*"),"type":"arcgis-layer-ref"`)

// PayloadOf reads the JSON that the renderer gave an element. It is empty if there is none.
func PayloadOf(document *markup.Document, element *markup.Element) (payload Payload) {
	attribute := element.Attribute("data-arcgis-templ")
	if attribute == nil || attribute.Computed() {
		return payload
	}
	var written payloadJSON
	if json.Unmarshal([]byte(attribute.Value), &written) != nil {
		return payload
	}
	add := func(kind markup.ArgumentKind, key, id string) {
		if id != "" {
			payload.Arguments = append(payload.Arguments, markup.Argument{Kind: kind, Text: id, Span: spanInJSON(document, attribute, key, id)})
		}
	}
	add(markup.UpdatedID, "target", written.Target)
	for _, change := range written.Changes {
		switch change.Op {
		case "put":
			var layer layerJSON
			if json.Unmarshal(change.Value, &layer) != nil {
				layer.ID = markup.Hole
			}
			payload.Puts = append(payload.Puts, idsOf(layer)...)
		case "set":
			if bringsLayers(change.Name, change.Value) {
				payload.Puts = append(payload.Puts, markup.Hole)
			}
		default:
			add(markup.UpdatedLayer, "name", change.Name)
		}
	}
	for _, binding := range written.Bind {
		add(markup.BoundLayer, "layer", binding.Layer)
		add(markup.BoundField, "field", binding.Field)
	}
	for _, match := range layerRef().FindAllStringSubmatch(attribute.Value, -1) {
		var id string
		if json.Unmarshal([]byte(match[1]), &id) == nil {
			add(markup.ReferencedLayer, "id", id)
		}
	}
	own := markup.Argument{Kind: markup.OwnLayers}
	for _, id := range idsOf(written.Layers...) {
		own.Sources = append(own.Sources, markup.Source{Text: id})
	}
	isOpen := element.Attribute("item-id") != nil
	for property, value := range written.Props {
		isOpen = isOpen || bringsLayers(property, value)
	}
	if !isOpen {
		payload.Arguments = append(payload.Arguments, own)
	}
	return payload
}

func bringsLayers(property string, value json.RawMessage) bool {
	return property == "itemId" || property == "map" || (property == "basemap" || property == "ground") && slices.Contains(value, '{')
}

func idsOf(layers ...layerJSON) (ids []string) {
	for _, layer := range layers {
		if layer.ID != "" {
			ids = append(ids, layer.ID)
		}
		if ids = append(ids, idsOf(layer.Layers...)...); layer.Type == "group" && layer.PortalItem != nil {
			ids = append(ids, markup.Hole)
		}
	}
	return ids
}

// spanInJSON returns where a key first has a text, or the attribute's name if that is escaped.
func spanInJSON(document *markup.Document, attribute *markup.Attribute, key, text string) source.Span {
	opening := `"` + key + `":"`
	at := strings.Index(attribute.ValueSpan.Of(document.Text), opening+text+`"`)
	if at < 0 {
		return attribute.NameSpan()
	}
	start := attribute.ValueSpan.Start + at + len(opening)
	return source.Span{Start: start, End: start + len(text)}
}
