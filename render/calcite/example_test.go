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

func ExampleAction() {
	action := calcite.Action(calcite.ActionProps{Text: "Zoom in", Icon: calcite.IconMagnifyingGlassPlus})
	if err := action.Render(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <calcite-action icon="magnifying-glass-plus" text="Zoom in"></calcite-action>
}

func ExampleLabel() {
	// The label's stylesheet reads this attribute, which has no property.
	label := calcite.Label(calcite.LabelProps{Attrs: templ.Attributes{"disabled": true}})
	if err := label.Render(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <calcite-label disabled></calcite-label>
}
