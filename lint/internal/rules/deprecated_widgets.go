package rules

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

func checkDeprecatedWidgets(p *check.Pass, script *scripts.Script) {
	family := &p.Target.ArcGIS
	for _, module := range script.Modules {
		id, ours := coreModule(p, module)
		if !ours || family.Certainty == target.Older {
			continue
		}
		tags, marked := inventory.DeprecatedWidget(family.Releases[0], id.Text)
		if !marked {
			continue
		}
		finding := p.Report(script.Element, module.Span, "the module %q is deprecated%s", module.Text, inOrNewest(&check.Component{Family: family}))
		if len(tags) == 1 {
			finding.Message += "; use <" + tags[0] + ">"
		} else if len(tags) > 1 {
			finding.Message += "; see <" + strings.Join(tags, ">, <") + ">"
		}
	}
}
