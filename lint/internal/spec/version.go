package spec

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
)

// A Version is the major and minor number of a release. The zero Version is
// an unknown one.
type Version struct{ Major, Minor int }

// Next is the release in preparation, which is newer than any other.
var Next = Version{Major: math.MaxInt32}

// ParseVersion reads the start of a text such as "4.33" or "3.2.1-beta.2".
// It returns the zero Version for any other text.
func ParseVersion(text string) Version {
	majorText, rest, _ := strings.Cut(text, ".")
	minorText := rest[:len(rest)-len(strings.TrimLeft(rest, "0123456789"))]
	major, majorErr := strconv.ParseUint(majorText, 10, 16)
	if majorErr != nil || minorText == "" {
		return Version{}
	}
	minor, minorErr := strconv.ParseUint(minorText, 10, 16)
	if minorErr != nil {
		return Version{}
	}
	return Version{int(major), int(minor)}
}

// ParseRelease reads a release that a user names. It may be older or newer than
// the specs, but not one between them that never was.
func ParseRelease(name string) (Version, error) {
	family := Family{Version: ParseVersion(name)}
	family.choose()
	switch {
	case name == Next.String():
		return Next, nil
	case family.Certainty == Unknown, family.Certainty == Near, family.Version.Before(4, 0), strings.Trim(name, "0123456789.") != "":
		_, err := components.Lookup(name)
		return Version{}, err
	}
	return family.Version, nil
}

// Known reports whether v is not the zero Version.
func (v Version) Known() bool { return v != Version{} }

// Compare orders versions.
func (v Version) Compare(other Version) int {
	return cmp.Or(cmp.Compare(v.Major, other.Major), cmp.Compare(v.Minor, other.Minor))
}

// Before reports whether v is older than a version.
func (v Version) Before(major, minor int) bool { return v.Compare(Version{major, minor}) < 0 }

func (v Version) String() string {
	if v == Next {
		return "next"
	}
	return strconv.Itoa(v.Major) + "." + strconv.Itoa(v.Minor)
}

// Versions says what a page or a project uses. Either may be unknown.
type Versions struct{ SDK, Calcite Version }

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

func vote(agreed *Version, v Version) (differs bool) {
	*agreed = cmp.Or(*agreed, v)
	return v.Known() && v != *agreed
}

// Undecided reports whether the SDK is loaded, in no one known release.
func (p *Poll) Undecided() bool { return p.sdkDiffers }

// Result returns what all the sources that know agree on.
func (p *Poll) Result() Versions {
	result := p.agreed
	if p.sdkDiffers {
		result.SDK = Version{}
	}
	if p.calciteDiffers {
		result.Calcite = Version{}
	}
	return result
}
