package browser

import (
	"crypto/rand"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/a-h/templ"
	"github.com/paulmach/orb"
	"github.com/paulmach/orb/encoding/mvt"
	"github.com/paulmach/orb/geojson"
	"github.com/paulmach/orb/maptile"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// A tileServer has one layer, "assets". It answers as PostGIS does, with no bytes for a tile that has no features.
type tileServer struct {
	address  string
	features atomic.Pointer[[]string]
	delay    atomic.Int64
	status   atomic.Int32 // of the tiles east of Greenwich, if it is not zero
	refusal  atomic.Int32 // the status of every tile, if it is not zero
	requests atomic.Int32
}

func newTileServer(features ...string) *tileServer {
	path := "/" + rand.Text() + "/{z}/{x}/{y}"
	s := &tileServer{address: path}
	s.features.Store(&features)
	web.Handle("app.test"+path, s)
	return s
}

func (s *tileServer) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.requests.Add(1)
	all, err := geojson.UnmarshalFeatureCollection(collect(*s.features.Load()...))
	time.Sleep(time.Duration(s.delay.Load()))
	var tile maptile.Tile
	if _, scanErr := fmt.Sscan(r.PathValue("z")+" "+r.PathValue("x")+" "+r.PathValue("y"), &tile.Z, &tile.X, &tile.Y); err != nil || scanErr != nil {
		http.Error(w, "bad", http.StatusBadRequest)
		return
	}
	if status := int(s.status.Load()); status != 0 && tile.Center().Lon() > 0 {
		http.Error(w, "refused", status)
		return
	}
	if status := int(s.refusal.Load()); status != 0 {
		http.Error(w, "refused", status)
		return
	}
	all.Features = slices.DeleteFunc(all.Features, func(f *geojson.Feature) bool {
		return !f.Geometry.Bound().Intersects(tile.Bound(0.05)) || r.FormValue("name") != "" && f.Properties["name"] != r.FormValue("name")
	})
	w.Header().Set("Cache-Control", "max-age=600")
	if len(all.Features) > 0 {
		for _, f := range all.Features {
			if area, ok := f.Geometry.(orb.Polygon); ok {
				area[0].Reverse() // A tile's rings run the other way.
			}
		}
		layer := mvt.NewLayer("assets", all)
		layer.Version = 2
		layer.ProjectToTile(tile)
		data, _ := mvt.Marshal(mvt.Layers{layer}) // Without it, the test sees no features.
		_, _ = w.Write(data)
	}
}

func (s *tileServer) layer(renderer layers.Renderer) layers.VectorTile {
	return layers.VectorTile{ID: "assets", Tiles: s.address, SourceLayer: "assets", IDField: "key", Renderer: renderer}
}

// assetsOnTheEquator has three points, a line and an area. One number is text, as PostGIS writes a numeric.
func assetsOnTheEquator() []string {
	return []string{
		spot("1", -6, `"key": 1, "name": "A", "flow": 0`),
		spot("2", -3, `"key": "9007199254740993", "name": "B b", "flow": "50.00"`),
		spot("3", 0.5, `"key": 3, "name": "C"`),
		shaped("4", `{"type": "LineString", "coordinates": [[3, -2], [3, 2]]}`, `"key": 4, "name": "D", "flow": 100`),
		shaped("5", square(6), `"key": 5, "name": "A", "flow": 200`),
	}
}

const (
	assetColors = `(await Promise.all([-6, -3, 0.5, 3, 6].map(colorAt))).map((color) => /^[1-9]\d*,0,0$/.test(color) ? parseInt(color) : 0)`
	litAssets   = `(await Promise.all([-6, -3, 0.5, 3, 6].map(colorAt))).flatMap((color, i) => color.split(",")[1] > color.split(",")[0] * 1 + 20 ? i + 1 : [])`
)

func redDot(shade int) layers.Symbol {
	return layers.MarkerSymbol{Color: paintColor(shade), Size: new(16.0)}
}

// wide makes a line wide enough to be sure of its colour.
var wide = []layers.VisualVariable{{Type: "size", Field: "flow", Stops: []layers.Stop{{Value: 0, Size: new(12.0)}}}}

