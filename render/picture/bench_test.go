package picture_test

import (
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/picture"
)

// scattered returns points that are all in a picture of 1200 by 630, with the properties of a small table.
func scattered(count int) json.RawMessage {
	random := rand.New(rand.NewPCG(1, 2))
	features := make([]string, count)
	for i := range features {
		geometry := fmt.Sprintf(`{"type":"Point","coordinates":[%.6f,%.6f]}`, 116*random.Float64()-58, 56*random.Float64()-28)
		features[i] = feature(geometry, fmt.Sprintf(`"name":"Well %d","depth":%d,"open":%t`, i, random.IntN(900), i%2 == 0))
	}
	return collect(features...)
}

// compare runs two tasks in turn, and gives the ratio of their medians.
func compare(b *testing.B, ours, other func() error) {
	b.Helper()
	var times [2][]float64
	for b.Loop() {
		for i, task := range []func() error{ours, other} {
			start := time.Now()
			if err := task(); err != nil {
				b.Fatal(err)
			}
			times[i] = append(times[i], time.Since(start).Seconds()*1000)
		}
	}
	median := func(all []float64) float64 { return slices.Sorted(slices.Values(all))[len(all)/2] }
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(times[0]), "ms")
	b.ReportMetric(median(times[0])/median(times[1]), "ratio")
}

// BenchmarkPreview renders a map with its preview, beside json.Unmarshal of its GeoJSON.
func BenchmarkPreview(b *testing.B) {
	data := scattered(1000)
	m := mapOf(layers.GeoJSON{Data: data, Renderer: layers.UniqueValueRenderer{
		Field: "open", Values: []layers.UniqueValue{{Value: true, Symbol: dot("red")}}, DefaultSymbol: dot("blue"),
	}})
	compare(b, func() error {
		_, err := previewOf(b.Context(), m, picture.Options{})
		return err
	}, func() error { return json.Unmarshal(data, new(any)) })
}

// BenchmarkPNG draws 500,000 points, beside 50,000.
func BenchmarkPNG(b *testing.B) {
	task := func(count int) func() error {
		image := picture.Image{Map: mapOf(layers.GeoJSON{Data: scattered(count)}), Width: 1200, Height: 630}
		return func() error { return image.WritePNG(b.Context(), io.Discard) }
	}
	compare(b, task(500_000), task(50_000))
}
