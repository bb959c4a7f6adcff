package layers_test

import (
	"database/sql"
	"encoding/json"
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

type place struct {
	Lon float64 `geo:"lon"`
	Lat float64 `geo:"lat"`
}

type hydrant struct {
	ID int64 `json:"id" geo:"id"`
	place
	Status    string    `json:"status"`
	Flow      *float64  `json:"flow"`
	Installed time.Time `json:"installed" geo:"day"`
}

// featureText returns the one feature of a row.
func featureText[T any](t *testing.T, row T) string {
	t.Helper()
	text, err := layers.FeaturesOf([]T{row}).MarshalJSON()
	if err != nil || !json.Valid(text) {
		t.Fatalf("got %s, %v", text, err)
	}
	return strings.TrimSuffix(strings.TrimPrefix(string(text), `{"type":"FeatureCollection","features":[`), "]}")
}

func rowsError[T any](rows ...T) error {
	_, err := layers.FeaturesOf(rows).MarshalJSON()
	return err
}

func TestARowIsAFeature(t *testing.T) {
	lateInChicago := time.Date(2026, 3, 1, 23, 30, 0, 0, time.FixedZone("", -6*3600))
	const want = `{"type":"Feature","id":9007199254740993,"geometry":{"type":"Point","coordinates":[17.15,-60]},` +
		`"properties":{"id":9007199254740993,"status":"open","flow":null,"installed":"2026-03-01"}}`
	row := hydrant{1<<53 + 1, place{17.15, -60}, "open", nil, lateInChicago}
	for _, got := range []string{featureText(t, row), featureText(t, &row)} {
		if got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
	checkSameJSON(t, save(t, layers.FeaturesOf[hydrant](nil)), []byte(`{"type":"FeatureCollection","features":[]}`))
}

type (
	shout   string
	audit   struct{ Clash, Deep, Tagged string }
	history struct {
		Clash string
		Other string `json:"Tagged"`
	}
	Note   struct{ Text string }
	hidden struct {
		Lon float32 `geo:"lon"`
		Lat int     `geo:"lat"`
	}
	everything struct {
		hidden `json:"-"`
		audit
		history
		*Note
		place2   `json:"named"`
		Deep     int
		Skipped  string `json:"-"`
		Dash     string `json:"-,omitempty"` //nolint:staticcheck // This is how encoding/json names a key "-".
		private  string
		Empty    string          `json:"empty,omitempty"`
		List     []int           `json:",omitempty"`
		Zero     time.Time       `json:"zero,omitzero"`
		ZeroAt   *time.Time      `json:"zero at,omitzero"`
		Quoted   *int64          `json:"quoted,string"`
		Twice    string          `json:"twice,string"`
		Small    float32         `json:"<small>"`
		Large    float64         `json:"größe"`
		Unsigned uint64          `json:"unsigned"`
		Bytes    []byte          `json:"bytes"`
		Raw      json.RawMessage `json:"raw"`
		Number   json.Number     `json:"number"`
		Any      any             `json:"any"`
		Shout    shout           `json:"shout"`
		Nested   struct{ A *bool }
		Map      map[string]float64
	}
	place2 struct{ X int }
)

func (s *shout) MarshalText() ([]byte, error) { return []byte(strings.ToUpper(string(*s))), nil }

func TestPropertiesAreWhatEncodingJSONWrites(t *testing.T) {
	full := everything{
		hidden{1.5, 2}, audit{"a", "b", "c"}, history{"d", "e"}, &Note{"\"\\\n\x00</script>\u2028é🗺"}, place2{1}, 3, "f", "g", "h", "i", []int{1},
		time.Unix(1, 5).UTC(), &time.Time{}, new(int64(7)), `"j"`, 0.1, 1e21, 1 << 63, []byte("k"), []byte("{\n\"l\": 1}"), "1.50", place2{2}, "m",
		struct{ A *bool }{new(true)}, map[string]float64{"n": 1e-7},
	}
	for _, row := range []everything{{}, full} {
		var feature struct{ Properties json.RawMessage }
		if err := json.Unmarshal([]byte(featureText(t, row)), &feature); err != nil {
			t.Fatal(err)
		}
		checkSameJSON(t, feature.Properties, save(t, &row))
	}
}

func TestNumbersHaveTheDigitsThatEncodingJSONGives(t *testing.T) {
	type row struct {
		*place
		A float64
		B float32
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		n := float64(random.Int64N(1<<random.IntN(60))) * float64(1-2*random.IntN(2)) / math.Pow10(random.IntN(25))
		if got, want := featureText(t, row{nil, n, float32(n)}), save(t, row{nil, n, float32(n)}); !strings.Contains(got, string(want)) {
			t.Fatalf("got %s, want %s", got, want)
		}
	}
}

type ownJSON struct{ place }

func (ownJSON) MarshalJSON() ([]byte, error) { return []byte(`{"Lon": 1, "own": true}`), nil }

func TestWhatADatabaseGivesIsItsValueOrNull(t *testing.T) {
	type row struct {
		ID   sql.NullInt64   `json:"-" geo:"id"`
		Lon  sql.NullFloat64 `geo:"lon"`
		Lat  *json.Number    `geo:"lat"`
		Name sql.NullString
		Open *sql.Null[bool]
		Day  sql.NullTime `geo:"day"`
		Any  any
	}
	id, day := sql.NullInt64{Int64: 7, Valid: true}, sql.NullTime{Time: time.Unix(0, 0).UTC(), Valid: true}
	for got, want := range map[string]string{
		featureText(t, row{ID: id, Name: sql.NullString{String: "stale"}}):                                                                               `"id":7,"geometry":null,"properties":{"Name":null,"Open":null,"Day":null,"Any":null}`,
		featureText(t, row{id, sql.NullFloat64{Valid: true}, new(json.Number("2")), sql.NullString{Valid: true}, &sql.Null[bool]{Valid: true}, day, id}): `[0,2]},"properties":{"Name":"","Open":false,"Day":"1970-01-01","Any":7}`,
		featureText(t, struct{ *place }{}):   `"geometry":null,"properties":{}`,
		featureText(t, ownJSON{place{1, 2}}): `[1,2]},"properties":{"own":true}`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%s lacks %s", got, want)
		}
	}
}

type shaped[T any] struct {
	Shape T `geo:"geometry"`
}

func TestAGeometryIsBytesTextOrAMarshaler(t *testing.T) {
	const line = `{"type":"LineString","coordinates":[[1,2],[3,4]]}`
	for want, all := range map[string][]string{
		line: {
			featureText(t, shaped[string]{strings.ReplaceAll(line, ",", ",\n")}), featureText(t, shaped[[]byte]{[]byte(line)}), featureText(t, shaped[*string]{new(line)}),
			featureText(t, shaped[json.Marshaler]{json.RawMessage(line)}), featureText(t, shaped[sql.NullString]{sql.NullString{String: line, Valid: true}}),
		},
		"null": {
			featureText(t, shaped[string]{}), featureText(t, shaped[json.RawMessage]{}), featureText(t, shaped[*string]{new("null")}),
			featureText(t, shaped[json.Marshaler]{}), featureText(t, shaped[sql.NullString]{}),
		},
	} {
		for i, got := range all {
			if got != `{"type":"Feature","geometry":`+want+`,"properties":{}}` {
				t.Errorf("%d: got %s, want %s", i, got, want)
			}
		}
	}
}

func TestWhatCannotBeAFeatureIsNamed(t *testing.T) {
	type (
		twoIDs struct {
			hydrant
			Key string `geo:"id"`
		}
		misspelt struct {
			X float64 `geo:"lng"`
		}
		half struct {
			X float64 `geo:"lon"`
		}
		twoPlaces struct {
			place
			shaped[string]
		}
		textPlace struct {
			X string `geo:"lon"`
		}
		textDay struct {
			When string `geo:"day"`
		}
		private struct {
			key int `geo:"id"`
		}
		optional struct {
			ID  *string  `geo:"id"`
			Lon *float64 `geo:"lon"`
			Lat *float64 `geo:"lat"`
		}
	)
	good := hydrant{}
	for want, err := range map[string]error{
		`FeaturesOf[int]: a row must be a struct`:                                 rowsError[int](),
		`Note]: it has no place`:                                                  rowsError[Note](),
		`twoIDs]: field Key: is tagged geo:"id", and so is ID`:                    rowsError[twoIDs](),
		`misspelt]: field X: there is no geo tag "lng"; use one of id, lon`:       rowsError[misspelt](),
		`half]: field X: is half a place`:                                         rowsError[half](),
		`twoPlaces]: field Shape: is the place, and so is Lon`:                    rowsError[twoPlaces](),
		`field X: is tagged geo:"lon", which a string cannot be`:                  rowsError[textPlace](),
		`field When: is tagged geo:"day", which a string cannot be`:               rowsError[textDay](),
		`field key: is tagged geo:"id", but is not exported`:                      rowsError(private{key: 1}),
		`field Shape: a geometry must be GeoJSON`:                                 rowsError[shaped[[2]float64]](),
		`hydrant]: row 1: field Lat: 200 is not a latitude`:                       rowsError(good, hydrant{place: place{Lat: 200}}),
		`hydrant]: row 0: field Lon: NaN is not a finite number`:                  rowsError(hydrant{place: place{Lon: math.NaN()}}),
		`row 0: field Lon: 1.9e+06 is not a longitude`:                            rowsError(hydrant{place: place{Lon: 1.9e6}}),
		`row 2: field Flow: +Inf is not a finite number`:                          rowsError(good, good, hydrant{Flow: new(math.Inf(1))}),
		`row 0: field Installed: `:                                                rowsError(hydrant{Installed: time.Unix(1<<40, 0)}),
		`hydrant]: row 1: is nil`:                                                 rowsError(&good, nil),
		`row 0: field ID: is null, and an id must be`:                             rowsError(optional{}),
		`row 0: field ID: is "", and an id must be`:                               rowsError(optional{ID: new("")}),
		`row 0: field Lat: is null, and Lon is not`:                               rowsError(optional{ID: new("a"), Lon: new(1.0)}),
		`row 0: field Shape: "0101000020E610" is not a GeoJSON geometry; PostGIS`: rowsError(shaped[string]{"0101000020E610"}),
		`row 0: field Shape: is not a JSON object: it ends too soon`:              rowsError(shaped[string]{`{"type":`}),
		`row 0: field Shape.coordinates: the latitude 200 is beyond`:              rowsError(shaped[string]{`{"type":"Point","coordinates":[1,200]}`}),
		`row 0: field Shape: a geometry must be`:                                  rowsError(shaped[any]{[2]float64{}}),
	} {
		checkError(t, err, want)
	}
}

func TestTheTypeGivesALayerItsFields(t *testing.T) {
	checkSent(t, layers.GeoJSON{Features: layers.FeaturesOf[hydrant](nil)}, `{"type":"geojson","data":{"type":"FeatureCollection","features":[]},"rowFields":[
		{"name":"id","kind":"number"},{"name":"status","kind":"text"},{"name":"flow","kind":"number"},{"name":"installed","kind":"day"}]}`)
}

func TestAFieldThatTheTypeLacksIsAnError(t *testing.T) {
	send := func(layer layers.GeoJSON) error {
		layer.Features = layers.FeaturesOf[hydrant](nil)
		_, err := codec.EncodeLayer(jsontree.Root("layer"), layers.Group{Layers: []layers.Layer{layer}})
		return err
	}
	label := func(arcade string) []layers.Label {
		return []layers.Label{{Expression: &layers.Expression{Expression: arcade}}}
	}
	for want, layer := range map[string]layers.GeoJSON{
		`layers[0].renderer: names the field "stauts", which layers_test.hydrant lacks; did you mean "status"?`: {Renderer: layers.UniqueValueRenderer{Field: "stauts"}},
		`renderer: names the field "flwo"`:       {Renderer: layers.SimpleRenderer{VisualVariables: []layers.VisualVariable{{Type: "size", Field: "flwo"}}}},
		`labelingInfo: names the field "name"`:   {Labels: label(`$feature.id + $feature["name"]`)},
		`popupTemplate: names the field "Lon"`:   {PopupTemplate: &layers.PopupTemplate{Title: "{status} at {Lon}"}},
		`popupTemplate: names the field "depth"`: {PopupTemplate: &layers.PopupTemplate{Elements: []layers.PopupElement{layers.FieldTable(layers.FieldInfo{FieldName: "depth"})}}},
		`timeInfo: names the field "instaled"`:   {TimeInfo: &layers.TimeInfo{StartField: "instaled"}},
	} {
		checkError(t, send(layer), want)
	}
	for _, layer := range []layers.GeoJSON{
		{Renderer: layers.UniqueValueRenderer{Field: "STATUS"}, OutFields: []string{"*"}},
		{Fields: []layers.Field{{Name: "later"}}, Labels: label(`$feature.later`)},
		{Labels: label(`IIf(HasKey($feature, "a"), $feature.a, "")`)},
		{PopupTemplate: &layers.PopupTemplate{Title: "{status.inner} {expression/a}", Content: "<p style='a{b:c}'>"}},
		{Cluster: &layers.Cluster{Labels: label("$feature.cluster_count")}},
	} {
		if err := send(layer); err != nil {
			t.Error(err)
		}
	}
}

func TestFeaturesAreSavedAsData(t *testing.T) {
	features := layers.FeaturesOf([]hydrant{{ID: 1}})
	want := layers.Definition{Layers: []layers.Layer{layers.GeoJSON{Data: save(t, features)}}}
	for _, given := range []json.Marshaler{features, json.RawMessage(save(t, features))} {
		if got := load(t, save(t, layers.Definition{Layers: []layers.Layer{layers.GeoJSON{Features: given}}})); !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v", got)
		}
	}
	for want, layer := range map[string]layers.GeoJSON{
		"Data is set, but so is":     {Features: features, Data: []byte("{}")},
		"has both url and data":      {Features: features, URL: "/a"},
		"data: is not a JSON object": {Features: json.RawMessage("[]")},
	} {
		_, err := json.Marshal(layer)
		checkError(t, err, want)
	}
	for _, none := range []json.Marshaler{json.RawMessage(nil), (*json.RawMessage)(nil)} {
		checkSent(t, layers.GeoJSON{ID: "a", Features: none}, `{"id":"a","type":"geojson","data":{"type":"FeatureCollection","features":[]}}`)
	}
}

func TestRowsInLatin1AreReadAndReported(t *testing.T) {
	tree, err := codec.EncodeLayer(jsontree.Root(""), layers.GeoJSON{Features: layers.FeaturesOf([]hydrant{{Status: "g\xe4rna"}})})
	if sent := string(save(t, tree)); err != nil || !strings.Contains(sent, "gärna") || !strings.Contains(sent, "is not UTF-8") {
		t.Errorf("got %s, %v", sent, err)
	}
}
