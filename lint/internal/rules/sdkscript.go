package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var sdkScript = &check.Rule{
	Name:     "sdk-script",
	Severity: check.Error,
	Summary:  "A tag that loads the SDK cannot work, or disagrees with the others.",
	Explanation: `From release 5.0, one script loads the whole SDK, and it must have type="module".

On 4.x a page loads several files. The core is a classic script, while the
components and Calcite are modules. All the addresses must name the same release,
and the address of the components changed in 4.34.

An address must also name a version that exists. The addresses of 4.x have no patch
number, and 5.0 came straight after 4.34. Calcite has version numbers of its own,
and has no version 4.

A script cannot use $arcgis or require until the SDK has loaded. If the SDK loads as
a module, it runs after every classic script that is not deferred.

Three findings are only warnings: Calcite loaded after the components, the theme
stylesheet of another release, and a page that loads another release than --sdk
names. The last reminds you that the markup was checked and fixed for the release
that you named.`,
	Wrong:    `<script src="https://js.arcgis.com/5.1/"></script>`,
	Right:    `<script type="module" src="https://js.arcgis.com/5.1/"></script>`,
	Document: checkLoaders,
	Script:   checkEarlyUse,
}

func checkLoaders(p *check.Pass) {
	var cores []target.Loader
	for _, loader := range p.Loaders {
		const most = 16 // more than any page chooses between
		if loader.Part == release.Core && !loader.Version.Skipped() && len(cores) < most {
			cores = append(cores, loader)
		}
	}
	before := len(p.Findings)
	for _, loader := range p.Loaders {
		// What the address of the next release serves changes with time.
		if loader.OnCDN && loader.Version.Known() && loader.Version != release.Next &&
			!checkVersion(p, loader) && !checkAgreement(p, loader, cores) && !checkAddress(p, loader, cores) {
			checkScriptType(p, loader)
		}
	}
	if len(p.Findings) == before {
		checkOrder(p)
		checkForcedRelease(p, cores)
	}
}

func checkOrder(p *check.Pass) {
	first := slices.IndexFunc(p.Loaders, func(loader target.Loader) bool {
		return loader.Part == release.Components && loader.Version.IsSDK() && !release.Of(loader.Version).OneModule
	})
	calcite := slices.IndexFunc(p.Loaders, func(loader target.Loader) bool { return loader.Part == release.Calcite })
	if 0 <= first && first < calcite && p.Loaders[calcite].Element.Branch == p.Loaders[first].Element.Branch {
		p.Report(p.Loaders[calcite].Element, p.Loaders[calcite].URL.Span, "Calcite must be loaded before the components; move this tag above theirs").
			Severity = check.Warning
	}
}

func checkForcedRelease(p *check.Pass, cores []target.Loader) {
	loaded := target.Loaded(p.Loaders)
	if version, wanted := loaded.Result().SDK, p.Target.ArcGIS.Version; p.Forced && version.Known() && version != wanted {
		loader := p.Loaders[slices.IndexFunc(p.Loaders, func(loader target.Loader) bool { return loader.Version == version })]
		if len(cores) > 0 {
			loader = cores[0]
		}
		p.Report(loader.Element, loader.URL.Span, "this page loads %s, and was checked for %s; change its loader tags when you upgrade", version, wanted).
			Severity = check.Warning
	}
}

func checkAgreement(p *check.Pass, loader target.Loader, cores []target.Loader) (reported bool) {
	if loader.Part == release.Calcite || loader.Part == release.CalciteExtra {
		return false
	}
	for _, core := range cores {
		if core.Element == loader.Element {
			break
		}
		if !loader.URL.Branch.Meets(core.URL.Branch) || !core.Version.Known() || core.Version == release.Next {
			continue
		}
		if core.Version == loader.Version {
			break
		}
		finding := p.Report(loader.Element, loader.URL.Span,
			"this tag loads %s beside the core script of %s; use one release for all", loader.Version, core.Version)
		if loader.Part == release.Stylesheet { // the page still works, though some of it may look wrong
			finding.Severity = check.Warning
		}
		return true
	}
	return false
}

func checkAddress(p *check.Pass, loader target.Loader, cores []target.Loader) (reported bool) {
	version, traits := loader.Version, release.Of(loader.Version)
	served := traits.Layouts&loader.Layout != 0
	core, address := release.URL(version, release.Core), release.URL(version, release.Components)
	switch {
	case loader.Part != release.Components || !strings.Contains(loader.URL.Value, "map-components"):
		return false
	case !served && traits.OneModule:
		p.Report(loader.Element, loader.URL.Span, "%s has no such address; the module %s alone loads the components", version, core)
	case !served:
		finding := p.Report(loader.Element, loader.URL.Span, "%s has no such address; use %s", version, address)
		if literal := p.Literal(loader.URL); literal != nil && loader.Layout == release.NameFirst {
			finding.Fix = fix.New(loader.Element.Attribute("integrity") == nil, "Change to "+address, fix.Replace(literal[0], address))
		}
	case len(cores) == 0 && version.IsSDK() && !traits.OneModule && p.Document.Static() && !p.Code.LoadsOthers() && !p.Code.HasWord("arcgis"):
		p.Report(loader.Element, loader.URL.Span, "the components of %s need the core script, %s, which this page does not load", version, core)
	default:
		return false
	}
	return true
}

func checkScriptType(p *check.Pass, loader target.Loader) {
	script, kind := loader.Element, loader.Element.Attribute("type")
	if script.Tag != "script" || script.Spread || script.Attribute("nomodule") != nil || loader.Part == release.CalciteExtra {
		return
	}
	value := strings.ToLower(strings.TrimSpace(script.Value("type")))
	classic := loader.Part == release.Core && !release.Of(loader.Version).OneModule
	switch {
	case classic && value == "module":
		p.Report(script, kind.Span, "the core script of %s is a classic script, and fails as a module; remove its type", loader.Version).
			Fix = fix.RemoveAttribute(p.Document, script, kind, true)
	case classic, value != "" && !strings.Contains(value, "javascript"): // a module, or held back by a consent manager
	default:
		finding := p.Report(script, loader.URL.Span, `%s is a module, so this script fails; add type="module"`, markup.Clip(loader.URL.Value))
		if finding.Fix = fix.New(!markup.Computed(value), `Add type="module"`, fix.Insert(script.Name.End, ` type="module"`)); kind != nil {
			finding.Fix.Edits[0] = fix.Replace(kind.Span, `type="module"`)
		}
	}
}
