//go:build linux

package e2e

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

// Each benchmark times whole processes, in turn, and reports their medians and ratio.

// pages writes so many ordinary pages of 3 kB, one in ten of them with a fault.
func pages(b *testing.B, count int, rewrite *strings.Replacer) string {
	b.Helper()
	page, files := read(b, "testdata/page.html"), map[string]string{".git/HEAD": ""}
	for i := range count {
		text := strings.ReplaceAll(page, "NUMBER", strconv.Itoa(i))
		if i%10 == 9 {
			text = strings.Replace(text, " collapsible", ` collapsible="false"`, 1)
		}
		files[fmt.Sprintf("%d/%d.html", i/100, i)] = rewrite.Replace(text)
	}
	return write(b, b.TempDir(), files)
}

var asIs = strings.NewReplacer()

const pagesIn50MB = 18_000

func build(b *testing.B, program string) string {
	b.Helper()
	path := filepath.Join(b.TempDir(), program)
	source, _ := filepath.Abs(filepath.Join("testdata", program, "main.go"))
	run(b, repository, "go", "build", "-o", path, source) // with the x/net that the linter has
	return path
}

type contender struct {
	name  string
	cores int
	args  []string

	times  []time.Duration
	output []byte
}

func race(b *testing.B, folder string, first, second *contender) {
	b.Helper()
	for b.Loop() {
		for _, c := range []*contender{first, second} {
			command := exec.Command(c.args[0], c.args[1:]...)
			command.Dir, command.Env = folder, append(os.Environ(), "GOMAXPROCS="+strconv.Itoa(c.cores))
			start := time.Now()
			c.output, _ = command.CombinedOutput()
			c.times = append(c.times, time.Since(start))
			if status := command.ProcessState.ExitCode(); status != 0 && status != 1 {
				b.Fatalf("%s exits with %d", c.args, status)
			}
		}
	}
	median := func(c *contender) float64 {
		slices.Sort(c.times)
		milliseconds := c.times[len(c.times)/2].Seconds() * 1000
		b.ReportMetric(milliseconds, c.name+"-ms")
		return milliseconds
	}
	b.ReportMetric(median(first)/median(second), first.name+"/"+second.name)
	b.ReportMetric(0, "ns/op")
}

func linter(name string, cores int) *contender {
	return &contender{name: name, cores: cores, args: []string{binary}}
}

func BenchmarkBesideTheTokenizer(b *testing.B) {
	folder := pages(b, pagesIn50MB, asIs)
	race(b, folder, linter("lint", 1), &contender{name: "tokenize", cores: 1, args: []string{build(b, "tokenize")}})
	b.ReportMetric(peakMegabytes(b, folder), "peak-MB")
}

// peakMegabytes watches the process, since rusage would count ours from before the exec.
func peakMegabytes(b *testing.B, folder string) (peak float64) {
	b.Helper()
	command := exec.Command(binary)
	command.Dir, command.Env = folder, append(os.Environ(), "GOMAXPROCS=1")
	if err := command.Start(); err != nil {
		b.Fatal(err)
	}
	for ; ; time.Sleep(time.Millisecond) {
		_, rest, alive := strings.Cut(read(b, "/proc", strconv.Itoa(command.Process.Pid), "status"), "VmHWM:")
		if !alive {
			_ = command.Wait() // it has findings
			return peak
		}
		kilobytes, _ := strconv.ParseFloat(strings.Fields(rest)[0], 64)
		peak = kilobytes / 1000
	}
}

func BenchmarkTwoCores(b *testing.B) {
	one, two := linter("one", 1), linter("two", 2)
	if race(b, pages(b, pagesIn50MB, asIs), one, two); !bytes.Equal(one.output, two.output) || !bytes.Contains(one.output, []byte("1800 errors")) {
		b.Error("the outputs differ, or are wrong")
	}
}

func BenchmarkOnePage(b *testing.B) {
	race(b, pages(b, 1, asIs), linter("lint", 2), &contender{name: "empty", cores: 2, args: []string{build(b, "empty")}})
}

func BenchmarkLibrariesAlone(b *testing.B) {
	race(b, ".", &contender{name: "libraries", cores: 2, args: []string{build(b, "libraries")}},
		&contender{name: "empty", cores: 2, args: []string{build(b, "empty")}})
}

func BenchmarkNoComponents(b *testing.B) {
	plain := pages(b, pagesIn50MB, strings.NewReplacer("arcgis", "vendor", "calcite", "library"))
	race(b, plain, linter("lint", 1), &contender{name: "read", cores: 1, args: []string{build(b, "tokenize"), "read"}})
}
