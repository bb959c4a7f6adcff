package svg

import (
	"context"
	"fmt"

	"github.com/paulmach/orb"

	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

func (w *writer) content(ctx context.Context) error {
	w.WriteString(`<g stroke-linecap="round" stroke-linejoin="round">`)
	err := w.layers(ctx, w.picture.Layers)
	w.WriteString("</g>")
	return err
}

func (w *writer) layers(ctx context.Context, layers []shapes.Layer) error {
	for _, layer := range layers {
		w.WriteString("<g")
		if layer.Opacity < 1 {
			w.attribute("opacity", layer.Opacity)
		}
		w.WriteByte('>')
		if err := w.layers(ctx, layer.Members); err != nil {
			return err
		}
		for rest := layer.Shapes; len(rest) > 0; rest = w.run(rest) {
			if ctx.Err() != nil {
				return ctx.Err()
			}
		}
		w.WriteString("</g>")
	}
	return nil
}

// A look is what a run of shapes shares.
type look struct {
	paint     shapes.Paint
	keepsSize bool
}

func lookOf(shape shapes.Shape) look {
	switch s := shape.(type) {
	case *shapes.Path:
		return look{paint: s.Paint}
	case *shapes.Marker:
		return look{s.Paint, true}
	}
	return look{}
}

// run writes the first shapes that look alike as one group, and returns the rest.
func (w *writer) run(all []shapes.Shape) []shapes.Shape {
	shared, end := lookOf(all[0]), "</g>"
	if fit := w.picture.Fit; fit != nil && !shared.keepsSize {
		fmt.Fprintf(w, `<svg style="overflow:visible" viewBox="%.2f %.2f %.2f %.2f"`, -fit.Width/2, -fit.Height/2, fit.Width, fit.Height)
		end = "</svg>"
	} else {
		w.WriteString("<g")
	}
	w.paint(shared.paint)
	w.WriteByte('>')
	for ; len(all) > 0 && lookOf(all[0]) == shared; all = all[1:] {
		switch s := all[0].(type) {
		case *shapes.Path:
			w.path(s)
		case *shapes.Marker:
			w.marker(s)
		case *shapes.Tile:
			w.tile(s)
		}
	}
	w.WriteString(end)
	return all
}

func (w *writer) path(p *shapes.Path) {
	w.WriteString("<path")
	if w.picture.Fit != nil {
		w.WriteString(` vector-effect="non-scaling-stroke"`)
	}
	w.pathData(p.Lines, p.IsClosed, 1)
	w.WriteString("/>")
}

// position writes a place as a share of a fitted extent, so that what is there need not grow with that.
func (w *writer) position(xName, yName string, at orb.Point) {
	fit := w.picture.Fit
	if fit == nil {
		w.attribute(xName, at[0])
		w.attribute(yName, at[1])
		return
	}
	w.WriteString(" " + xName + `="`)
	w.number(50+100*at[0]/fit.Width, 2)
	w.WriteString(`%" ` + yName + `="`)
	w.number(50+100*at[1]/fit.Height, 2)
	w.WriteString(`%"`)
}

func (w *writer) marker(m *shapes.Marker) {
	if m.Width == 0 || m.Height == 0 {
		return
	}
	if m.URL == "" && m.Figure == nil && m.Offset == (orb.Point{}) {
		w.WriteString("<circle")
		w.position("cx", "cy", m.At)
		w.attribute("r", m.Width/2)
		w.WriteString("/>")
		return
	}
	at, end := m.At, "/>"
	if w.picture.Fit != nil {
		w.WriteString(`<svg style="overflow:visible"`)
		w.position("x", "y", m.At)
		w.WriteByte('>')
		at, end = orb.Point{}, "/></svg>"
	}
	switch {
	case m.URL != "":
		w.image(m.URL)
		w.box(-m.Width/2, -m.Height/2, m.Width, m.Height)
		if m.Faded > 0 {
			w.attribute("opacity", 1-m.Faded)
		}
	case m.Figure != nil:
		w.WriteString("<path")
		w.pathData(m.Figure.Lines, m.Figure.IsClosed, m.Width)
	default:
		w.WriteString("<circle")
		w.attribute("r", m.Width/2)
	}
	fmt.Fprintf(w, ` transform="translate(%.2f %.2f)`, at[0]+m.Offset[0], at[1]+m.Offset[1])
	if m.Angle != 0 {
		fmt.Fprintf(w, " rotate(%.5g)", m.Angle)
	}
	w.WriteString(`"` + end)
}

func (w *writer) image(url string) {
	w.WriteString(`<image preserveAspectRatio="none"`)
	w.textAttribute("href", url)
}

func (w *writer) tile(t *shapes.Tile) {
	if w.inPage {
		w.WriteString("<foreignObject")
	} else {
		w.image(t.URL)
	}
	w.box(t.Box.Left(), t.Box.Min[1], t.Box.Right()-t.Box.Left(), t.Box.Max[1]-t.Box.Min[1])
	if t.Angle != 0 {
		fmt.Fprintf(w, ` transform="rotate(%.5g)"`, t.Angle)
	}
	if !w.inPage {
		w.WriteString("/>")
		return
	}
	// Most tiles of a preview lie outside its box, and only HTML's image can wait until it is seen.
	w.WriteString(`><img alt="" loading="lazy" crossorigin style="display:block;width:100%;height:100%"`)
	w.textAttribute("src", t.URL)
	w.WriteString("/></foreignObject>")
}
