package spell

import (
	"slices"
	"strings"
)

// NearestWords is [Nearest] for long names of hyphenated words, among which any
// two of a kind look alike. It takes the one name, of those that fit, that has
// the same words in another order, or one word misspelt, or one word more that
// leaves its purpose as it was.
func NearestWords(name string, names []string, fits func(string) bool) string {
	if len(name) > longest {
		return ""
	}
	words := strings.Split(name, "-")
	var kin [3][]string // by how near
	for _, other := range names {
		extra := strings.Count(other, "-") + 1 - len(words)
		if extra != 0 && extra != 1 || len(other) < len(name)-3 {
			continue
		}
		added, missing := difference(other, words)
		rank := -1
		switch {
		case missing == "" && extra == 0:
			rank = 0
		case missing == "" && extra == 1 && isImplied(added, other):
			rank = 2
		case extra == 0 && added != "" && isSlip(missing, added, names):
			rank = 1
		}
		if rank >= 0 && fits(other) {
			kin[rank] = append(kin[rank], other)
		}
	}
	for _, found := range kin {
		if len(found) == 1 {
			return found[0]
		}
	}
	return ""
}

// implied holds the words that go without saying, each with the neighbours that make it so.
var implied = map[string][]string{
	"color":  {"--calcite-color-", "-background-color", "-text-color"},
	"corner": {"-corner-radius"},
	"status": {"-color-status-"},
	"text":   {"-heading-text-color", "-description-text-color", "-label-text-color", "-placeholder-text-color", "-title-text-color"},
}

func isImplied(word, name string) bool {
	return slices.ContainsFunc(implied[word], func(phrase string) bool { return strings.Contains(name, phrase) })
}

// isSlip is false for a step on a scale, such as "300" or "xxl", and for a word with a meaning of its own in other names.
func isSlip(written, meant string, names []string) bool {
	if !strings.ContainsAny(written, "aeiouy") || Nearest(written, []string{meant}) == "" {
		return false
	}
	return strings.TrimSuffix(written, "s") == strings.TrimSuffix(meant, "s") || written == meant+"ed" ||
		!slices.ContainsFunc(names, func(name string) bool { return strings.Contains(name+"-", "-"+written+"-") })
}

// difference returns the words that only a name has, and those that it lacks, each run together.
func difference(name string, words []string) (added, missing string) {
	var room [16]string
	left := append(room[:0], words...)
	for word := range strings.SplitSeq(name, "-") {
		if at := slices.Index(left, word); at >= 0 {
			left = slices.Delete(left, at, at+1)
		} else {
			added += word
		}
	}
	return added, strings.Join(left, " ")
}
