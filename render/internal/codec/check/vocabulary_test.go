package check_test

import (
	"maps"
	"slices"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec/check"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

func TestTheScriptBuildsEveryTypeOfLayerThatIsAccepted(t *testing.T) {
	if built := slices.Sorted(maps.Keys(script.LayerClasses)); !slices.Equal(built, check.LayerTypes) {
		t.Errorf("the script builds %q, and the codec accepts %q", built, check.LayerTypes)
	}
}
