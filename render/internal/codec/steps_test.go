package codec

import (
	"bytes"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec/adapt"
	"github.com/arcgistempl/arcgis-templ/render/internal/codec/check"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

func TestCheckingChangesNothing(t *testing.T) {
	const adaptable = `[{"type":"group","minScale":-1,"layers":[{"type":"geojson","id":"a"},{"type":"feature","source":[],
		"popupTemplate":{"content":[{"text":"a"}]},"renderer":{"type":"class-breaks","field":"n",
		"classBreakInfos":[{"maxValue":1,"symbol":{"type":"simple-line","color":"rgb(1 2 3)"}}]}}]}]`
	tree := jsontree.ParseValid([]byte(adaptable))
	written := func() []byte {
		text, err := jsontree.Append(nil, tree)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	before := written()
	if err := check.Layers(jsontree.Root(""), tree, map[string]string{}); err != nil || !bytes.Equal(written(), before) {
		t.Errorf("checking gave %v, and left %s", err, written())
	}
	if jsontree.EachObject(tree, adapt.Layer); bytes.Equal(written(), before) {
		t.Error("the sample has nothing to adapt")
	}
}
