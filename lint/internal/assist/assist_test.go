package assist

import (
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint/internal/engine"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

func TestAnyPlaceInADamagedFile(t *testing.T) {
	fixture.Files{}.Enter(t)
	run, err := new(engine.Settings).Start()
	if err != nil {
		t.Fatal(err)
	}
	count := 0
	for name, text := range fixture.Mutants(t, 2) {
		file, err := run.Open(engine.Input{Name: name, Source: []byte(text)})
		if err != nil {
			t.Fatal(err)
		}
		offset := count * 37 % (len(file.Text) + 1)
		if word, found := Complete(file, offset); len(found) > 0 && !word.Holds(offset) {
			t.Fatalf("at %d, completion replaces %v of %q", offset, word, text)
		}
		if span, _ := Hover(file, offset); span.Start > offset || span.End > len(file.Text) {
			t.Fatalf("at %d, the hover is at %v of %q", offset, span, text)
		}
		if target, found := Definition(file, offset); found && target.Name.End > len(file.Text) {
			t.Fatalf("at %d, the definition is at %v of %q", offset, target.Name, text)
		}
		if count++; count == 3000 {
			break
		}
	}
}
