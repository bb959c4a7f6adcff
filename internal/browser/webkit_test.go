package browser

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"
)

// A webDriver is a session of classic WebDriver, which is how WebKit is driven.
type webDriver struct {
	url   string
	first string // the window that stays open, since the session ends with its last
}

func startWebKit(process *exec.Cmd, _ string) (driver, error) {
	programs, _ := filepath.Glob("/usr/lib/*/webkit2gtk-*/MiniBrowser") // The pattern is valid.
	if len(programs) == 0 {
		return nil, errors.New("its MiniBrowser was not found")
	}
	// The network is this run's own, so the port is free.
	process.Args = append(process.Args, "--host=127.0.0.1", "--port=4444")
	// WebKit reads the locale C as en-US, and C.UTF-8 as a language that Intl refuses.
	process.Env = append(process.Env, "LC_ALL=C", "https_proxy="+httptest.NewServer(http.HandlerFunc(tunnel)).URL)
	if err := process.Start(); err != nil {
		return nil, err
	}
	s := &webDriver{url: "http://127.0.0.1:4444"}
	if !eventually(func() bool { return s.call(http.MethodGet, "/status", nil, nil) == nil }) {
		return nil, errors.New("it is not listening")
	}
	web.Handle("probe.test/{$}", text("text/javascript", probe+"document.currentScript.remove();"))
	var session struct{ SessionID string }
	if err := s.call(http.MethodPost, "/session", props{"capabilities": props{"alwaysMatch": props{
		"acceptInsecureCerts": true,
		"timeouts":            props{"script": patience.Milliseconds()},
		// The page cache would bring a page back whole, and Back would test nothing.
		"webkitgtk:browserOptions": props{"binary": programs[0], "args": []string{"--automation", "--enable-page-cache=false"}},
	}}}, &session); err != nil {
		return nil, err
	}
	s.url += "/session/" + session.SessionID
	return s, s.call(http.MethodGet, "/window", nil, &s.first)
}

// tunnel is a proxy that leads every host to the suite's server. WebKit has no setting for that.
func tunnel(w http.ResponseWriter, r *http.Request) {
	server, err := new(net.Dialer).DialContext(r.Context(), "tcp", suiteAddress)
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadGateway)
		return
	}
	defer server.Close()
	client, _, err := http.NewResponseController(w).Hijack()
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	defer client.Close()
	// Either end may hang up.
	_, _ = io.WriteString(client, "HTTP/1.1 200 OK\r\n\r\n")
	go func() { _, _ = io.Copy(client, server) }()
	_, _ = io.Copy(server, client)
}

// withProbe puts probe.js first in a page, because classic WebDriver cannot run a script that early.
func withProbe(w http.ResponseWriter, r *http.Request) http.ResponseWriter {
	if r.Header.Get("Sec-Fetch-Dest") != "document" {
		return w
	}
	return &probeWriter{ResponseWriter: w}
}

type probeWriter struct {
	http.ResponseWriter
	begun bool
}

var (
	doctype     = regexp.MustCompile(`(?i)^(<!doctype html>)?`)
	policyNonce = regexp.MustCompile(`'nonce-([^']+)'|$`)
)

func (w *probeWriter) Write(page []byte) (int, error) {
	if w.begun {
		return w.ResponseWriter.Write(page)
	}
	w.begun = true
	nonce := policyNonce.FindStringSubmatch(w.Header().Get("Content-Security-Policy"))[1]
	_, err := w.ResponseWriter.Write(doctype.ReplaceAll(page, []byte(`$0<script nonce="`+nonce+`" src="https://probe.test/"></script>`)))
	return len(page), err
}

func (w *probeWriter) Unwrap() http.ResponseWriter { return w.ResponseWriter }

// call sends a command, and stores its result in *result unless that is nil.
func (s *webDriver) call(method, path string, params props, result any) error {
	var body bytes.Buffer
	if params != nil {
		if err := json.NewEncoder(&body).Encode(params); err != nil {
			return err
		}
	}
	ctx, cancel := context.WithDeadline(context.Background(), deadline())
	defer cancel()
	request, err := http.NewRequestWithContext(ctx, method, s.url+path, &body)
	if err != nil {
		return err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	var answer struct{ Value json.RawMessage }
	switch err := json.NewDecoder(response.Body).Decode(&answer); {
	case err != nil:
		return fmt.Errorf("%s: %w", path, err)
	case response.StatusCode != http.StatusOK:
		return fmt.Errorf("%s: %s", path, answer.Value)
	case result == nil:
		return nil
	}
	return json.Unmarshal(answer.Value, result)
}

// callIn is call for one window.
func (s *webDriver) callIn(id, method, path string, params props, result any) error {
	if err := s.call(http.MethodPost, "/window", props{"handle": id}, nil); err != nil {
		return err
	}
	return s.call(method, path, params, result)
}

func (s *webDriver) mustCall(tb testing.TB, id, method, path string, params props, result any) {
	tb.Helper()
	if err := s.callIn(id, method, path, params, result); err != nil {
		tb.Fatal(err)
	}
}

func (s *webDriver) visit(tb testing.TB, url string) string {
	tb.Helper()
	var opened struct{ Handle string }
	s.mustCall(tb, s.first, http.MethodPost, "/window/new", props{"type": "window"}, &opened)
	id := opened.Handle
	tb.Cleanup(func() { s.mustCall(tb, id, http.MethodDelete, "/window", nil, nil) })
	// Only the window can be sized, and it has a toolbar.
	var size props
	s.mustCall(tb, id, http.MethodPost, "/execute/sync", props{
		"script": "return { width: arguments[0] + outerWidth - innerWidth, height: arguments[1] + outerHeight - innerHeight }",
		"args":   []int{windowWidth, windowHeight},
	}, &size)
	s.mustCall(tb, id, http.MethodPost, "/window/rect", size, nil)
	s.mustCall(tb, id, http.MethodPost, "/url", props{"url": url}, nil)
	return id
}

func (s *webDriver) evaluate(id, script string) (result string, err error) {
	err = s.callIn(id, http.MethodPost, "/execute/sync", props{"script": "return " + script, "args": []any{}}, &result)
	return result, err
}

func (s *webDriver) click(tb testing.TB, id string, x, y float64) {
	tb.Helper()
	s.mustCall(tb, id, http.MethodPost, "/actions", props{"actions": clickActions(x, y)}, nil)
}
