package calcite_test

import (
	"context"
	"log"
	"os"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
)

func ExampleButton() {
	button := calcite.Button(calcite.ButtonProps{Kind: calcite.ButtonKindDanger, Attrs: templ.Attributes{"hx-delete": "/stops/7"}})
	if err := button.Render(templ.WithChildren(context.Background(), templ.Raw("Delete")), os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <calcite-button kind="danger" hx-delete="/stops/7">Delete</calcite-button>
}

func ExampleNotice() {
	notice := calcite.Notice(calcite.NoticeProps{Open: true, Icon: render.Present})
	if err := notice.Render(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <calcite-notice icon open></calcite-notice>
}
