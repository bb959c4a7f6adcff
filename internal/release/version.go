package release

import (
	"cmp"
	"math"
	"strconv"
	"strings"
)

// A Version is the major and minor number of a release. The zero Version is
// an unknown one.
type Version struct{ Major, Minor int }

// Next is the release in preparation, which is newer than any other.
var Next = Version{Major: math.MaxInt32}

// Parse reads the start of a text such as "4.33" or "3.2.1-beta.2".
// It returns the zero Version for any other text.
func Parse(text string) Version {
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

// Known reports whether v is not the zero Version.
func (v Version) Known() bool { return v != Version{} }

// Compare orders versions.
func (v Version) Compare(other Version) int {
	return cmp.Or(cmp.Compare(v.Major, other.Major), cmp.Compare(v.Minor, other.Minor))
}

func (v Version) String() string {
	if v == Next {
		return "next"
	}
	return strconv.Itoa(v.Major) + "." + strconv.Itoa(v.Minor)
}
