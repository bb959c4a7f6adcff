package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"strings"
	"syscall"

	"github.com/spf13/pflag"

	"github.com/arcgistempl/arcgis-templ/cmd/arcgis-lint/internal/report"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/lint/lsp"
)

// The exit statuses.
const (
	exitClean    = 0
	exitFindings = 1
	exitTrouble  = 2
)

type streams struct {
	in       io.Reader
	out, err io.Writer
}

const usage = `arcgis-lint checks markup that uses ArcGIS and Calcite web components.

Usage:
  arcgis-lint [flags] [path ...]   check files and folders; the default is ".", and "-" is standard input
  arcgis-lint rules                list the rules
  arcgis-lint explain RULE         say what a rule finds, and why
  arcgis-lint describe TAG         show an element's attributes, properties, slots and events
  arcgis-lint lsp                  serve an editor over standard input and output

Flags:
%s
The exit status is 0 if nothing fails, 1 for findings, and 2 for bad usage or a
file that could not be checked.
`

type arguments struct {
	lint.Options
	words                     []string
	format, failOn, name      string
	fix, diff, version, help  bool
	writeBaseline, noBaseline bool
}

func (a *arguments) flags() *pflag.FlagSet {
	flags := pflag.NewFlagSet("arcgis-lint", pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	flags.StringVar(&a.format, "format", "text", "write findings in this `FORMAT`: text (the default), json, sarif or github")
	flags.StringVar(&a.Release, "sdk", "", "hold every file to this `RELEASE`, such as 4.33")
	flags.StringVar(&a.name, "stdin-filename", "", "check standard input as if it were the file `NAME`")
	flags.StringVar(&a.Config, "config", "", "use this `FILE` in place of the nearest .arcgis-lint.json")
	flags.StringArrayVar(&a.Manifests, "manifest", nil, "also check the elements of this Custom Elements Manifest `FILE`; may be repeated")
	flags.BoolVar(&a.fix, "fix", false, "apply the safe fixes, and report what is left")
	flags.BoolVar(&a.diff, "diff", false, "print the safe fixes as a diff, and write nothing")
	flags.BoolVar(&a.writeBaseline, "write-baseline", false, "record the findings, so that later runs report only new ones")
	flags.BoolVar(&a.noBaseline, "no-baseline", false, "report and fix the recorded findings too")
	flags.StringVar(&a.failOn, "fail-on", "error", "exit with 1 from this `LEVEL` on: error (the default) or warning")
	flags.BoolVar(&a.version, "version", false, "print the build and the SDK releases that it knows")
	flags.BoolVarP(&a.help, "help", "h", false, "print this help")
	// Editors pass these to any language server. Ours ends with its input, so it need watch no process.
	flags.Bool("stdio", false, "")
	flags.String("clientProcessId", "", "")
	flags.Lookup("stdio").Hidden, flags.Lookup("clientProcessId").Hidden = true, true
	return flags
}

// listFlags is pflag's list without the [=true|false] after each switch.
func listFlags(flags *pflag.FlagSet) string {
	var list strings.Builder
	flags.VisitAll(func(flag *pflag.Flag) {
		operand, text := pflag.UnquoteUsage(flag)
		if flag.Value.Type() == "bool" {
			operand = ""
		}
		if !flag.Hidden {
			fmt.Fprintf(&list, "  %-24s%s\n", "--"+flag.Name+" "+operand, text)
		}
	})
	return list.String()
}

func run(args []string, std streams) int {
	status, err := dispatch(args, std)
	if err != nil {
		if !errors.Is(err, syscall.EPIPE) {
			fmt.Fprintln(std.err, "arcgis-lint:", report.Printable(err.Error()))
		}
		return exitTrouble
	}
	return status
}

func dispatch(args []string, std streams) (int, error) {
	var a arguments
	flags := a.flags()
	if err := flags.Parse(args); err != nil {
		return 0, fmt.Errorf("%w; see arcgis-lint --help", err)
	}
	a.words, a.UseBaseline = flags.Args(), !a.noBaseline
	command := ""
	if len(a.words) > 0 && flags.ArgsLenAtDash() != 0 {
		command = a.words[0]
	}
	var text string
	var err error
	switch operands := len(a.words) - 1; {
	case a.help:
		text = fmt.Sprintf(usage, listFlags(flags))
	case a.version:
		text = fmt.Sprintf("arcgis-lint %s (%s)\nSDK releases: %s\n", buildVersion(), runtime.Version(), strings.Join(releaseNames(), ", "))
	case command == "rules" && operands == 0:
		text = listRules()
	case command == "explain" && operands == 1:
		text, err = explain(a.words[1])
	case command == "describe" && operands == 1:
		text, err = describe(a.words[1], a.Options)
	case command == "lsp" && operands == 0:
		return serve(a.Options, std)
	case command == "rules", command == "explain", command == "describe", command == "lsp":
		err = errors.New("usage: arcgis-lint rules | explain RULE | describe TAG | lsp; to check a path of such a name, put ./ before it")
	default:
		return check(&a, std)
	}
	if err == nil {
		_, err = io.WriteString(std.out, text)
	}
	return exitClean, err
}

func serve(options lint.Options, std streams) (int, error) {
	err := lsp.Serve(context.Background(), std.in, std.out, options)
	if errors.Is(err, lsp.ErrNoShutdown) {
		return 1, nil // as the protocol asks
	}
	return exitClean, err
}

// packageVersion is set by the linker in a build for npm.
var packageVersion string

func buildVersion() string {
	if packageVersion != "" {
		return packageVersion
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

func releaseNames() []string {
	var names []string
	for _, release := range components.Releases() {
		names = append(names, release.Name())
	}
	return names
}
