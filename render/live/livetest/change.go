package livetest

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/arcgistempl/arcgis-templ/render/internal/script"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// A Change is one step of an update that a response holds.
type Change struct {
	Target string // the id of the component that it is for
	Func   string // the function of package live that made it, such as "Upsert"
	Name   string // the layer's id or, for Set, the property

	// Features holds the features of an Upsert, or those that a Put sends in a GeoJSON layer.
	Features []live.Feature

	value string // as JSON, in one spelling
}

// String describes the change for a test's log. The wording may change.
func (c Change) String() string {
	return fmt.Sprintf("#%s %s(%q) %s", c.Target, c.Func, c.Name, c.value)
}

func same(a, b Change) bool { return a.String() == b.String() }

// changesOf reads the payload of one update.
func changesOf(payload string) ([]Change, error) {
	var update script.Update
	decoder := json.NewDecoder(strings.NewReader(payload))
	decoder.UseNumber()
	if err := decoder.Decode(&update); err != nil {
		return nil, fmt.Errorf("the response holds a damaged update, %.60q: %w", payload, err)
	}
	var changes []Change
	for _, sent := range update.Changes {
		change, err := changeOf(update.Target, sent)
		if err != nil {
			return nil, err
		}
		changes = append(changes, change)
	}
	return changes, nil
}

func changeOf(target string, sent script.Change) (Change, error) {
	if sent.Op == "" {
		return Change{}, fmt.Errorf("the response holds a damaged update for %q: a change has no kind", target)
	}
	var value strings.Builder
	encoder := json.NewEncoder(&value)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(sent.Value)
	op := string(sent.Op)
	change := Change{Target: target, Func: strings.ToUpper(op[:1]) + op[1:], Name: sent.Name, value: strings.TrimSpace(value.String())}
	switch {
	case err != nil:
	case sent.Op == script.OpUpsert:
		change.Features, err = featuresOf(sent.Value)
	case sent.Op == script.OpPut:
		var layer struct{ Data live.Features }
		// A layer may hold other GeoJSON than a collection, which is no fault.
		if json.Unmarshal([]byte(change.value), &layer) == nil {
			change.Features = layer.Data
		}
	}
	return change, err
}

func featuresOf(value any) (features []live.Feature, err error) {
	upsert, _ := value.(map[string]any)
	list, _ := upsert["data"].([]any)
	for _, item := range list {
		// A feature alone must name its collection's crs to be read.
		if members, ok := item.(map[string]any); ok && members["crs"] == nil {
			members["crs"] = upsert["crs"]
		}
		text, err := json.Marshal(item)
		if err != nil {
			return nil, err
		}
		feature, err := live.ParseFeature(string(text))
		if err != nil {
			return nil, err
		}
		features = append(features, feature)
	}
	return features, nil
}
