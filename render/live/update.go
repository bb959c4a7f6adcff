package live

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render/internal/emit"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

// A Change is one step of an [Update]. Its arguments are read and checked when
// the update is rendered.
type Change struct {
	name   string // as the caller wrote it, for errors
	encode func(*components.Release) (script.Change, error)
}

// Update writes one inert element, on one line. However it reaches the page,
// its changes are applied once, in order, to the component with this id when
// that is ready. The page must have render.Head or render.Script.
//
// If a change is wrong, Render returns an error that names it and writes
// nothing. One that fails in the browser fires arcgisTemplError, and the rest go on.
func Update(id string, changes ...Change) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		page := emit.PageOf(ctx)
		if page.Err != nil {
			return page.Err
		}
		if id == "" {
			return errors.New("live.Update needs the id of a component")
		}
		if id[0] == '#' {
			return fmt.Errorf("live.Update(%q) takes an id, not a selector; leave out the #", id)
		}
		update := script.Update{Target: id, Changes: make([]script.Change, len(changes))}
		for i, change := range changes {
			if change.encode == nil {
				return fmt.Errorf("live.Update(%q): change %d is the zero Change", id, i+1)
			}
			var err error
			if update.Changes[i], err = change.encode(page.Release); err != nil {
				return fmt.Errorf("live.Update(%q): %s: %w", id, change.name, err)
			}
		}
		return emit.WriteUpdate(w, update)
	})
}
