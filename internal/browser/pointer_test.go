package browser

import (
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// A screenPoint is in pixels from the top left corner of #map.
type screenPoint struct{ X, Y float64 }

// clickMap moves the pointer first, and lets the view see that. A sketch puts
// its vertex where it last saw the pointer, wherever the click is.
func (b *tab) clickMap(at screenPoint) {
	b.t.Helper()
	var corner screenPoint
	b.read(`el("map").getBoundingClientRect()`, &corner)
	x, y := corner.X+at.X, corner.Y+at.Y
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
	b.run(`for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame)`)
	b.want(`el("map").view.updating`, false)
	b.do(chromedp.MouseClickXY(x, y))
}

// drawCorners adds vertices to the polygon that a sketch has begun, once in a page.
func (b *tab) drawCorners(corners ...screenPoint) {
	b.t.Helper()
	b.run(`window.corners = 0; document.addEventListener("arcgisCreate", ({ detail }) => corners += detail.toolEventInfo?.type === "vertex-add")`)
	for i, corner := range corners {
		b.clickMap(corner)
		b.want(`corners`, i+1)
	}
}
