package check

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// An Absence is the lack of a name in a family's release.
type Absence struct {
	family  *target.Family
	History string // when it came or went, if it did
	Reason  string // the same as a clause of a message
	dropped bool   // the release is unknown, and only some lack it
}

// Absent returns the absence of what has tests for, or nil if the release may have it.
func Absent(family *target.Family, has func(*components.Release) bool) *Absence {
	switch some := slices.ContainsFunc(family.Releases, has); {
	case len(family.Releases) == 0, some && (family.Certainty != target.Unknown || has(family.Releases[0])):
		return nil
	default:
		history := family.HistoryOf(has)
		return &Absence{family, history, "it was " + history, some}
	}
}

// Reword says when a behaviour began or ended, for a name that is there without it.
// began and ended each take the words "in" or "after", and a release.
func (a *Absence) Reword(began, ended string) {
	if when, added := strings.CutPrefix(a.History, "added "); added {
		a.Reason = began + " " + when
	} else {
		a.Reason = ended + " " + strings.TrimPrefix(a.History, "removed ")
	}
}

// Newest returns the newest release that may be in use.
func (a *Absence) Newest() *components.Release { return a.family.Releases[0] }

// ReportAbsence reports a lack, and ends the message with the release and the history.
func (p *Pass) ReportAbsence(a *Absence, element *markup.Element, span source.Span, format string, args ...any) *Finding {
	finding := p.Report(element, span, format, args...)
	switch {
	case a.dropped:
		finding.Rule, finding.Severity = "deprecated", Warning
		finding.Message += " in " + a.family.Name(a.family.VersionOf(a.Newest())) + ": " + a.Reason
	case a.History != "" && a.family.Version.Known():
		finding.Message += " in " + a.family.Name(a.family.Version) + ": " + a.Reason
	default:
		finding.DowngradeIfNewer(a.family)
	}
	return finding
}

// Advise names what replaces an absent name, or else guesses what was meant. A
// name that a release had is no slip of the pen.
func (p *Pass) Advise(finding *Finding, a *Absence, name code.Name, replacement string, guess func() string) {
	switch {
	case replacement != "":
		if spans := p.Spelt(name); finding.Replace(name.Text, replacement) && spans != nil {
			finding.Fix = fix.ChangeTo(false, replacement, spans...)
		}
	case a.History == "" && p.MayGuess():
		finding.Suggest(guess(), p.Spelt(name)...)
	}
}
