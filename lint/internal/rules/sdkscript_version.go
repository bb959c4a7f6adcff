package rules

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// checkVersion is the part of sdk-script that finds a version which cannot exist.
func checkVersion(p *check.Pass, loader target.Loader) (reported bool) {
	version, traits := loader.Version, release.Of(loader.Version)
	calcite := loader.Part == release.Calcite || loader.Part == release.CalciteExtra
	switch {
	case strings.Contains(loader.URL.Value, "-next"): // a preview may have a number that was never released
		return false
	case calcite && version.SkippedByCalcite():
		finding := p.Report(loader.Element, loader.URL.Span, "there is no Calcite %s, so this tag loads nothing", version)
		if traits.Version == version {
			finding.Message += "; the Calcite of the SDK's " + version.String() + " is " + traits.Calcite
		}
	case calcite:
		return false
	case version.Skipped():
		p.Report(loader.Element, loader.URL.Span, "there is no release %s, so this tag loads nothing; the last before it is %s", version, traits.Version)
	case loader.Part == release.Components && !version.IsSDK():
		p.Report(loader.Element, loader.URL.Span, "there are no components of %s, so this tag loads nothing; they have the SDK's version, not Calcite's", version)
	case loader.Patch != "" && version.IsSDK() && !traits.PatchAddresses:
		finding := p.Report(loader.Element, loader.URL.Span, "the addresses of %s have no patch number, so this tag loads nothing; remove the %q", version, loader.Patch)
		if literal := p.Literal(loader.URL); literal != nil {
			address := strings.Replace(p.Text(literal[0]), "/"+version.String()+loader.Patch, "/"+version.String(), 1)
			finding.Fix = fix.New(false, "Change to "+version.String(), fix.Replace(literal[0], address))
		}
	default:
		return false
	}
	return true
}
