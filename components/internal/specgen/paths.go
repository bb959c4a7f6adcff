package main

import (
	"encoding/json"
	"path"
	"regexp"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/npm"
)

const packageFile = "package.json"

// hashedName matches a chunk whose name changes with each build, and which no project can rely on.
var hashedName = regexp.MustCompile(`^dist/components/[^/]*-[0-9a-f]{8}\d*\.js$`)

// addPaths records a package's exports, its stylesheets, and the other files that an import may lead to.
func (v *inventory) addPaths(release int, name string, files map[string]string) error {
	var described struct{ Exports npm.Exports }
	if err := json.Unmarshal([]byte(files[packageFile]), &described); err != nil {
		return err
	}
	in, key := uint32(1)<<release, path.Base(name)+" "
	for from, targets := range described.Exports {
		v.exports.add(in, key+from+" ", targets...)
	}
	for file := range files {
		script, isTypes := strings.CutSuffix(file, ".d.ts")
		_, hasScript := files[script+".js"]
		switch folder := unlisted(name, file); {
		case npm.IsStylesheet(file):
			v.files.add(in, key, file)
		case !described.Exports.Offers(file), strings.HasSuffix(file, ".map"), hashedName.MatchString(file):
		case described.Exports == nil && folder != "":
			v.files.add(in, key, folder)
		case isTypes && hasScript:
		case name == facts.CorePackage && strings.HasSuffix(file, ".js"):
			v.modules.add(in, "", strings.TrimSuffix(file, ".js"))
		default:
			v.files.add(in, key, file)
		}
	}
	return nil
}

// unlisted returns a file's folder, if that holds assets or builds that are too
// many to list and that no project should import. Otherwise it returns "".
func unlisted(name, file string) string {
	parts := strings.Split(file, "/")
	switch {
	case name == facts.CorePackage:
		if parts[0] == "assets" || parts[0] == "chunks" {
			return parts[0] + "/"
		}
	case len(parts) > 2 && parts[1] != "components" && parts[1] != "loader":
		return parts[0] + "/" + parts[1] + "/"
	}
	return ""
}
