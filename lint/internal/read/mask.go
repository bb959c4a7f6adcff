package read

import "strings"

// mask hides the actions from the HTML tokenizer, and keeps every offset.
func mask(text string, actions []action) string {
	if len(actions) == 0 {
		return text
	}
	masked := []byte(text)
	for _, action := range actions {
		filler := byte(' ')
		if action.kind == output || action.kind == include {
			filler = '_'
		}
		for at := action.Start; at < action.End; at++ {
			masked[at] = filler
		}
	}
	for _, action := range actions {
		if before := text[:action.Start]; masked[action.Start] == '_' && (strings.HasSuffix(before, "<") || strings.HasSuffix(before, "</")) {
			if namesTag(masked[action.End:]) {
				masked[action.Start] = 'x'
			}
		}
	}
	return string(masked)
}

// namesTag tells <{{.Tag}}> from a less-than sign before an action.
func namesTag(rest []byte) bool {
	for _, char := range rest {
		if char == '<' || char == '>' {
			return char == '>'
		}
	}
	return false
}