func TestRenderersStyleTiles(t *testing.T) {
	s := newTileServer(assetsOnTheEquator()...)
	forEachDataRelease(t, arcgis.Map(mapProps("map", s.layer(layers.SimpleRenderer{Symbol: redDot(10), VisualVariables: wide}))), func(b *tab) {
		b.want(assetColors, []int{10, 10, 10, 10, 10})
		ramp := layers.VisualVariable{Type: "color", Field: "flow", Stops: []layers.Stop{{Value: 100, Color: paintColor(120)}, {Value: 0, Color: paintColor(20)}}}
		for _, c := range []struct {
			renderer layers.Renderer
			want     []int
		}{
			{layers.UniqueValueRenderer{Field: "name", Values: []layers.UniqueValue{{Value: "A", Symbol: redDot(20)}, {Value: "D", Symbol: redDot(30)}}, VisualVariables: wide}, []int{20, 0, 0, 30, 20}},
			{layers.UniqueValueRenderer{Field: "key", Values: []layers.UniqueValue{{Value: "3", Symbol: redDot(20)}}, DefaultSymbol: redDot(40), VisualVariables: wide}, []int{40, 40, 20, 40, 40}},
			{layers.ClassBreaksRenderer{Field: "flow", Breaks: []layers.ClassBreak{{MaxValue: 100, Symbol: redDot(30)}, {MaxValue: 50, Symbol: redDot(20)}}, VisualVariables: wide}, []int{20, 20, 0, 30, 0}},
			{layers.SimpleRenderer{Symbol: redDot(10), VisualVariables: append([]layers.VisualVariable{ramp}, wide...)}, []int{20, 70, 10, 120, 120}},
		} {
			b.update(live.SetLayer("assets", "renderer", c.renderer))
			b.want(assetColors, c.want)
		}
		b.wantQuiet()
	})
}

func tiledMap(layer layers.Layer) templ.Component {
	view := mapProps("map", layer)
	view.Bind = []render.Binding{live.Hit("assets", "assets"), live.Hover("assets", "hover")}
	return templ.Join(arcgis.Map(view), inputs("assets", "hover"))
}

func TestTilesAreClickedAndHighlighted(t *testing.T) {
	s := newTileServer(assetsOnTheEquator()...)
	forEachDataRelease(t, tiledMap(s.layer(layers.SimpleRenderer{Symbol: redDot(10), VisualVariables: wide})), func(b *tab) {
		for longitude, id := range map[float64]string{-3: "9007199254740993", 3: "4", 6: "5"} {
			if feature, text := b.hit("assets", longitude); feature.ID != id || feature.Properties["name"] == nil {
				b.t.Errorf("the click posted %s", text)
			}
			b.want(`el("hover").value`, id)
		}
		s.requests.Store(0)
		b.update(live.Highlight("assets", "1", "4", "5"))
		b.want(litAssets, []int{1, 4, 5})
		b.update(live.Highlight("assets"), live.Select("assets", "3"))
		b.want(litAssets, []int{3})
		if n := s.requests.Load(); n > 0 {
			b.t.Errorf("highlighting fetched %d tiles", n)
		}

		b.insert(with(live.Popup("map", "assets", "5"), templ.Raw(`<p id="card">Five</p>`)))
		b.want(`[el("card").checkVisibility(), Math.round(popup().location.longitude)]`, []any{true, 6})
		b.update(live.Select("assets", ""))
		b.want(`[!popup(), `+litAssets+`]`, []any{true, []int{}})
		b.wantQuiet()

		b.insert(live.Popup("map", "assets", "1"))
		b.update(live.Fit("assets"), live.Filter("assets", "key = 1"), live.Delete("assets", "1"))
		b.wantFailures(`"1" was not`, "tiles do not say where", "has no where clause", "has features to change")
	})
}

