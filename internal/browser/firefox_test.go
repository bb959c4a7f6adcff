package browser

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/gorilla/websocket"
)

// Every host name is this computer, on which the suite's server has the port of HTTPS.
const firefoxPreferences = `
user_pref("network.dns.forceResolve", "127.0.0.1");
user_pref("network.manage-offline-status", false);
user_pref("network.proxy.type", 0);
user_pref("webgl.force-enabled", true);
user_pref("browser.sessionhistory.max_total_viewers", 0);
`

func startFirefox(process *exec.Cmd, home string) (driver, error) {
	if err := os.WriteFile(filepath.Join(home, "user.js"), []byte(firefoxPreferences), 0o600); err != nil {
		return nil, err
	}
	process.Args = append(process.Args, "--no-remote", "--profile", home, "--remote-debugging-port", "0")
	return connect(process)
}

// A bidi is a session of WebDriver BiDi, which is how Firefox is driven.
type bidi struct {
	socket *websocket.Conn
	lastID int
}

func connect(process *exec.Cmd) (*bidi, error) {
	log, err := process.StderrPipe()
	if err != nil {
		return nil, err
	}
	if err := process.Start(); err != nil {
		return nil, err
	}
	lines := bufio.NewScanner(log)
	address, found := "", false
	for !found && lines.Scan() {
		address, found = strings.CutPrefix(lines.Text(), "WebDriver BiDi listening on ")
	}
	if !found {
		return nil, errors.New("it ended before it was listening")
	}
	go func() {
		for lines.Scan() { // A full pipe would halt it.
		}
	}()
	socket, response, err := websocket.DefaultDialer.Dial(address+"/session", nil)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	session := &bidi{socket: socket}
	if err := session.call("session.new", props{"capabilities": props{"alwaysMatch": props{"acceptInsecureCerts": true}}}, nil); err != nil {
		return nil, err
	}
	return session, session.call("script.addPreloadScript", props{"functionDeclaration": probeAsFunction()}, nil)
}

// probeAsFunction returns probe.js as Firefox takes it, with its names still global.
func probeAsFunction() string {
	var names []string
	for _, match := range regexp.MustCompile(`(?m)^(?:const|function|async function) (\w+)`).FindAllStringSubmatch(probe, -1) {
		names = append(names, match[1])
	}
	return "() => {" + probe + "Object.assign(window, {" + strings.Join(names, ",") + "}); }"
}

// call sends a command, and stores its result in *result unless that is nil.
func (s *bidi) call(method string, params props, result any) error {
	s.lastID++
	if err := s.socket.WriteJSON(props{"id": s.lastID, "method": method, "params": params}); err != nil {
		return err
	}
	if err := s.socket.SetReadDeadline(deadline()); err != nil {
		return err
	}
	var answer struct {
		Error, Message string
		Result         json.RawMessage
	}
	// The session subscribes to no event, so the next message is the answer.
	switch err := s.socket.ReadJSON(&answer); {
	case err != nil:
		return fmt.Errorf("%s: %w", method, err)
	case answer.Error != "":
		return fmt.Errorf("%s: %s: %s", method, answer.Error, answer.Message)
	case result == nil:
		return nil
	}
	return json.Unmarshal(answer.Result, result)
}

func (s *bidi) mustCall(tb testing.TB, method string, params props, result any) {
	tb.Helper()
	if err := s.call(method, params, result); err != nil {
		tb.Fatal(err)
	}
}

// visit opens a tab, and returns its id.
func (s *bidi) visit(tb testing.TB, url string) string {
	tb.Helper()
	var opened struct{ Context string }
	s.mustCall(tb, "browsingContext.create", props{"type": "tab"}, &opened)
	id := opened.Context
	tb.Cleanup(func() { s.mustCall(tb, "browsingContext.close", props{"context": id}, nil) })
	s.mustCall(tb, "browsingContext.setViewport", props{"context": id, "viewport": props{"width": windowWidth, "height": windowHeight}}, nil)
	s.mustCall(tb, "browsingContext.navigate", props{"context": id, "url": url, "wait": "complete"}, nil)
	return id
}

func (s *bidi) evaluate(id, script string) (string, error) {
	var outcome struct {
		Result           struct{ Value string }
		ExceptionDetails *struct{ Text string }
	}
	err := s.call("script.evaluate", props{"expression": script, "target": props{"context": id}, "awaitPromise": true}, &outcome)
	if outcome.ExceptionDetails != nil {
		err = errors.New(outcome.ExceptionDetails.Text)
	}
	return outcome.Result.Value, err
}

func (s *bidi) click(tb testing.TB, id string, x, y float64) {
	tb.Helper()
	s.mustCall(tb, "input.performActions", props{"context": id, "actions": clickActions(x, y)}, nil)
}
