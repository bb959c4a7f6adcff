// Package svg writes a picture's shapes as a file, or as a part of a page.
//
// All that it writes is numbers and words of its own, but for what goes through [writer.text].
package svg

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/color"
	"math"
	"strconv"
	"strings"

	"github.com/paulmach/orb"

	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

type writer struct {
	bytes.Buffer
	picture *shapes.Picture
	inPage  bool
}

// text escapes users' text, and replaces the characters that XML cannot hold.
func (w *writer) text(s string) {
	_ = xml.EscapeText(w, []byte(s)) // A buffer takes everything.
}

func (w *writer) textAttribute(name, value string) {
	w.WriteString(" " + name + `="`)
	w.text(value)
	w.WriteByte('"')
}

// number writes at most so many decimals.
func (w *writer) number(n float64, decimals int) {
	unit := math.Pow10(decimals)
	// Adding zero takes the sign from -0.
	w.Write(strconv.AppendFloat(w.AvailableBuffer(), math.Round(n*unit)/unit+0, 'f', -1, 64))
}

func (w *writer) attribute(name string, n float64) {
	w.WriteByte(' ')
	w.WriteString(name)
	w.WriteString(`="`)
	w.number(n, 2)
	w.WriteByte('"')
}

func (w *writer) box(x, y, width, height float64) {
	w.attribute("x", x)
	w.attribute("y", y)
	w.attribute("width", width)
	w.attribute("height", height)
}

// color writes a colour in the form that the oldest readers know.
func (w *writer) color(name string, c color.NRGBA) {
	if c.A == 0 {
		w.WriteString(" " + name + `="none"`)
		return
	}
	fmt.Fprintf(w, ` %s="#%02x%02x%02x"`, name, c.R, c.G, c.B)
	if c.A < 255 {
		w.attribute(name+"-opacity", float64(c.A)/255)
	}
}

func (w *writer) pathData(lines []orb.LineString, isClosed bool, scale float64) {
	w.WriteString(` d="`)
	for _, line := range lines {
		before := byte('M')
		for _, at := range line {
			w.WriteByte(before)
			w.number(at[0]*scale, 1)
			w.WriteByte(' ')
			w.number(at[1]*scale, 1)
			before = ' '
		}
		if isClosed {
			w.WriteByte('Z')
		}
	}
	w.WriteByte('"')
}

func (w *writer) paint(p shapes.Paint) {
	w.color("fill", p.Fill)
	if !p.Stroke.IsVisible() {
		return
	}
	w.color("stroke", p.Stroke.Color)
	w.attribute("stroke-width", p.Stroke.Width)
	if p.Stroke.IsCutFlat {
		w.WriteString(` stroke-linecap="butt"`)
	}
	if lengths := p.Stroke.DashLengths(); lengths != nil {
		w.WriteString(` stroke-dasharray="` + strings.Trim(fmt.Sprintf("%.2f", lengths), "[]") + `"`)
	}
}
