package live

import (
	"context"
	"io"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

// Loading shows its children in the place of a map or scene, until that is ready
// or has failed. It must be a child of the map.
func Loading() templ.Component { return placeholder(`"loading"`) }

// Fallback shows its children in the place of a map or scene that cannot start:
// the SDK or the web map did not load, or the browser has no WebGL or runs no JavaScript.
// It must be a child of the map.
func Fallback() templ.Component { return placeholder(`"failed" hidden`) }

func placeholder(shownWhen string) templ.Component {
	// The empty payload brings the element to the script's notice.
	start := `<div ` + script.Attribute + `="{}" ` + script.Attribute + `-shown=` + shownWhen + `>`
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		return wrapChildren(ctx, w, start, "</div>")
	})
}
