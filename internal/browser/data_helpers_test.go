package browser

import (
	"fmt"
	"strings"
	"testing"

	"github.com/a-h/templ"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// This file holds what the tests of features and of the bindings on them share.

const dataProbe = defineWords + `;
window.leaves = (id) => layer(id).layers?.toArray() ?? [layer(id)];
// Is values for a layer of graphics, or of several kinds of shape, too.
window.names = async (id, name = "name") => (await Promise.all(leaves(id).map(async (leaf) =>
	leaf.graphics?.toArray() ?? (await leaf.queryFeatures()).features))).flat().map((f) => f.attributes[name]).sort().join(" ");
window.screenAt = (longitude, latitude = 0) => {
	const point = Object.assign(el("map").view.center.clone(), { longitude, latitude, z: 0 });
	const { x, y } = el("map").view.toScreen(point);
	return { x, y };
};
window.colorAt = (longitude) => pixel("map", Math.round(screenAt(longitude).x - el("map").view.width / 2));
window.atRest = () => el("map").ready && el("map").view.stationary && !el("map").view.updating;
window.isUnder = async (id, longitude) => atRest() && (await el("map").hitTest(screenAt(longitude), { include: leaves(id) })).results.length > 0;
window.popup = () => [el("map").popupElement, el("map").view.popup].find((p) => p?.open === true || p?.visible === true);
window.popupWords = () => words(document.querySelector("arcgis-popup") ?? el("map")).join("|");
// The clock of a flight runs too slowly where WebGL is in software.
window.flyAtOnce = () => { const { view } = el("map"), { goTo } = view; view.goTo = (target) => goTo.call(view, target, { animate: false }) };
// Notes what is highlighted in a layer, by the attribute name.
window.spyOnHighlights = (() => {
	const lit = new Set(), spied = new WeakSet();
	window.litNames = async () => [...new Set((await Promise.all([...lit].map(({ layer, target }) => layer.destroyed ? [] : Promise.all([target].flat().map(async (each) =>
		(each.attributes ?? (await layer.queryFeatures({ objectIds: [each], outFields: ["*"] })).features[0]?.attributes)?.name))))).flat())].filter(Boolean).sort().join(" ");
	const spy = (layerView) => {
		const { highlight, layer } = layerView;
		if (!highlight || spied.has(layerView)) return layerView;
		spied.add(layerView);
		layerView.highlight = (target, ...rest) => {
			const handle = highlight.call(layerView, target, ...rest), mark = { layer, target };
			lit.add(mark);
			return { remove: () => (lit.delete(mark), handle.remove()) };
		};
		return layerView;
	};
	return () => { const { view } = el("map"), { whenLayerView } = view; view.whenLayerView = (layer) => whenLayerView.call(view, layer).then(spy) };
})();`

// forEachDataRelease is forEachLiveRelease with the names of dataProbe, once the view is ready.
func forEachDataRelease(t *testing.T, body templ.Component, test func(b *tab)) {
	t.Helper()
	forEachLiveRelease(t, body, func(b *tab) {
		b.run(dataProbe)
		b.want(`el("map").ready`, true)
		test(b)
	})
}

// openInChicago is open for a visitor west of Greenwich, with the names of dataProbe.
func openInChicago(t *testing.T, release string, body ...templ.Component) *tab {
	t.Helper()
	b := visit(t, "about:blank")
	if _, err := chromedp.Call(b.ctx, emulation.SetTimezoneOverride, emulation.SetTimezoneOverrideParams{TimezoneID: "America/Chicago"}); err != nil {
		t.Fatal(err)
	}
	probe := trusted(`<script nonce="NONCE">` + liveProbe + dataProbe + `</script>`)
	b.do(chromedp.Navigate(serve(page{sdk: render.SDK{Release: release}, body: templ.Join(probe, templ.Join(body...))}.handler(t))))
	return b
}

// inputs returns a hidden field for each id.
func inputs(ids ...string) templ.Component {
	var b strings.Builder
	for _, id := range ids {
		fmt.Fprintf(&b, `<input type="hidden" id=%q name=%[1]q>`, id)
	}
	return templ.Raw(b.String())
}

// unnamed is a point feature on the equator that has no id of its own.
func unnamed(longitude float64, properties string) string {
	return strings.Replace(spot("0", longitude, properties), `"id": 0, `, "", 1)
}

// square is a polygon on the equator, two degrees wide.
func square(longitude float64) string {
	return fmt.Sprintf(`{"type": "Polygon", "coordinates": [[[%[1]v, -1], [%[2]v, -1], [%[2]v, 1], [%[1]v, 1], [%[1]v, -1]]]}`, longitude-1, longitude+1)
}

func (b *tab) screenAt(longitude float64) (at screenPoint) {
	b.t.Helper()
	b.read(fmt.Sprintf(`screenAt(%v)`, longitude), &at)
	return at
}

// clickFeature clicks a layer's feature on the equator, once it is drawn there.
func (b *tab) clickFeature(layer string, longitude float64) {
	b.t.Helper()
	b.want(fmt.Sprintf(`isUnder(%q, %v)`, layer, longitude), true)
	b.clickMap(b.screenAt(longitude))
}

// hit clicks a feature, and returns what the field with its layer's id then holds.
func (b *tab) hit(layer string, longitude float64) (feature live.Feature, text string) {
	b.t.Helper()
	field := `el("` + layer + `").value`
	b.run(field + ` = ""`)
	b.clickFeature(layer, longitude)
	b.want(field+` !== ""`, true)
	b.read(field, &text)
	feature, err := live.ParseFeature(text)
	if err != nil {
		b.t.Fatal(err)
	}
	return feature, text
}

// wantFailures waits for just these failures since the last call. Each part must be in one message.
func (b *tab) wantFailures(parts ...string) {
	b.t.Helper()
	b.want(`((parts) => [parts.filter((part) => !messages.some((m) => m.includes(part))), messages.filter((m) => !parts.some((part) => m.includes(part))), messages.length])(`+jsonText(b.t, parts)+`)`,
		[]any{[]string{}, []string{}, len(parts)})
	b.run(`messages.length = failures.length = 0`)
}
