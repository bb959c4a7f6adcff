// Command orb reads the rows of table.sql as lines of JSON, and writes them as
// GeoJSON with paulmach/orb.
package main

import (
	"encoding/json"
	"log"
	"os"

	"github.com/paulmach/orb/encoding/wkb"
	"github.com/paulmach/orb/geojson"
)

type row struct {
	ID      int
	WKB     []byte
	Columns geojson.Properties
}

func main() {
	collection := geojson.NewFeatureCollection()
	rows := json.NewDecoder(os.Stdin)
	rows.UseNumber()
	for rows.More() {
		var r row
		err := rows.Decode(&r)
		feature := geojson.NewFeature(nil)
		if err == nil && r.WKB != nil {
			feature.Geometry, err = wkb.Unmarshal(r.WKB)
		}
		if err != nil {
			log.Fatal(err)
		}
		feature.ID, feature.Properties = r.ID, r.Columns
		collection.Append(feature)
	}
	if err := json.NewEncoder(os.Stdout).Encode(collection); err != nil {
		log.Fatal(err)
	}
}
