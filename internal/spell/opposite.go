package spell

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
)

// opposites holds, on each line, sides that exclude each other. The words of one
// side mean the same.
var opposites = []string{
	"left start leading begin|right end trailing", "top up upper above|bottom down lower below",
	"include includes included|exclude excludes excluded", "enable enabled on|disable disabled off",
	"show shown visible|hide hidden invisible", "min minimum|max maximum", "open opened opening|close closed closing",
	"expand expanded|collapse collapsed", "in|out", "plus add|minus remove", "next forward|previous prev back backward",
	"before|after", "first|last", "light day|dark night", "horizontal width|vertical height", "2d|3d", "x|y|z",
	"import|export", "undo|redo", "ascending|descending", "increase|decrease", "upload|download", "input|output",
	"inner|outer", "north|south|east|west", "source|target", "true yes|false no",
}

var negations = []string{"un", "non", "no", "de", "dis", "in", "anti"}

// negatives are the words that turn a boolean's name around.
var negatives = []string{"disabled", "disable", "hide", "hidden", "exclude", "ignore", "closed", "clear", "no", "not", "non"}

// Reverses reports whether one of two names for the same switch says on where the other says off.
func Reverses(name, other string) bool {
	count := 0
	for _, word := range slices.Concat(words(name), words(other)) {
		if slices.Contains(negatives, word) {
			count++
		}
	}
	return count%2 == 1
}

// contradicts reports whether name, however alike it looks, says the opposite of word.
func contradicts(word, name string) bool {
	written, offered := words(word), words(name)
	for _, a := range written {
		for _, b := range offered {
			if !slices.Contains(offered, a) && !slices.Contains(written, b) && opposed(a, b) {
				return true
			}
		}
	}
	// One is the other and a word more, as "label-no-wrap" is of "label-wrap".
	if len(written) != len(offered) && Reverses(word, name) && distance(Squash(word), Squash(name)) > 1 {
		return true
	}
	word, name = Squash(word), Squash(name)
	return negates(word, name) || negates(name, word)
}

func opposed(written, offered string) bool {
	if negates(written, offered) || negates(offered, written) {
		return true
	}
	for _, line := range opposites {
		sides := strings.Split(line, "|")
		theirs := slices.IndexFunc(sides, func(side string) bool { return slices.Contains(strings.Fields(side), offered) })
		if theirs < 0 {
			continue
		}
		for i, side := range sides {
			// A slip leaves a word the one that it was meant to be.
			if i != theirs && slices.ContainsFunc(strings.Fields(side), func(other string) bool {
				return other == written || distance(written, other) <= len(other)/3 && distance(written, other) < distance(written, offered)
			}) {
				return true
			}
		}
	}
	return false
}

func negates(negative, positive string) bool {
	prefix, ends := strings.CutSuffix(negative, positive)
	return ends && len(positive) > 3 && slices.Contains(negations, prefix)
}

// words splits a kebab-case or camelCase name, and lower-cases it.
func words(name string) []string {
	return strings.FieldsFunc(attrs.Kebab(name), func(char rune) bool { return char == '-' || char == '_' || char == '/' })
}
