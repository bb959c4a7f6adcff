package live_test

import (
	"fmt"
	"log"
	"time"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

func ExampleWhere() {
	since := time.Date(2026, time.March, 1, 10, 0, 0, 0, time.UTC)
	clause, err := live.Where("owner = ? AND kind IN (?) AND seen > ?", "O'Hara", []string{"oil", "gas"}, since)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(clause)
	// Output: owner = 'O''Hara' AND kind IN ('oil', 'gas') AND seen > TIMESTAMP '2026-03-01 10:00:00'
}

// When nothing is excluded, the condition is true for every feature.
func ExampleWhere_emptyList() {
	var excluded []string
	clause, err := live.Where("depth > 10 AND owner NOT IN (?)", excluded)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(clause)
	// Output: depth > 10 AND 1 = 1
}

func ExampleContains() {
	for _, search := range []string{"North", "50%"} {
		clause, err := live.Where("LOWER(name) LIKE LOWER(?)", live.Contains(search))
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(clause)
	}
	// Output:
	// LOWER(name) LIKE '%north%'
	// LOWER(name) LIKE '%50!%%' ESCAPE '!'
}
