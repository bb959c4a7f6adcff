package baseline

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
)

// Name is the name of a baseline. It is JSON Lines, which has no commas for a
// merge to break, and which formatters leave alone.
const Name = ".arcgis-lint-baseline.jsonl"

// formatVersion is the only version of the format so far.
const formatVersion = 1

// Format returns the content of a baseline.
func Format(entries []Entry) []byte {
	var out bytes.Buffer
	fmt.Fprintf(&out, `{"version":%d}`+"\n", formatVersion)
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	file := ""
	for _, entry := range slices.SortedFunc(slices.Values(entries), compare) {
		// Git merges two changes only if a line stands between them.
		if entry.File != file {
			out.WriteByte('\n')
		}
		file = entry.File
		_ = encoder.Encode(entry) // strings always encode
	}
	return out.Bytes()
}

// parse returns the entries of each file.
func parse(text string) (map[string][]Entry, error) {
	files, versioned := map[string][]Entry{}, false
	for i, line := range strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n") {
		if line = strings.TrimSpace(line); line == "" {
			continue
		}
		entry, err := parseLine(line)
		switch {
		case err != nil:
			return nil, fmt.Errorf("line %d: %w", i+1, err)
		case entry == nil:
			versioned = true
		default:
			files[entry.File] = append(files[entry.File], *entry)
		}
	}
	if !versioned {
		return nil, fmt.Errorf(`it lacks its first line, {"version":%d}`, formatVersion)
	}
	return files, nil
}

const startAgain = "mend the line, or delete the file and run --write-baseline on the whole project"

// parseLine returns nil for the line that gives the version.
func parseLine(line string) (*Entry, error) {
	if slices.Contains([]string{"<<<<<<<", "|||||||", "=======", ">>>>>>>"}, line[:min(len(line), 7)]) {
		return nil, errors.New("a merge conflict is not resolved; delete its markers and keep the lines of both sides")
	}
	var values struct {
		Entry
		Text    *string         `json:"text"`
		Version json.RawMessage `json:"version"`
	}
	decoder := json.NewDecoder(strings.NewReader(line))
	decoder.DisallowUnknownFields() // which writing the file again would lose
	err := decoder.Decode(&values)
	// This comes first, since another version may have other fields.
	if values.Version != nil && string(values.Version) != fmt.Sprint(formatVersion) {
		return nil, fmt.Errorf("it has format version %s, and this arcgis-lint reads version %d; use the release that wrote it", values.Version, formatVersion)
	}
	_, mistyped := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case err != nil && !mistyped:
		return nil, fmt.Errorf("it is not a JSON object of this format (%s); %s", strings.TrimPrefix(err.Error(), "json: "), startAgain)
	case int(decoder.InputOffset()) < len(line):
		return nil, errors.New("text follows the JSON object; " + startAgain)
	case !mistyped && values.Version != nil && values.Entry == (Entry{}):
		return nil, nil
	case mistyped, values.File == "", values.Rule == "", values.Text == nil:
		return nil, errors.New(`a finding is an object of strings, with "file", "rule" and "text"; ` + startAgain)
	}
	entry := values.Entry
	entry.File, entry.Text = portable(entry.File), *values.Text
	if !fs.ValidPath(entry.File) {
		return nil, fmt.Errorf("%q is not a path below the baseline's folder; %s", values.File, startAgain)
	}
	return &entry, nil
}

// portable returns a relative path as every system writes it, and as JSON can hold it.
func portable(name string) string {
	return path.Clean(strings.ReplaceAll(string([]rune(name)), `\`, "/"))
}