func TestEnlargedTilesAreSelectedIn(t *testing.T) {
	view := mapProps("map")
	view.Bind = []render.Binding{live.Selection("assets", "chosen")}
	forEachDataRelease(t, templ.Join(arcgis.Map(view), inputs("chosen")), func(b *tab) {
		layer := newTileServer(assetsOnTheEquator()...).layer(layers.SimpleRenderer{Symbol: redDot(10)})
		layer.MaxZoom, layer.Extra = 2, props{"popupTemplate": props{"title": "{name}"}, "labelingInfo": []any{}}
		asked.take()
		b.update(live.Put(layer))
		b.wantFailures(`no property "popupTemplate"`, `no property "labelingInfo"`)
		// The SDK has not been asked what is there, so these clicks must wait for its index.
		b.want(`[await colorAt(-6), await colorAt(6)]`, []string{red(10), red(10)})
		b.clickMap(b.screenAt(-6))
		b.clickMap(b.screenAt(6))
		b.want(`[el("chosen").value, `+litAssets+`]`, []any{`["1","5"]`, []int{1, 5}})
		if urls := strings.Join(asked.take(), " "); !strings.Contains(urls, "/2/1/1") || strings.Contains(urls, "/4/7/7") {
			b.t.Errorf("the page asked for %s", urls)
		}
	})
}

func TestTilesFollowTheOrderOfMessagesFromASlowServer(t *testing.T) {
	all := assetsOnTheEquator()
	for _, release := range allReleases {
		t.Run(release, func(t *testing.T) {
			s := newTileServer(all...)
			s.delay.Store(int64(200 * time.Millisecond))
			layer := s.layer(layers.SimpleRenderer{Symbol: redDot(10), VisualVariables: wide})
			b := open(t, release, tiledMap(layer), live.Update("map", live.Highlight("assets", "3")))
			b.run(liveProbe + dataProbe)
			b.want(litAssets, []int{3})

			// The tiles to the east are left with no features.
			s.features.Store(&[]string{all[0], all[1]})
			for _, change := range []live.Change{live.Refresh("assets"), live.Highlight("assets", "5"), live.Refresh("assets"), live.Highlight("assets", "1")} {
				b.update(change)
			}
			b.want(`[`+assetColors+`,`+litAssets+`]`, [][]int{{0, 10, 0, 0, 0}, {1}})
			if feature, text := b.hit("assets", -6); feature.ID != "1" {
				t.Errorf("the click posted %s", text)
			}

			layer.Tiles += "?" + url.Values{"name": {"B b"}}.Encode()
			b.update(live.Put(layer))
			b.want(`[`+assetColors+`,`+litAssets+`]`, [][]int{{0, 10, 0, 0, 0}, {}})
			b.wantQuiet()
		})
	}
}

func TestWhatIsWrongWithTilesIsReported(t *testing.T) {
	forEachDataRelease(t, arcgis.Map(mapProps("map")), func(b *tab) {
		var list []layers.Layer
		add := func(id string, status int32, change func(*layers.VectorTile)) {
			s := newTileServer(assetsOnTheEquator()...)
			s.status.Store(status)
			layer := s.layer(nil)
			layer.ID = id
			change(&layer)
			list = append(list, layer)
		}
		add("sparse", http.StatusNotFound, func(*layers.VectorTile) {})
		add("private", http.StatusForbidden, func(*layers.VectorTile) {})
		add("failing", http.StatusInternalServerError, func(*layers.VectorTile) {})
		add("lost", 0, func(l *layers.VectorTile) { l.Tiles = "/nowhere/{z}/{x}/{y}" })
		add("page", 0, func(l *layers.VectorTile) {
			l.Tiles = serve(text("text/html", "<!doctype html>")) + "?z={z}&x={x}&y={y}"
		})
		add("misspelt", 0, func(l *layers.VectorTile) { l.SourceLayer = "asets" })
		add("fields", 0, func(l *layers.VectorTile) { l.IDField, l.Renderer = "id", layers.ClassBreaksRenderer{Field: "flwo"} })
		add("heat", 0, func(l *layers.VectorTile) { l.Renderer = layers.HeatmapRenderer{} })
		b.putAll(list)
		b.wantFailures(`"failing" failed: features are missing`, `"lost" failed: its server has none`, "not a vector tile", `no layer "asets", but have "assets"`,
			`IDField names the field "id"`, `did you mean "flow"?`, "cannot have a heatmap renderer")
	})
}

