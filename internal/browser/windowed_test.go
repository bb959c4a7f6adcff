package browser

import (
	"context"
	"flag"
	"fmt"
	"net"
	"os"
	"os/exec"
	"testing"
)

// This file holds what the runs in Firefox and WebKit share.

var browser = flag.String("browser", "", "firefox or webkit, in place of Chromium; internal/browser/run-windowed sets that up")

// windowed is nil when the tests run in Chromium.
var windowed driver

// A driver works a browser's tabs, which it knows by their ids.
type driver interface {
	visit(tb testing.TB, url string) (id string)
	evaluate(id, script string) (string, error)
	click(tb testing.TB, id string, x, y float64)
}

var windowedBrowsers = map[string]struct {
	program string
	start   func(process *exec.Cmd, home string) (driver, error)
}{
	"firefox": {"firefox-esr", startFirefox},
	"webkit":  {"WebKitWebDriver", startWebKit},
}

// suiteAddress has the port of HTTPS, so that only a page's host needs to be replaced.
const suiteAddress = "127.0.0.1:443"

// listenInIsolation refuses a network with a way out, because a browser may call its maker's hosts.
func listenInIsolation() (net.Listener, error) {
	interfaces, err := net.Interfaces()
	if err != nil {
		return nil, err
	}
	for _, each := range interfaces {
		if each.Flags&net.FlagUp != 0 && each.Flags&net.FlagLoopback == 0 {
			return nil, fmt.Errorf("the network has %s; use internal/browser/run-%s", each.Name, *browser)
		}
	}
	return new(net.ListenConfig).Listen(context.Background(), "tcp", suiteAddress)
}

func startWindowed(path string) (stop func(), err error) {
	home, err := os.MkdirTemp("", *browser)
	if err != nil {
		return nil, err
	}
	ctx, kill := context.WithCancel(context.Background())
	process := exec.CommandContext(ctx, path)
	process.Env = append(os.Environ(), "HOME="+home, "LIBGL_ALWAYS_SOFTWARE=1", "TZ=UTC")
	windowed, err = windowedBrowsers[*browser].start(process, home)
	return func() {
		kill()
		_ = process.Wait() // It was killed.
		_ = os.RemoveAll(home)
	}, err
}

// clickActions is a click, as both WebDriver protocols write it.
func clickActions(x, y float64) []props {
	steps := []props{{"type": "pointerMove", "x": int(x), "y": int(y)}, {"type": "pointerDown", "button": 0}, {"type": "pointerUp", "button": 0}}
	return []props{{"type": "pointer", "id": "mouse", "actions": steps}}
}
