package release

import "strings"

// An Address is what a URL loads. Its Part is 0 if that is none of the SDK.
type Address struct {
	Part    Part
	Version Version // unknown if it is computed
	OnCDN   bool    // Esri's, where the layout of addresses is known
	Layout  Layout
	Patch   string // such as ".2", where the CDN's address has a patch number
}

// ParseAddress reads the URL of a script or stylesheet. computed tells a part of
// the URL that a template fills in.
func ParseAddress(url string, stylesheet bool, computed func(string) bool) Address {
	url = strings.ToLower(strings.TrimSpace(url))
	if end := strings.IndexAny(url, "?#"); end >= 0 {
		url = url[:end]
	}
	_, path, onCDN := strings.Cut(url, "//"+cdnHost+"/")
	if !onCDN {
		return parseElsewhere(url, stylesheet)
	}
	first, rest, _ := strings.Cut(path, "/")
	second, file, _ := strings.Cut(rest, "/")
	address := Address{OnCDN: true, Layout: VersionFirst}
	switch {
	case first == "calcite-components":
		address.Part, address.Version = CalciteExtra, versionInURL(second, computed)
		if !stylesheet && file != "calcite.js" {
			address.Part = Calcite
		}
	case strings.HasSuffix(first, "-components"):
		address.Version, address.Layout = versionInURL(second, computed), NameFirst
		if address.Part = Stylesheet; !stylesheet {
			address.Part = Components
		}
	case !versionInURL(first, computed).Known() && !computed(first):
	case stylesheet:
		address.Part, address.Version = Stylesheet, versionInURL(first, computed)
	case rest == "", rest == "init.js", rest == "index.js":
		address.Part, address.Version = Core, versionInURL(first, computed)
	case strings.HasSuffix(second, "-components"):
		address.Part, address.Version = Components, versionInURL(first, computed)
	}
	if address.Layout == NameFirst {
		first = second
	}
	if patch, ok := strings.CutPrefix(first, address.Version.String()+"."); ok && patch != "" && strings.Trim(patch, "0123456789") == "" {
		address.Patch = "." + patch
	}
	return address
}

// parseElsewhere knows npm's CDNs, and self-hosted copies that keep Esri's layout.
func parseElsewhere(url string, stylesheet bool) Address {
	if stylesheet {
		return Address{}
	}
	for name, part := range map[string]Part{"/calcite-components": Calcite, "/map-components": Components} {
		before, after, found := strings.Cut(url, name)
		if !found {
			continue
		}
		version := Parse(strings.TrimLeft(after, "@/"))
		if !version.Known() && part == Components {
			version = Parse(before[strings.LastIndexByte(before, '/')+1:])
		}
		if version.Known() && (part == Calcite || version.hasComponents()) {
			return Address{Part: part, Version: version}
		}
	}
	return Address{}
}

func versionInURL(segment string, computed func(string) bool) Version {
	switch {
	case segment == "next":
		return Next
	case computed(segment):
		return Version{}
	}
	return Parse(segment)
}
