package browser

import (
	"context"
	_ "embed"
	"encoding/json"
	"flag"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// patience is long because WebGL runs in software, on cores that may be shared.
var patience = flag.Duration("patience", 2*time.Minute, "how long to wait for the page")

// The size of a page, in CSS pixels.
const windowWidth, windowHeight = 640, 480

//go:embed probe.js
var probe string

// A tab is an open page. It closes when its test ends.
type tab struct {
	t   testing.TB
	ctx context.Context // in Chromium
	id  string          // in another browser

	mu      sync.Mutex
	console []string
}

func visit(tb testing.TB, url string) *tab {
	tb.Helper()
	if missing != nil {
		tb.Skip(missing)
	}
	if windowed != nil {
		return &tab{t: tb, id: windowed.visit(tb, url)}
	}
	ctx, cancel := chromedp.NewContext(chromium)
	b := &tab{t: tb, ctx: ctx}
	tb.Cleanup(func() {
		defer cancel()
		if tb.Failed() {
			messages := b.messages()
			tb.Logf("the console began:\n%s", strings.Join(messages[:min(len(messages), 20)], "\n"))
		}
	})
	messages := chromedp.Console(ctx)
	go func() {
		for message, err := range messages {
			if err != nil {
				return
			}
			b.mu.Lock()
			b.console = append(b.console, string(message.Type)+": "+message.Text+" "+message.URL)
			b.mu.Unlock()
		}
	}()
	if _, err := chromedp.Call(ctx, cdppage.AddScriptToEvaluateOnNewDocument, cdppage.AddScriptToEvaluateOnNewDocumentParams{Source: probe}); err != nil {
		tb.Fatal(err)
	}
	b.do(b.viewport(windowWidth, windowHeight), chromedp.Navigate(url))
	return b
}

// viewport sizes the page. Drawing in software costs by the pixel, so it has a quarter
// as many, as at a zoom of 50%, unless it is to be measured or pictured.
func (b *tab) viewport(width, height int64) chromedp.Action[chromedp.Void] {
	density := 0.5
	if _, measured := b.t.(*testing.B); measured || *screenshot != "" {
		density = 1
	}
	return chromedp.EmulateViewport(width, height, chromedp.EmulateScale(density))
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	if windowed != nil {
		b.t.Fatal("only Chromium can run this test")
	}
	ctx, cancel := context.WithTimeout(b.ctx, *patience)
	defer cancel()
	if err := chromedp.Do(ctx, steps...); err != nil {
		b.t.Fatal(err)
	}
}

// clickAt clicks a point of the window with the mouse.
func (b *tab) clickAt(x, y float64) {
	b.t.Helper()
	if windowed != nil {
		windowed.click(b.t, b.id, x, y)
	} else {
		b.do(chromedp.MouseClickXY(x, y))
	}
}

// eval runs the body of an async function, and returns its result as JSON.
func (b *tab) eval(body string) (string, error) {
	script := "(async () => {" + body + "\n})().then((value) => JSON.stringify(value ?? null))"
	if windowed != nil {
		return windowed.evaluate(b.id, script)
	}
	ctx, cancel := context.WithTimeout(b.ctx, *patience)
	defer cancel()
	return chromedp.Run(ctx, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise))
}

// run runs statements once.
func (b *tab) run(statements string) {
	b.t.Helper()
	if _, err := b.eval(statements); err != nil {
		b.t.Fatalf("%s: %v", statements, err)
	}
}

// read stores the value of an expression in *target.
func (b *tab) read(expression string, target any) {
	b.t.Helper()
	result, err := b.eval("return " + expression)
	if err == nil {
		err = json.Unmarshal([]byte(result), target)
	}
	if err != nil {
		b.t.Fatalf("%s: %v", expression, err)
	}
}

// want waits for an expression to have a value. To show that something does not
// happen, first wait for what would have come after it.
func (b *tab) want(expression string, value any) {
	b.t.Helper()
	var got string
	var err error
	want := jsonText(b.t, value)
	if !eventually(func() bool {
		got, err = b.eval("return " + expression)
		return got == want
	}) {
		b.t.Fatalf("%s\ngot  %s (error: %v)\nwant %s", expression, got, err, want)
	}
}

// wantConsole waits for a console message that holds every part.
func (b *tab) wantConsole(parts ...string) {
	b.t.Helper()
	holdsAll := func(message string) bool {
		return !slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(message, part) })
	}
	if !eventually(func() bool { return slices.ContainsFunc(b.messages(), holdsAll) }) {
		b.t.Fatalf("no console message holds %q", parts)
	}
}

// wantQuiet checks that the script has reported nothing and the policy has blocked nothing.
func (b *tab) wantQuiet() {
	b.t.Helper()
	var faults []string
	b.read("[...failures, ...violations]", &faults)
	if len(faults) > 0 {
		b.t.Errorf("the page is not quiet:\n%s", strings.Join(faults, "\n"))
	}
}

func (b *tab) messages() []string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return slices.Clone(b.console)
}

func deadline() time.Time { return time.Now().Add(*patience) }

// eventually asks often at first, since most waits are a frame or two, and then leaves the cores to the browser.
func eventually(done func() bool) bool {
	pause := 10 * time.Millisecond
	for end := deadline(); !done(); pause = min(2*pause, 100*time.Millisecond) {
		if time.Now().After(end) {
			return false
		}
		time.Sleep(pause)
	}
	return true
}
