package live

import (
	"bytes"
	"context"
	"io"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

// Popup opens a map's popup at a feature, with its children as the content. They
// are the page's own markup, so its CSS and its htmx attributes apply. The
// title and actions are those of the layer's PopupTemplate, if it has one.
//
// Like an [Update], it may arrive in any response, though it must stand where a
// div may. The popup follows its feature and closes with it, and the content is then removed.
func Popup(mapID, layer, id string) templ.Component {
	update := Update(mapID, onFeature("Popup", script.OpPopup, layer, id))
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		// The update comes last, so that a streamed page has all the content by then.
		var end bytes.Buffer
		if err := update.Render(ctx, &end); err != nil {
			return err
		}
		return wrapChildren(ctx, w, `<div hidden `+script.Attribute+`-popup>`, end.String()+"</div>")
	})
}

func wrapChildren(ctx context.Context, w io.Writer, start, end string) error {
	children := templ.GetChildren(ctx)
	return templ.Join(templ.Raw(start), children, templ.Raw(end)).Render(templ.ClearChildren(ctx), w)
}
