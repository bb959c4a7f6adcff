package rules

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

func checkEarlyUse(p *check.Pass, script *scripts.Script) {
	if script.Early.Text == "" || !runsEarly(p, script) {
		return
	}
	finding := p.Report(script.Element, script.Early.Span, "%s is not defined yet, because this script runs before the SDK's loader", script.Early.Text)
	if p.Target.ArcGIS.LoadsAsModule() {
		finding.Message += `, which is a module; give it type="module", after the loader`
	} else {
		finding.Message += "; move it after the loader"
	}
}

var clockOf = check.Once(func(p *check.Pass) target.Clock { return target.NewClock(p.Document, p.Loaders) })

// runsEarly reports whether a script's first lines run before the SDK's loader has.
func runsEarly(p *check.Pass, script *scripts.Script) bool {
	if script.Element != nil {
		return clockOf(p).Timing(script.Element).Early(&p.Target.ArcGIS)
	}
	timings := p.Project.Timings()
	return len(timings) > 0 && !slices.ContainsFunc(timings, func(timing target.Timing) bool { return !timing.Early(&p.Target.ArcGIS) })
}
