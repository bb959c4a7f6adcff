// Package livetest lets a handler's test ask which changes a response holds.
//
// Say what you expect with the calls that the handler makes, such as
// [live.Update] and [live.Filter], so that the test does not depend on how an
// update is written. A response is a page, a fragment, a Turbo stream or a stream
// of server-sent events.
package livetest

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render"
)

// Want fails the test unless response holds the changes of these updates, in
// this order, and no others. With no updates, it must hold no change.
//
// It does not matter how the changes are divided among updates. The markup
// around them is not compared, nor is the content of a popup.
func Want(tb testing.TB, response string, updates ...templ.Component) {
	tb.Helper()
	got, want := Changes(tb, response), expected(tb, updates...)
	if !slices.EqualFunc(got, want, same) {
		tb.Errorf("the response holds:%s\nwant:%s", describe(got), describe(want))
	}
}

// Holds reports whether response holds the changes of update, in their order.
// There may be others before, between and after them.
func Holds(tb testing.TB, response string, update templ.Component) bool {
	tb.Helper()
	missing := expected(tb, update)
	for _, change := range Changes(tb, response) {
		if len(missing) > 0 && same(change, missing[0]) {
			missing = missing[1:]
		}
	}
	return len(missing) == 0
}

// Changes returns the changes that response holds, in order. It is for a test
// that cannot know a whole change, such as the positions in an upsert.
func Changes(tb testing.TB, response string) []Change {
	tb.Helper()
	changes, err := read(response)
	if err != nil {
		tb.Fatalf("livetest: %v", err)
	}
	return changes
}

func expected(tb testing.TB, updates ...templ.Component) (all []Change) {
	tb.Helper()
	for i, update := range updates {
		markup, err := renderInAnyRelease(tb.Context(), update)
		if err != nil {
			tb.Fatalf("livetest: the expected update cannot be rendered: %v", err)
		}
		changes := Changes(tb, markup)
		if len(changes) == 0 {
			// Every response would hold it.
			tb.Fatalf("livetest: expected update %d holds no change", i+1)
		}
		all = append(all, changes...)
	}
	return all
}

// renderInAnyRelease spares a test from naming its handler's release. That
// decides which properties live.Set takes, and not what an update holds.
func renderInAnyRelease(ctx context.Context, update templ.Component) (markup string, refusal error) {
	for _, release := range slices.Backward(components.Releases()) {
		var b strings.Builder
		err := update.Render(render.WithSDK(ctx, render.SDK{Release: release.Name()}), &b)
		if err == nil {
			return b.String(), nil
		}
		refusal = cmp.Or(refusal, err)
	}
	return "", refusal
}

func describe(changes []Change) string {
	var b strings.Builder
	for _, change := range changes {
		b.WriteString("\n\t" + change.String())
	}
	return cmp.Or(b.String(), " no change")
}
