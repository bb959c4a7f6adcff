package spell

import "testing"

func TestNoGuessMeansTheOpposite(t *testing.T) {
	for word, name := range map[string]string{
		"icon-left": "icon-end", "include-default-templates": "exclude-default-templates", "inclde-default-sources": "exclude-default-sources",
		"popup-enabled": "popup-disabled", "min-scale": "max-scale", "showHeadingLevel": "hideHeadingLevel", "deselected": "selected",
		"non-closable": "closable", "arcgis-area-measurement-3d": "arcgis-area-measurement-2d", "calciteFlowItemExpand": "calciteFlowItemCollapse",
		"zoom-out-fixed": "zoom-in-fixed", "offset-x": "offset-y", "bottom-left": "bottom-end", "unlock-icon": "lock-icon",
		"mn-scale": "max-scale", "label-no-wrap": "label-wrap", "shoe-header": "hide-header",
	} {
		if got := Nearest(word, []string{name}); got != "" {
			t.Errorf("%s: guessed %s", word, got)
		}
	}
}

func TestSlipsAreGuessed(t *testing.T) {
	for word, name := range map[string]string{
		"icon-ent": "icon-end", "exlude-default-templates": "exclude-default-templates", "popup-disalbed": "popup-disabled",
		"max-scael": "max-scale", "top-lef": "top-left", "zom": "zoom", "popup-disable": "popup-disabled", "collapse": "collapsed",
	} {
		if got := Nearest(word, []string{"icon-start", "min-scale", name}); got != name {
			t.Errorf("%s: guessed %q", word, got)
		}
	}
}
