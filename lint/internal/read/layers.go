package read

import (
	"go/ast"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// layersOf returns the ids of all the layers that some props give a map, or nil
// unless the literal tells them all.
func (r *goReader) layersOf(props ast.Expr) map[string]bool {
	ids := map[string]bool{}
	// A map with none gets them in some way that the linter does not see.
	if !r.addLayersOfMap(ids, props) || len(ids) == 0 {
		return nil
	}
	return ids
}

func (r *goReader) addLayersOfMap(ids map[string]bool, props ast.Expr) (complete bool) {
	literal, ok := props.(*ast.CompositeLit)
	if !ok {
		return false
	}
	for key, pair := range pairs(literal) {
		switch spell.Squash(key) {
		case "layers":
			ok = r.addLayers(ids, pair.Value)
		case "props", "attrs":
			ok = r.addLayersOfMap(ids, pair.Value)
		case "basemap", "ground": // an object may hold layers
			ok = isText(pair.Value) || key == "Basemap" || key == "Ground"
		case "itemid", "map":
			ok = false
		}
		if !ok || markup.Computed(key) {
			return false
		}
	}
	return true
}

func (r *goReader) addLayers(ids map[string]bool, list ast.Expr) (complete bool) {
	literal, ok := list.(*ast.CompositeLit)
	return ok && !slices.ContainsFunc(literal.Elts, func(layer ast.Expr) bool { return !r.addLayer(ids, layer) })
}

func (r *goReader) addLayer(ids map[string]bool, layer ast.Expr) (complete bool) {
	if address, ok := layer.(*ast.UnaryExpr); ok {
		layer = address.X
	}
	literal, ok := layer.(*ast.CompositeLit)
	if !ok || r.nameIn(literal.Type, "layers") == "" {
		return false
	}
	isGroup, id := r.nameIn(literal.Type, "layers") == "Group", markup.Hole
	for key, pair := range pairs(literal) {
		switch {
		case key == "ID":
			id = evaluate(pair.Value)
		case !isGroup:
		case key == "PortalItem", key == "Extra", key == "Layers" && !r.addLayers(ids, pair.Value):
			return false
		}
	}
	ids[strings.Clone(id)] = true
	return !markup.Computed(id)
}

// addLayerRefs reads each layers.Ref in some props.
func (r *goReader) addLayerRefs(draft *markup.Element, props ast.Expr) {
	ast.Inspect(props, func(node ast.Node) bool {
		var refs []ast.Expr
		switch node := node.(type) {
		case *ast.CallExpr:
			if r.nameIn(node.Fun, "layers") == "Ref" {
				refs = node.Args
			}
		case *ast.CompositeLit:
			if list, ok := node.Type.(*ast.ArrayType); ok && r.nameIn(list.Elt, "layers") == "Ref" {
				refs = node.Elts
			}
		}
		for _, ref := range refs {
			r.addArgument(draft, markup.Argument{Kind: markup.ReferencedLayer}, ref)
		}
		return true
	})
}
