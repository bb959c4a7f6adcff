package check

import (
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A memo holds what a pass works out when a rule first asks.
type memo struct {
	styles     []*Style
	scripts    *Scripts
	clock      *target.Clock
	receivers  map[code.Element][]string
	tags       map[string]bool
	uses       map[string]code.Use
	properties map[code.Property]bool
	unparsed   *string
	searches   int

	nativeChange *nativeChange
}
