// Package spell guesses what a mistyped name was meant to be.
package spell

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// longest bounds the cost of one comparison. No real name is longer.
const longest = 100

// Nearest returns the name most like word, or "" if none is close. It never
// offers one that means the opposite.
func Nearest(word string, names []string) string {
	if len(word) > longest {
		return ""
	}
	written := word
	word = strings.ToLower(word)
	// A family's prefix says nothing about how alike two of its tags are.
	stem := strings.TrimPrefix(strings.TrimPrefix(word, "arcgis-"), "calcite-")
	best, bound := "", min(len(stem)/3, 3)+1
	for _, name := range names {
		if difference := len(name) - len(word); difference >= bound || -difference >= bound {
			continue
		}
		if distance := distance(word, strings.ToLower(name)); distance < bound && !contradicts(written, name) {
			best, bound = name, distance
		}
	}
	return best
}

// Closest is [Nearest] for where some answer is due, however far. It prefers a
// name that holds the word, as "arcgis-legend" does "legend".
func Closest(word string, names []string) string {
	rank := func(name string) int {
		if strings.Contains(name, word) {
			return len(name) - math.MaxInt16
		}
		return distance(word, name)
	}
	return slices.MinFunc(names, func(a, b string) int { return cmp.Compare(rank(a), rank(b)) })
}

// distance counts two swapped neighbours, the commonest slip, as one edit.
func distance(a, b string) int {
	edits := levenshtein.ComputeDistance(a, b)
	if edits != 2 || len(a) != len(b) {
		return edits
	}
	for i := range len(a) - 1 {
		if a[i] != b[i] {
			if a[i] == b[i+1] && a[i+1] == b[i] && a[i+2:] == b[i+2:] {
				return 1
			}
			break
		}
	}
	return edits
}

// Hint returns the end of a message about an unknown word: the nearest name if
// one is close or starts alike, or else all of them.
func Hint(word string, names []string) string {
	if nearest := Nearest(word, names); nearest != "" {
		return fmt.Sprintf("did you mean %q?", nearest)
	}
	for _, name := range names {
		if a, b := Squash(word), Squash(name); len(a) > 2 && (strings.HasPrefix(a, b) || strings.HasPrefix(b, a)) {
			return fmt.Sprintf("did you mean %q?", name)
		}
	}
	return "use one of " + strings.Join(names, ", ")
}

// Squash drops case and separators, so that "item-id", "itemId" and "ItemID"
// are equal.
func Squash(name string) string {
	return strings.Map(func(char rune) rune {
		switch {
		case char == '-', char == '_':
			return -1
		case 'A' <= char && char <= 'Z':
			return char + 'a' - 'A'
		}
		return char
	}, name)
}
