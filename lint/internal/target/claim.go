package target

import (
	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Claim is what a file says about the release in use.
type Claim struct {
	loaded     Poll // by loader tags
	configured Poll // by render.SDK
	usesHead   bool // render.Head loads the default release unless it is told otherwise
}

// ClaimOf returns a document's claim.
func ClaimOf(document *markup.Document, loaders []Loader) Claim {
	c := Claim{loaded: Loaded(loaders)}
	for _, name := range document.Configured {
		c.configured.Add(Versions{SDK: release.Parse(name)})
		c.usesHead = c.usesHead || name == ""
		if markup.Computed(name) {
			c.configured.AddUnknown()
		}
	}
	return c
}

// Renders reports whether the file has the renderer load the SDK.
func (c Claim) Renders() bool { return c.usesHead || c.configured != Poll{} }

func (c *Claim) count(other Claim) {
	c.loaded.Merge(other.loaded)
	c.configured.Merge(other.configured)
	c.usesHead = c.usesHead || other.usesHead
}

// Packages is what a package.json and its node_modules say of the SDK.
type Packages struct {
	Versions   Versions
	Components bool // it installs the map components themselves

	// Installed returns the specs in node_modules of a version that is newer
	// than ours, or nil.
	Installed func(version release.Version, calcite bool) Catalog

	// Dependency returns what is known of one of the SDK's packages.
	Dependency func(name string) Dependency
}
