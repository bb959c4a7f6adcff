package svg

import (
	"context"
	"fmt"
	"image/color"
	"math"
	"strings"

	"github.com/arcgistempl/arcgis-templ/render/internal/script"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

// File returns a picture as a document of its own.
func File(ctx context.Context, picture *shapes.Picture, alt string) ([]byte, error) {
	w := &writer{picture: picture}
	width, height := float64(picture.Width), float64(picture.Height)
	left, top := -width/2, -height/2
	fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" width="%v" height="%v" viewBox="%v %v %[1]v %[2]v" role="img"><title>`, width, height, left, top)
	w.text(alt)
	w.WriteString("</title>")
	w.rectangle(left, top, width, height, picture.Background)
	if err := w.content(ctx); err != nil {
		return nil, err
	}
	lines := shapes.CreditLines(picture.Credit, picture.Width)
	if strip := float64(len(lines) * shapes.CreditLeading); strip > 0 {
		top += height - strip
		w.rectangle(left, top, width, strip, shapes.CreditPaper)
	}
	for i, line := range lines {
		fmt.Fprintf(w, `<text x="%v" y="%v" font-family="sans-serif" font-size="%d"`,
			left+shapes.CreditMargin, top+float64(i*shapes.CreditLeading+shapes.CreditSize), shapes.CreditSize)
		w.color("fill", shapes.CreditInk)
		w.WriteByte('>')
		w.text(line)
		w.WriteString("</text>")
	}
	w.WriteString("</svg>\n")
	return w.Bytes(), nil
}

func (w *writer) rectangle(x, y, width, height float64, fill color.NRGBA) {
	w.WriteString("<rect")
	w.box(x, y, width, height)
	w.color("fill", fill)
	w.WriteString("/>")
}

// Preview returns a picture as HTML that covers its parent.
//
// Its styles are attributes, since a style element in a fragment would lack the page's nonce.
func Preview(ctx context.Context, picture *shapes.Picture, alt string) ([]byte, error) {
	w := &writer{picture: picture, inPage: true}
	// It is opaque, or what is translucent would show twice while the live map lies under it.
	fmt.Fprintf(w, `<div %s="{}" %[1]s-shown="preview" style="position:absolute;inset:0;z-index:1;overflow:clip;container-type:size;`+
		`visibility:visible;pointer-events:none;background:linear-gradient(%s,%[2]s) Canvas">`, script.Attribute, cssColor(picture.Background))
	w.WriteString(`<svg role="img"`)
	w.textAttribute("aria-label", alt)
	w.WriteString(` style="position:absolute;left:50%;top:50%;max-width:none;max-height:none;overflow:visible;`)
	if picture.Fit == nil {
		w.WriteString(`width:1px;height:1px">`)
	} else {
		w.WriteString(fitStyle(picture.Fit) + `">`)
	}
	if err := w.content(ctx); err != nil {
		return nil, err
	}
	w.WriteString("</svg>")
	if picture.Credit != "" {
		fmt.Fprintf(w, `<div style="position:absolute;inset:auto 0 0;padding:0 %dpx;font:%dpx/%dpx sans-serif;color:%s;background:%s">`,
			shapes.CreditMargin, shapes.CreditSize, shapes.CreditLeading, cssColor(shapes.CreditInk), cssColor(shapes.CreditPaper))
		w.text(picture.Credit)
		w.WriteString("</div>")
	}
	w.WriteString("</div>")
	return w.Bytes(), nil
}

func cssColor(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x%02x", c.R, c.G, c.B, c.A) }

// fitStyle has the browser size an extent as the SDK will.
func fitStyle(fit *shapes.Fit) string {
	ratio := fit.Width / fit.Height
	width := fmt.Sprintf("min(100cqw,%.4fcqh)", 100*ratio)
	if fit.Most > 0 {
		width = fmt.Sprintf("min(%s,%.2fpx)", width, fit.Most*fit.Width)
	}
	if fit.Least > 0 {
		width = fmt.Sprintf("max(%s,%.2fpx)", width, fit.Least*fit.Width)
	}
	style := fmt.Sprintf("translate:-50%% -50%%;height:auto;aspect-ratio:%.6g;--fit:%s;width:var(--fit)", ratio, width)
	if !fit.Snaps {
		return style
	}
	// Each term is its level's width if that fits, and otherwise nothing.
	const levels = 3 // in each direction
	steps := []string{fmt.Sprintf("%.2fpx", fit.Width/math.Exp2(levels))}
	for level := 1 - levels; level <= levels; level++ {
		steps = append(steps, fmt.Sprintf("min(%.2fpx,round(down,var(--fit)*1.01,%.2[1]fpx))", fit.Width*math.Exp2(float64(level))))
	}
	return style + ";width:max(" + strings.Join(steps, ",") + ")"
}
