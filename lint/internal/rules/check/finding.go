package check

import (
	"fmt"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A Finding is one fault.
type Finding struct {
	source.Span
	Rule     string
	Severity Severity
	Message  string
	Fix      *fix.Fix
	Element  *markup.Element // whose start tag an ignore comment would precede; may be nil
	Code     *markup.Code    // that it is in; may be nil
}

// Suggest adds a spelling guess to the message, and to the finding as a fix
// if the misspelt text is given.
func (f *Finding) Suggest(name string, misspelt ...source.Span) {
	if name == "" {
		return
	}
	f.Message += fmt.Sprintf("; did you mean %q?", name)
	if len(misspelt) > 0 {
		f.Fix = fix.ChangeTo(false, name, misspelt...)
	}
}

// Replace names what takes the place of a name, and reports whether it can simply be put there.
func (f *Finding) Replace(name, replacement string) (alike bool) {
	if spell.Reverses(name, replacement) {
		f.Message += fmt.Sprintf("; give %q the opposite value instead", replacement)
		return false
	}
	f.Message += fmt.Sprintf("; use %q", replacement)
	return true
}

// DowngradeIfNewer makes a warning of a finding about a name, if the family's
// release is newer than the specs and so may have it.
func (f *Finding) DowngradeIfNewer(family *target.Family) {
	if family.Certainty == target.Newer {
		f.Severity = Warning
		f.Message += " (judged by " + family.Name(family.VersionOf(family.Releases[0])) + ", the newest specs)"
	}
}

// DowngradeIfNoManifest is [Finding.DowngradeIfNewer] for a name that the
// manifest of an installed package would list.
func (f *Finding) DowngradeIfNoManifest(family *target.Family) {
	if family.Installed == nil {
		f.DowngradeIfNewer(family)
	}
}
