package browser

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"flag"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

var (
	// releases is what most tests run on.
	releases       []string
	chosenReleases = flag.String("releases", "5.1 4.33", "the releases that most tests run on, with spaces between")

	// allReleases is every release that the project claims. Each has a folder in sdk.
	allReleases = []string{"4.30", "4.31", "4.32", "4.33", "4.34", "5.0", "5.1"}
)

var (
	// web answers for every host that the browser asks for.
	web = http.NewServeMux()

	// asked has the requests of pages and of their workers alike.
	asked requestLog

	chromium context.Context

	// missing says what is not installed.
	missing error
)

type requestLog struct {
	mu   sync.Mutex
	urls []string
}

func (l *requestLog) add(url string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.urls = append(l.urls, url)
}

// take returns what was added since the last call.
func (l *requestLog) take() (urls []string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	urls, l.urls = l.urls, nil
	return urls
}

func TestMain(m *testing.M) {
	if err := runTests(m); err != nil {
		log.Fatal(err)
	}
}

func runTests(m *testing.M) error {
	flag.Parse()
	releases = strings.Fields(*chosenReleases)
	path, err := installed()
	if err != nil {
		missing = fmt.Errorf("%w; internal/browser/run installs it", err)
		if os.Getenv("CI") == "true" {
			return missing
		}
		m.Run()
		return nil
	}
	serveCDN(web)
	serveServices(web)
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Access-Control-Allow-Origin", "*")
		asked.add(r.Host + r.URL.Path)
		if *browser == "webkit" {
			w = withProbe(w, r)
		}
		if compressing.Load() {
			serveCompressed(w, r)
			return
		}
		web.ServeHTTP(w, r)
	}))
	server.EnableHTTP2 = true
	server.Config.ErrorLog = log.New(io.Discard, "", 0)
	if *browser != "" {
		if server.Listener, err = listenInIsolation(); err != nil {
			return err
		}
	}
	server.StartTLS()
	defer server.Close()

	stop, err := startBrowser(path, server)
	if stop != nil {
		defer stop()
	}
	if err != nil {
		return fmt.Errorf("starting %s: %w", path, err)
	}
	m.Run()
	return nil
}

func startBrowser(path string, server *httptest.Server) (stop func(), err error) {
	if *browser != "" {
		return startWindowed(path)
	}
	allocator, stopProcess := chromedp.NewExecAllocator(context.Background(), options(path, server)...)
	var stopSession func()
	chromium, stopSession = chromedp.NewContext(allocator)
	return func() { stopSession(); stopProcess() }, chromedp.Do(chromium)
}

func installed() (browserPath string, err error) {
	for _, release := range allReleases {
		if _, err := os.Stat("sdk/" + release + "/bundle/stamp"); err != nil {
			return "", fmt.Errorf("the SDK %s is not bundled", release)
		}
	}
	if *browser != "" {
		return exec.LookPath(windowedBrowsers[*browser].program)
	}
	// The shell opens a page sooner, since it builds no window around it.
	shell, _ := exec.LookPath("chromium-headless-shell")
	return exec.LookPath(cmp.Or(os.Getenv("CHROMIUM"), shell, "chromium"))
}

// options sends every host name to server, so that pages keep the URLs that
// users' pages have and nothing leaves this computer. chromedp's defaults turn
// background networking off, and it turns the sandbox off for root alone.
func options(path string, server *httptest.Server) []chromedp.ExecAllocatorOption {
	key := sha256.Sum256(server.Certificate().RawSubjectPublicKeyInfo)
	return append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path),
		chromedp.Flag("host-resolver-rules", "MAP * "+server.Listener.Addr().String()),
		chromedp.Flag("ignore-certificate-errors-spki-list", base64.StdEncoding.EncodeToString(key[:])),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("disable-quic", true),
		// A page asks for hundreds of files, and each would cross one more process.
		chromedp.Flag("enable-features", "NetworkServiceInProcess2"),
		chromedp.Flag("disable-component-update", true),
		// It would bring a page back whole, and Back would test nothing.
		chromedp.Flag("disable-back-forward-cache", true),
		drawInSoftware,
		chromedp.Flag("lang", "en-US"),
		chromedp.Env("TZ=UTC"),
	)
}

// drawInSoftware prefers Mesa, which takes half the processor time of Chromium's own SwiftShader.
func drawInSoftware(browser *chromedp.ExecAllocator) {
	if mesa, _ := filepath.Glob("/usr/lib/*/libEGL_mesa.so.0"); len(mesa) == 0 { // The pattern is valid.
		chromedp.Flag("use-angle", "swiftshader")(browser)
		chromedp.Flag("enable-unsafe-swiftshader", true)(browser)
		return
	}
	chromedp.Flag("use-angle", "gl-egl")(browser)
	chromedp.Flag("enable-gpu", true)(browser)
	chromedp.Flag("ignore-gpu-blocklist", true)(browser)
	chromedp.Env("EGL_PLATFORM=surfaceless", "LIBGL_ALWAYS_SOFTWARE=1")(browser)
}
