package read

import (
	"go/ast"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/goflow"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// layersOf returns where some props get a map's layers.
func (r *goReader) layersOf(props ast.Expr) (sources []markup.Source) {
	literal, ok := props.(*ast.CompositeLit)
	if !ok {
		return goflow.Unknown()
	}
	for key, pair := range pairs(literal) {
		switch spell.Squash(key) {
		case "layers":
			sources = append(sources, r.Sources(pair.Value)...)
		case "props", "attrs":
			sources = append(sources, r.layersOf(pair.Value)...)
		case "basemap", "ground": // an object may hold layers
			ok = isText(pair.Value) || key == "Basemap" || key == "Ground"
		case "itemid", "map":
			ok = false
		}
		if !ok || markup.Computed(key) {
			return goflow.Unknown()
		}
	}
	return sources
}

// addLayerRefs reads each layers.Ref in some props.
func (r *goReader) addLayerRefs(draft *markup.Element, props ast.Expr) {
	ast.Inspect(props, func(node ast.Node) bool {
		var refs []ast.Expr
		switch node := node.(type) {
		case *ast.CallExpr:
			if r.NameIn(node.Fun, "layers") == "Ref" {
				refs = node.Args
			}
		case *ast.CompositeLit:
			if list, ok := node.Type.(*ast.ArrayType); ok && r.NameIn(list.Elt, "layers") == "Ref" {
				refs = node.Elts
			}
		}
		for _, ref := range refs {
			r.addID(draft, markup.ReferencedLayer, ref)
		}
		return true
	})
}
