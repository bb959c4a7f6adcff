package browser

import (
	"errors"
	"fmt"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// guideBlock matches a block of docs/getting-started.md, and the name of its file if a line above gives one.
var guideBlock = regexp.MustCompile("(?ms)(?:^`([^`\n]+)`:\n\n)?^```(\\w+)\n(.*?)^```$")

// A guideFolder is where a reader follows docs/getting-started.md.
type guideFolder struct {
	t    *testing.T
	path string
}

func (f guideFolder) write(name, content string) {
	f.t.Helper()
	path := filepath.Join(f.path, name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(content), 0o644)); err != nil {
		f.t.Fatal(err)
	}
}

func (f guideFolder) shell(commands string) (string, error) {
	clone, err := filepath.Abs("../..")
	if err != nil {
		return "", err
	}
	cmd := exec.CommandContext(f.t.Context(), "sh", "-ec", commands)
	cmd.Dir, cmd.Env = f.path, append(os.Environ(), "CLONE="+clone)
	output, err := cmd.CombinedOutput()
	return string(output), err
}

// serve starts the program, and returns its URL in the browser.
func (f guideFolder) serve() string {
	f.t.Helper()
	cmd := exec.CommandContext(f.t.Context(), filepath.Join(f.path, "wells"), "-addr", "127.0.0.1:0")
	cmd.Dir, cmd.Stderr = f.path, f.t.Output()
	stdout, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		f.t.Fatal(err)
	}
	f.t.Cleanup(func() { _ = cmd.Wait() }) // The end of the test's context has killed it.
	var address string
	if _, err := fmt.Fscanf(stdout, "Listening on http://%s\n", &address); err != nil {
		f.t.Fatal(err)
	}
	host := "guide-" + strings.ReplaceAll(address, ":", "-") + ".test/"
	web.Handle(host, httputil.NewSingleHostReverseProxy(&url.URL{Scheme: "http", Host: address}))
	return "https://" + host
}

func TestGettingStarted(t *testing.T) {
	if missing != nil {
		t.Skip(missing)
	}
	guide := fileText(t, "../../docs/getting-started.md")
	folder := guideFolder{t, t.TempDir()}
	var lastCommands, mistake, finding string
	for _, block := range guideBlock.FindAllStringSubmatch(guide, -1) {
		switch name, language, content := block[1], block[2], block[3]; {
		case name != "":
			folder.write(name, content)
		case language == "sh":
			// A program that "go run" started would outlive the test.
			lastCommands = strings.Replace(content, "go run .", "go build .", 1)
			if output, err := folder.shell(lastCommands); err != nil {
				t.Fatalf("%s%v\n%s", content, err, output)
			}
		case language == "templ":
			mistake = content
		case language == "text":
			finding = strings.TrimSpace(content)
		default:
			t.Fatalf("the reader is not told what to do with:\n%s", content)
		}
	}

	t.Run("the map", func(t *testing.T) {
		recipeHtmx()
		b := visit(t, guideFolder{t, folder.path}.serve())
		b.do(b.viewport(800, 510))
		b.recipeWaitForMap()
		b.want(`[await pixel("map"), await pixel("map", 40), await pixel("map", 350)]`, []string{"0,0,128", "245,245,220", "173,216,230"})
		b.want(`[el("map").getAttribute("arcgis-templ-state"), el("map").querySelectorAll(":scope > div > svg circle").length]`, []any{"drawn", 4})
		b.want(`values("wells")`, []string{"Chapel", "Harbour", "Orchard", "Quarry"})

		b.run(`one("select").focus()`)
		b.do(chromedp.KeyEvent("D"))
		b.want(`values("wells")`, []string{"Chapel", "Orchard", "Quarry"})

		b.clickMap(screenPoint{700, 300})
		b.want(`el("answer").textContent`, "There is no well there.")
		b.clickMap(b.recipeFeatureAt(-30, 40))
		b.want(`el("answer").textContent`, "The Chapel well is 60 m deep.")
		b.wantQuiet()
		b.capture(releases[0])
	})

	t.Run("the mistake", func(t *testing.T) {
		folder := guideFolder{t, folder.path}
		page := fileText(t, filepath.Join(folder.path, "page.templ"))
		folder.write("page.templ", strings.Replace(page, "</body>", mistake+"</body>", 1))
		if output, err := folder.shell(lastCommands); err == nil || finding == "" || !strings.Contains(output, finding) {
			t.Errorf("the reader's test ends with %v, and says:\n%s", err, output)
		}
	})
}
