package target

import (
	"cmp"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/release"
)

// ParseRelease reads a release that a user names. It may be older or newer than
// the specs, but not one between them that never was.
func ParseRelease(name string) (release.Version, error) {
	family := Family{Version: release.Parse(name)}
	family.choose()
	switch {
	case name == release.Next.String():
		return release.Next, nil
	case family.Certainty == Unknown, family.Certainty == Near, !family.Version.IsSDK(), strings.Trim(name, "0123456789.") != "":
		_, err := components.Lookup(name)
		return release.Version{}, err
	}
	return family.Version, nil
}

// Versions says what a page or a project uses. Either may be unknown.
type Versions struct{ SDK, Calcite release.Version }

// Or fills what v does not know from other. A Calcite version is not carried
// over to a different SDK release, which brings its own.
func (v Versions) Or(other Versions) Versions {
	if !v.SDK.Known() || v.SDK == other.SDK {
		return Versions{other.SDK, cmp.Or(v.Calcite, other.Calcite)}
	}
	return v
}

// A Poll finds the versions that several sources agree on.
type Poll struct {
	agreed                     Versions
	sdkDiffers, calciteDiffers bool
}

// Add counts one source.
func (p *Poll) Add(v Versions) {
	p.sdkDiffers = vote(&p.agreed.SDK, v.SDK) || p.sdkDiffers
	p.calciteDiffers = vote(&p.agreed.Calcite, v.Calcite) || p.calciteDiffers
}

// AddUnknown counts a source that loads a release which cannot be known.
func (p *Poll) AddUnknown() { p.sdkDiffers = true }

// Merge counts all the sources of another poll.
func (p *Poll) Merge(other Poll) {
	p.Add(other.agreed)
	p.sdkDiffers = p.sdkDiffers || other.sdkDiffers
	p.calciteDiffers = p.calciteDiffers || other.calciteDiffers
}

func vote(agreed *release.Version, v release.Version) (differs bool) {
	*agreed = cmp.Or(*agreed, v)
	return v.Known() && v != *agreed
}

// Undecided reports whether the SDK is loaded, in no one known release.
func (p *Poll) Undecided() bool { return p.sdkDiffers }

// Result returns what all the sources that know agree on.
func (p *Poll) Result() Versions {
	result := p.agreed
	if p.sdkDiffers {
		result.SDK = release.Version{}
	}
	if p.calciteDiffers {
		result.Calcite = release.Version{}
	}
	return result
}
