package layers_test

import (
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

func TestOnePropertyIsSentAsInsideItsLayer(t *testing.T) {
	for key, value := range map[string]any{
		"renderer": layers.ClassBreaksRenderer{
			Field: "n", Breaks: []layers.ClassBreak{{MaxValue: 1, Symbol: layers.LineSymbol{Color: "rgb(1 2 3)"}}},
		},
		"popupTemplate":    &layers.PopupTemplate{Elements: []layers.PopupElement{{Text: "a"}}, Markup: []string{"a"}},
		"labelingInfo":     []layers.Label{{MinScale: layers.NoLimit, Symbol: layers.TextSymbol{HaloColor: "red"}}},
		"featureReduction": &layers.Cluster{MaxScale: layers.NoLimit},
		"minScale":         layers.NoLimit,
		"opacity":          0,
		"customParameters": props{"a.b": props{"type": "text", "haloColor": "red"}},
		"effect":           nil,
		"timeInfo":         (*layers.TimeInfo)(nil),
	} {
		whole, err := codec.EncodeLayer(jsontree.Root(""), layers.CSV{URL: "/a", Extra: props{key: value}})
		if err != nil {
			t.Fatal(err)
		}
		alone, err := codec.EncodeLayerProperty(jsontree.Root(""), key, value)
		if err != nil {
			t.Fatal(err)
		}
		checkSameJSON(t, save(t, alone), save(t, whole.Get(key)))
	}
}

func TestOnePropertyIsCheckedAsInsideItsLayer(t *testing.T) {
	for want, property := range map[string]props{
		`opacity: 50 is not between 0 and 1`:             {"opacity": 50},
		`renderer: must be an object with a type`:        {"renderer": "simple"},
		`renderer: a unique-value renderer needs field`:  {"renderer": layers.UniqueValueRenderer{}},
		`labelingInfo[0].symbol: the symbol has no type`: {"labelingInfo": []props{{"symbol": props{}}}},
		`"parent.title" cannot be the name`:              {"parent.title": "a"},
		`effect: "__proto__" cannot be the name`:         {"effect": props{"__proto__": 1}},
		`visibilityMode: "one" is not one of`:            {"visibilityMode": "one"},
		`layers[0]: a csv layer needs url`:               {"layers": []layers.Layer{layers.CSV{}}},
	} {
		for key, value := range property {
			_, err := codec.EncodeLayerProperty(jsontree.Root(""), key, value)
			checkError(t, err, want)
		}
	}
}
