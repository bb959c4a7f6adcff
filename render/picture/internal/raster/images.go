package raster

import (
	"bytes"
	"cmp"
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"image"
	_ "image/gif" // Tiles and symbols come in these formats.
	_ "image/jpeg"
	_ "image/png"
	"io/fs"
	"net/url"
	"regexp"
	"strings"
	"sync"

	"github.com/srwiley/oksvg"
	"github.com/srwiley/rasterx"
	_ "golang.org/x/image/webp" // And in this.

	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

const (
	// A browser asks one server for as many at once.
	openAtOnce = 6

	// A small file can unpack to an image of any size.
	mostPixels = 2048 * 2048

	svgSide = 256
)

// load returns the images of some shapes, by URL. A tile that does not exist is no fault, unless none does.
func (p Painter) load(ctx context.Context, all []shapes.Shape) (map[string]image.Image, error) {
	var urls []string
	images, areTiles := map[string]image.Image{}, false
	for _, shape := range all {
		url := ""
		switch s := shape.(type) {
		case *shapes.Marker:
			url = s.URL
		case *shapes.Tile:
			url, areTiles = s.URL, true
		}
		if _, isListed := images[url]; url != "" && !isListed {
			urls, images[url] = append(urls, url), nil
		}
	}
	loaded, faults := make([]image.Image, len(urls)), make([]error, len(urls))
	var group sync.WaitGroup
	turns := make(chan struct{}, openAtOnce)
	for i, url := range urls {
		if turns <- struct{}{}; ctx.Err() != nil {
			break
		}
		group.Go(func() {
			defer func() { <-turns }()
			if loaded[i], faults[i] = p.loadOne(ctx, url); faults[i] != nil {
				faults[i] = fmt.Errorf("the image %.200s: %w", url, faults[i])
			}
		})
	}
	group.Wait()
	hasAny := false
	for i, url := range urls {
		if faults[i] != nil && (!areTiles || !errors.Is(faults[i], fs.ErrNotExist)) {
			return nil, faults[i]
		}
		images[url], hasAny = loaded[i], hasAny || faults[i] == nil
	}
	if !hasAny {
		return nil, cmp.Or(faults...)
	}
	return images, nil
}

func (p Painter) loadOne(ctx context.Context, address string) (_ image.Image, err error) {
	// This is not the caller's goroutine, so no server would recover from a decoder's panic.
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("reading it panicked: %v", cause)
		}
	}()
	var file []byte
	switch {
	case strings.HasPrefix(address, "data:"):
		file, err = unpack(address)
	case p.Open == nil:
		err = errors.New("there is no Open to read it")
	default:
		file, err = p.Open(ctx, address)
	}
	if err != nil {
		return nil, err
	}
	config, _, err := image.DecodeConfig(bytes.NewReader(file))
	switch {
	case errors.Is(err, image.ErrFormat) && bytes.Contains(file, []byte("<svg")):
		return decodeSVG(file)
	case err != nil:
		return nil, fmt.Errorf("it is not a PNG, JPEG, GIF, WebP or SVG file: %w", err)
	case config.Width == 0 || config.Height == 0 || config.Width > mostPixels/config.Height:
		return nil, fmt.Errorf("it has %d × %d pixels, and may have %d in all", config.Width, config.Height, mostPixels)
	}
	decoded, _, err := image.Decode(bytes.NewReader(file))
	return decoded, err
}

// unpack returns the file in a data: URL.
func unpack(address string) ([]byte, error) {
	header, body, _ := strings.Cut(address, ",")
	// Browsers take a % that starts no escape for itself.
	if unescaped, err := url.PathUnescape(body); err == nil {
		body = unescaped
	}
	if strings.HasSuffix(header, ";base64") {
		return base64.RawStdEncoding.DecodeString(strings.TrimRight(body, "="))
	}
	return []byte(body), nil
}

var useElement = regexp.MustCompile(`<([^\s<>]+:)?use\b`)

func decodeSVG(file []byte) (image.Image, error) {
	// The library would follow one that refers to itself until the program ends.
	if useElement.Match(file) {
		return nil, errors.New("a PNG cannot have an SVG image with a use element")
	}
	icon, err := oksvg.ReadIconStream(bytes.NewReader(file), oksvg.StrictErrorMode)
	if err != nil {
		return nil, err
	}
	if icon.ViewBox.W <= 0 || icon.ViewBox.H <= 0 {
		return nil, errors.New("it has no size")
	}
	drawn := image.NewRGBA(image.Rect(0, 0, svgSide, svgSide))
	icon.SetTarget(0, 0, svgSide, svgSide)
	icon.Draw(rasterx.NewDasher(svgSide, svgSide, rasterx.NewScannerGV(svgSide, svgSide, drawn, drawn.Rect)), 1)
	return drawn, nil
}
