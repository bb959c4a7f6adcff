package project

import (
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A link is a page's address for a script or stylesheet of its own.
type link struct {
	address string
	target.Timing
}

func linksOf(document *markup.Document, loaders []target.Loader) []link {
	var links []link
	clock := target.NewClock(document, loaders)
	for _, element := range document.Elements {
		var url *markup.Attribute
		switch element.Tag {
		case "script":
			url = element.Attribute("src")
		case "link":
			url = element.Attribute("href")
		}
		if url == nil {
			continue
		}
		if address := addressIn(url.Value, url.ValueSpan.Of(document.Text)); address != "" {
			links = append(links, link{strings.Clone(address), clock.Timing(element)})
		}
	}
	for i := range document.Code {
		for _, address := range importsOf(&document.Code[i]) {
			links = append(links, link{address: strings.Clone(address)})
		}
	}
	return links
}

// addressIn returns the path of a local script or stylesheet that a URL names,
// or "". Of a computed one it returns the end, as in {% static 'js/app.js' %}.
func addressIn(url, written string) string {
	if markup.Computed(url) {
		for word := range strings.FieldsFuncSeq(written, func(char rune) bool { return strings.ContainsRune(" \t\"'`(){}%=,+?#", char) }) {
			if read.IsCode(word) && !strings.Contains(written, "//") {
				return "/" + strings.TrimLeft(word, "./")
			}
		}
		return ""
	}
	url, _, _ = strings.Cut(strings.TrimSpace(url), "?")
	url, _, _ = strings.Cut(url, "#")
	if !read.IsCode(url) || strings.HasPrefix(url, "//") || strings.Contains(url, ":") {
		return ""
	}
	return strings.ReplaceAll(url, "%20", " ")
}

var localImport = lazy.Pattern(`^\s*\(?\s*["'` + "`" + `]([./][^"'` + "`" + `$]*)["'` + "`" + `]`)

// importsOf returns the paths of the local files that code imports. It goes by a
// script's text, since parsing all of a project for this would cost as much as checking it.
func importsOf(piece *markup.Code) []string {
	var addresses []string
	if piece.Language == markup.Stylesheet {
		if !strings.Contains(piece.Masked, "@") {
			return nil
		}
		if style, err := code.ReadStyle(piece, ""); err == nil {
			addresses = style.Imports
		}
	}
	for _, keyword := range []string{"from", "import"} {
		for mention := range code.Mentions(piece.Masked, keyword) {
			if piece.Language == markup.Script && mention.Is(code.Mention.Anyhow) {
				if match := localImport().FindStringSubmatch(mention.Following()); match != nil {
					addresses = append(addresses, spellingsOf(match[1])...)
				}
			}
		}
	}
	for i, address := range addresses {
		addresses[i] = addressIn(address, "")
	}
	return slices.DeleteFunc(addresses, func(address string) bool { return address == "" })
}

// spellingsOf returns the files that a bundler tries for an import.
func spellingsOf(address string) []string {
	stem, isScript := strings.CutSuffix(address, ".js")
	if !isScript && read.IsRead(address) {
		return []string{address}
	}
	var spellings []string
	for _, extension := range []string{".js", ".jsx", ".ts", ".tsx"} {
		spellings = append(spellings, stem+extension, stem+"/index"+extension)
	}
	return spellings
}

// A linker is a page that loads a file, itself or through other files.
type linker struct {
	page string
	target.Timing
}

// findLinkers follows the links of every page.
func (x *Index) findLinkers(imports func(file string) []string) map[string][]linker {
	byName := map[string][]string{}
	for _, file := range x.files {
		if read.IsCode(file) {
			byName[filepath.Base(file)] = append(byName[filepath.Base(file)], file)
		}
	}
	linkers, imported := map[string][]linker{}, map[string][]string{}
	var follow func(from, address string, by linker)
	follow = func(from, address string, by linker) {
		file := locate(from, address, byName[path.Base(address)], by.page == from)
		if known := linkers[file]; file == "" || len(known) > 0 && known[len(known)-1].page == by.page {
			return
		}
		linkers[file] = append(linkers[file], by)
		if len(linkers[file]) == 1 {
			imported[file] = imports(file)
		}
		for _, inner := range imported[file] {
			follow(file, inner, linker{page: by.page})
		}
	}
	for _, page := range x.files {
		if summary := x.pages[page]; summary != nil {
			for _, next := range summary.links {
				follow(page, next.address, linker{page, next.Timing})
			}
		}
	}
	return linkers
}

// locate returns which of some files of the right name an address means, or "".
// A server maps addresses to folders as it likes, so after the plain relative
// path comes the one file whose path ends most like it. Between two files of code it keeps the folders as they are.
func locate(from, address string, files []string, inPage bool) string {
	if len(files) == 0 {
		return ""
	}
	if beside := filepath.Join(filepath.Dir(from), filepath.FromSlash(address)); slices.Contains(files, beside) {
		return beside
	}
	if !inPage && strings.HasPrefix(address, ".") {
		return ""
	}
	for ending := path.Clean("/" + address); ; {
		matches := slices.DeleteFunc(slices.Clone(files), func(file string) bool { return !strings.HasSuffix(filepath.ToSlash(file), ending) })
		_, shorter, more := strings.Cut(ending[1:], "/")
		switch {
		case len(matches) == 1:
			return matches[0]
		case len(matches) > 1, !more:
			return ""
		}
		ending = "/" + shorter
	}
}
