package browser

import (
	"bufio"
	"flag"
	"io"
	"log"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

var screenshot = flag.String("screenshot", "", "write a PNG of the example on the newest release to this file")

// startExample runs a program of examples/ and returns its URL in the browser.
func startExample(tb testing.TB, name, release string, args ...string) string {
	tb.Helper()
	program := filepath.Join(tb.TempDir(), name)
	if output, err := exec.Command("go", "build", "-C", "../../examples/"+name, "-o", program, ".").CombinedOutput(); err != nil {
		tb.Fatalf("%v\n%s", err, output)
	}
	cmd := exec.CommandContext(tb.Context(), program, append(args, "-addr", "127.0.0.1:0", "-release", release)...)
	cmd.Stderr = tb.Output()
	stdout, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = cmd.Wait() }) // The end of the test's context has killed it.
	line, err := bufio.NewReader(stdout).ReadString('\n')
	if err != nil {
		tb.Fatal(err)
	}
	target, err := url.Parse(strings.TrimSpace(strings.TrimPrefix(line, "Listening on ")))
	if err != nil {
		tb.Fatal(err)
	}
	host := name + "-" + target.Port() + ".test/"
	proxy := httputil.NewSingleHostReverseProxy(target)
	proxy.ErrorLog = log.New(io.Discard, "", 0) // A stream of events is cut when the program ends.
	web.Handle(host, proxy)
	return "https://" + host
}

func TestQuakes(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := visit(t, startExample(t, "quakes", release))
			b.do(b.viewport(1200, 750))
			b.want(`!el("map").updating && el("map").view.layerViews.map((view) => view.layer.title)`, []string{"Islands", "Earthquakes"})
			b.run(`window.shows = (tag, text) => deep(document.querySelector(tag), "*").some((node) => node.textContent.trim() === text)`)
			b.want(`[shows("arcgis-legend", "70 to 300 km"), shows("arcgis-layer-list", "Islands")]`, []bool{true, true})

			var strongest struct {
				X, Y      float64
				Magnitude string
			}
			b.read(`(async () => {
			const { features } = await el("map").map.layers.at(1).queryFeatures({
				orderByFields: ["magnitude DESC"], outFields: ["*"], returnGeometry: true, outSpatialReference: { wkid: 3857 } });
			const { x, y } = el("map").view.toScreen(features[0].geometry), box = el("map").getBoundingClientRect();
			return { x: box.x + x, y: box.y + y, magnitude: features[0].attributes.magnitude.toFixed(1) };
		})()`, &strongest)
			b.do(chromedp.MouseClickXY(strongest.X, strongest.Y))
			b.want(`el("detail").querySelector("h3").textContent`, "Magnitude "+strongest.Magnitude)
			b.want(`el("detail").querySelector("calcite-meter").hasAttribute("calcite-hydrated") && !el("map").updating`, true)
			b.want(`el("map").view.layerViews.at(1).hasHighlight`, true)
			b.want(`performance.getEntriesByType("resource").filter((entry) => entry.name.endsWith("/nearest")).length`, 1)
			b.wantQuiet()
			// A calcite-panel notices that it scrolls only when its own size changes.
			b.wantAccessible("scrollable-region-focusable")
			b.capture(release)
		})
	}
}

// capture obeys the -screenshot flag.
func (b *tab) capture(release string) {
	b.t.Helper()
	if *screenshot == "" || release != releases[0] {
		return
	}
	b.run(`document.activeElement.blur()`)
	image, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
	if err == nil {
		err = os.WriteFile(*screenshot, image, 0o644)
	}
	if err != nil {
		b.t.Fatal(err)
	}
}
