package browser

import (
	"bytes"
	"context"
	"encoding/base64"
	"flag"
	"image"
	"image/png"
	"io"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// This file compares pictures of a map.

var keepPictures = flag.String("pictures", "", "a folder in which to keep the pictures that are compared")

// openOnTheWeb reads a URL from the suite's own servers, as a user's Open would from theirs.
func openOnTheWeb(ctx context.Context, address string) ([]byte, error) {
	base := url.URL{Scheme: "https", Host: "app.test", Path: "/"}
	target, err := base.Parse(address)
	if err != nil {
		return nil, err
	}
	response := httptest.NewRecorder()
	web.ServeHTTP(response, httptest.NewRequestWithContext(ctx, http.MethodGet, target.String(), nil))
	if response.Code != http.StatusOK {
		return nil, fs.ErrNotExist
	}
	return io.ReadAll(response.Body)
}

func (b *tab) decodePNG(file []byte) image.Image {
	b.t.Helper()
	decoded, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		b.t.Fatal(err)
	}
	return decoded
}

// photo returns what the window shows.
func (b *tab) photo() image.Image {
	b.t.Helper()
	result, err := chromedp.Call(b.ctx, cdppage.CaptureScreenshot, cdppage.CaptureScreenshotParams{})
	if err != nil {
		b.t.Fatal(err)
	}
	return b.decodePNG(result.Data)
}

// drawing returns what the SDK has drawn.
func (b *tab) drawing() image.Image {
	b.t.Helper()
	var address string
	b.read(`(await el("map").view.takeScreenshot({ format: "png" })).dataUrl`, &address)
	_, data, _ := strings.Cut(address, ",")
	file, err := base64.StdEncoding.DecodeString(data)
	if err != nil {
		b.t.Fatal(err)
	}
	return b.decodePNG(file)
}

// Two colours are alike if no channel differs by more than this, of 255. At an edge, it depends on how that is smoothed.
const alike, alikeAtAnEdge = 8, 64

func distance(a, b image.Image, at, other image.Point) int {
	r1, g1, b1, _ := a.At(at.X, at.Y).RGBA()
	r2, g2, b2, _ := b.At(other.X, other.Y).RGBA()
	apart := func(x, y uint32) int { return int(max(x, y)-min(x, y)) >> 8 }
	return max(apart(r1, r2), apart(g1, g2), apart(b1, b2))
}

// unlikeness returns the share of the painted pixels of either image that have no like pixel within one step in the other.
func unlikeness(a, b image.Image, paper image.Image) (share float64, painted int) {
	unlike := 0
	bounds := a.Bounds().Intersect(b.Bounds())
	for _, pair := range [][2]image.Image{{a, b}, {b, a}} {
		for y := range bounds.Dy() {
			for x := range bounds.Dx() {
				at := image.Pt(x, y)
				if distance(pair[0], paper, at, at) <= alike {
					continue
				}
				painted++
				nearest, allowed := 255, alike
				for i := range 9 {
					if near := at.Add(image.Pt(i%3-1, i/3-1)); near.In(bounds) {
						nearest = min(nearest, distance(pair[0], pair[1], at, near))
						if distance(pair[0], pair[0], at, near) > alike {
							allowed = alikeAtAnEdge
						}
					}
				}
				if nearest > allowed {
					unlike++
				}
			}
		}
	}
	return float64(unlike) / float64(max(painted, 1)), painted
}

func (b *tab) keep(name string, picture image.Image) {
	b.t.Helper()
	if *keepPictures == "" {
		return
	}
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		b.t.Fatal(err)
	}
	name = strings.ReplaceAll(b.t.Name(), "/", "-") + "-" + name + ".png"
	if err := os.WriteFile(filepath.Join(*keepPictures, name), file.Bytes(), 0o600); err != nil {
		b.t.Fatal(err)
	}
}