func TestTilesThatStopComingAreReportedAndGone(t *testing.T) {
	forEachDataRelease(t, arcgis.Map(mapProps("map")), func(b *tab) {
		s := newTileServer(assetsOnTheEquator()...)
		sound := s.layer(layers.SimpleRenderer{Symbol: redDot(10), VisualVariables: wide})
		filtered, moved := sound, sound
		filtered.Tiles, moved.Tiles = sound.Tiles+"?name=A", "/nowhere/{z}/{x}/{y}"
		for _, c := range []struct {
			status  int32
			change  live.Change
			reports []string
		}{
			{0, live.Put(moved), []string{"its server has none"}},
			{http.StatusInternalServerError, live.Put(filtered), []string{"features are missing"}},
			{http.StatusForbidden, live.Refresh("assets"), []string{"refuses tiles"}},
			{http.StatusNotFound, live.Refresh("assets"), []string{}},
		} {
			s.refusal.Store(0)
			b.update(live.Put(sound), live.Refresh("assets"))
			b.want(`[atRest(), `+assetColors+`]`, []any{true, []int{10, 10, 10, 10, 10}})
			s.refusal.Store(c.status)
			b.update(c.change)
			b.want(`[atRest(), `+assetColors+`]`, []any{true, []int{0, 0, 0, 0, 0}})
			b.wantFailures(c.reports...)
		}
	})
}

func TestAClickEndsWhereTilesCannotBeHit(t *testing.T) {
	layer := newTileServer(assetsOnTheEquator()...).layer(dots(10))
	t.Run("a layer that is not drawn", func(t *testing.T) {
		forEachDataRelease(t, tiledMap(layer), func(b *tab) {
			b.run(`Object.getPrototypeOf(layer("assets")).createLayerView = () => Promise.reject(new Error("no module"))`)
			b.update(live.SetLayer("assets", "renderer", dots(20)))
			b.wantFailures("no module")
			b.run(`el("assets").value = "before"`)
			b.clickMap(b.screenAt(-6))
			b.want(`el("assets").value`, "")
		})
	})
	t.Run("a test that fails", func(t *testing.T) {
		forEachDataRelease(t, arcgis.Map(mapProps("map", layer)), func(b *tab) {
			b.want(`isUnder("assets", -6)`, true)
			b.run(`const { view } = el("map"), { hitTest } = view;
				view.hitTest = (at, only) => only?.include?.includes?.(layer("assets")) ? Promise.reject(window.fault = new Error("out of memory")) : hitTest.call(view, at, only)`)
			b.clickMap(b.screenAt(-6))
			b.want(`"fault" in window`, true)
			b.insert(live.Popup("map", "assets", "1"))
			b.wantFailures("out of memory")
		})
	})
}

func TestTilesInAnotherProjectionAreReported(t *testing.T) {
	view := mapProps("map", newTileServer().layer(dots(10)), layers.WebTile{ID: "streets", URLTemplate: "/nowhere/{z}/{x}/{y}"},
		layers.GeoJSON{ID: "projected", Data: collect(spot("1", 0, ""))})
	view.Props = props{"spatialReference": layers.SpatialReference{WKID: 4326}}
	forEachDataRelease(t, arcgis.Map(view), func(b *tab) {
		b.wantFailures(`"assets" failed: it cannot be drawn in the map's spatial reference, 4326`, `"streets" failed: it cannot be drawn`)
	})
}

func TestASceneDrawsTilesAndSaysThatItCannotHitThem(t *testing.T) {
	s := newTileServer(shaped("5", square(10), `"key": 5`))
	b := open(t, "5.1", liveViews["scene"]([]layers.Layer{s.layer(dots(200))}, []render.Binding{live.Hit("assets", "assets")}), inputs("assets"))
	b.run(liveProbe + dataProbe + `; window.isRed = async () => ((r, g) => r > 100 && g < 50)(...(await pixel("map")).split(","))`)
	b.want(`isRed()`, true)
	s.features.Store(&[]string{})
	b.update(live.Refresh("assets"))
	b.want(`[atRest(), await isRed()]`, []bool{true, false})
	b.clickMap(b.screenAt(10))
	b.wantFailures("a scene cannot tell")
}
