package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/spec"
)

var sdkScript = &Rule{
	Name:    "sdk-script",
	Level:   Error,
	Summary: "A loader tag cannot work, or disagrees with the core script.",
	Explanation: `From 5.0 one script loads everything, and it must be a module. On 4.x the core
is a classic script, the components and Calcite are modules, and all the
addresses must name the same release. 4.34 moved the components' address.

Calcite after the components is a warning. So is a page that loads another
release than --sdk names, since its markup is judged and fixed for that one.`,
	Wrong:    `<script src="https://js.arcgis.com/5.1/"></script>`,
	Right:    `<script type="module" src="https://js.arcgis.com/5.1/"></script>`,
	document: checkLoaders,
}

func checkLoaders(p *Pass) {
	var cores []spec.Loader
	for _, loader := range p.Loaders {
		const most = 16 // more than any page chooses between
		if loader.Part == spec.Core && len(cores) < most {
			cores = append(cores, loader)
		}
	}
	before := len(p.findings)
	for _, loader := range p.Loaders {
		// What the address of the next release serves changes with time.
		if loader.OnCDN && loader.Version.Known() && loader.Version != spec.Next && !p.checkAgreement(loader, cores) && !p.checkAddress(loader, cores) {
			p.checkScriptType(loader)
		}
	}
	if len(p.findings) == before {
		p.checkOrder()
		p.checkForcedRelease(cores)
	}
}

func (p *Pass) checkOrder() {
	first := slices.IndexFunc(p.Loaders, func(loader spec.Loader) bool { return loader.Part == spec.Components && loader.Version.Major == 4 })
	calcite := slices.IndexFunc(p.Loaders, func(loader spec.Loader) bool { return loader.Part == spec.Calcite })
	if 0 <= first && first < calcite && p.Loaders[calcite].Element.Branch == p.Loaders[first].Element.Branch {
		p.report(p.Loaders[calcite].Element, p.Loaders[calcite].URL.Span, "Calcite must be loaded before the components; move this tag above theirs").
			Level = Warning
	}
}

func (p *Pass) checkForcedRelease(cores []spec.Loader) {
	loaded := spec.Loaded(p.Loaders)
	if version, target := loaded.Result().SDK, p.Target.ArcGIS.Version; p.Forced && version.Known() && version != target {
		loader := p.Loaders[slices.IndexFunc(p.Loaders, func(loader spec.Loader) bool { return loader.Version == version })]
		if len(cores) > 0 {
			loader = cores[0]
		}
		p.report(loader.Element, loader.URL.Span, "this page loads %s, and was checked for %s; change its loader tags when you upgrade", version, target).
			Level = Warning
	}
}

func (p *Pass) checkAgreement(loader spec.Loader, cores []spec.Loader) (reported bool) {
	if loader.Part == spec.Calcite || loader.Part == spec.CalciteExtra {
		return false
	}
	for _, core := range cores {
		if core.Element == loader.Element {
			break
		}
		if !loader.URL.Branch.Meets(core.URL.Branch) || !core.Version.Known() || core.Version == spec.Next {
			continue
		}
		if core.Version == loader.Version {
			break
		}
		p.report(loader.Element, loader.URL.Span, "this tag loads %s beside the core script of %s; use one release for all", loader.Version, core.Version)
		return true
	}
	return false
}

func (p *Pass) checkAddress(loader spec.Loader, cores []spec.Loader) (reported bool) {
	version := loader.Version
	switch {
	case loader.Part != spec.Components || !strings.Contains(loader.URL.Value, "map-components"):
		return false
	case loader.NameFirst && !version.Before(5, 0):
		p.report(loader.Element, loader.URL.Span, "%s has no such address; the module https://js.arcgis.com/%[1]s/ alone loads the components", version)
	case loader.NameFirst && !version.Before(4, 34):
		address := "https://js.arcgis.com/" + version.String() + "/map-components/"
		finding := p.report(loader.Element, loader.URL.Span, "%s has no such address; use %s", version, address)
		if literal := p.literal(loader.URL); literal != nil {
			finding.Fix = newFix(loader.Element.Attribute("integrity") == nil, "Change to "+address, replace(literal[0], address))
		}
	case !loader.NameFirst && version.Before(4, 32):
		p.report(loader.Element, loader.URL.Span,
			"%s has no such address; use https://js.arcgis.com/map-components/%[1]s/arcgis-map-components.esm.js", version)
	case len(cores) == 0 && version.Major == 4 && p.Document.Static() && !p.pageScripts().external && !p.pageScripts().mentions("arcgis"):
		p.report(loader.Element, loader.URL.Span, "the components of %s need the core script, https://js.arcgis.com/%[1]s/, which this page does not load", version)
	default:
		return false
	}
	return true
}

func (p *Pass) checkScriptType(loader spec.Loader) {
	script, kind := loader.Element, loader.Element.Attribute("type")
	if script.Tag != "script" || script.Spread || script.Attribute("nomodule") != nil || loader.Part == spec.CalciteExtra {
		return
	}
	value := strings.ToLower(strings.TrimSpace(script.Value("type")))
	classic := loader.Part == spec.Core && loader.Version.Before(5, 0)
	switch {
	case classic && value == "module":
		p.report(script, kind.Span, "the core script of %s is a classic script, and fails as a module; remove its type", loader.Version).
			Fix = p.removal(script, kind, true)
	case classic, value != "" && !strings.Contains(value, "javascript"): // a module, or held back by a consent manager
	default:
		finding := p.report(script, loader.URL.Span, `%s is a module, so this script fails; add type="module"`, clip(loader.URL.Value))
		if finding.Fix = newFix(true, `Add type="module"`, insert(script.Name.End, ` type="module"`)); kind != nil {
			finding.Fix.Edits[0] = replace(kind.Span, `type="module"`)
		}
	}
}
