package main

import (
	"errors"
	"slices"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

// filter answers a change of the form, which also holds the map's extent, layers and selection.
func (s *store) filter(r request) (templ.Component, error) {
	r.reply.Set("HX-Replace-Url", sharedURL(r.Form))
	clause, args := r.board.where()
	return results(r.board, s.allIncidents(), live.Filter("incidents", clause, args...)), nil
}

func restyle(r request) (templ.Component, error) {
	return live.Update("map", live.SetLayer("incidents", "renderer", renderers[r.board.style])), nil
}

// toggle answers a click on a row. Highlight also puts the new selection in the form.
func (s *store) toggle(r request) (templ.Component, error) {
	b := r.board
	if n := slices.Index(b.selected, r.id); n >= 0 {
		b.selected = slices.Delete(b.selected, n, n+1)
	} else {
		b.selected = append(b.selected, r.id)
	}
	return results(b, s.allIncidents(), live.Highlight("incidents", idTexts(b.selected)...)), nil
}

func (s *store) clearSelection(r request) (templ.Component, error) {
	r.board.selected = nil
	return results(r.board, s.allIncidents(), live.Highlight("incidents")), nil
}

// resolve ends the incident in the path, or else those that are selected. Their popup and highlights go with them.
func (s *store) resolve(r request) (templ.Component, error) {
	ids := r.board.selected
	if r.PathValue("id") != "" {
		ids = []int{r.id}
	}
	s.deleteIncidents(ids)
	r.board.selected = slices.DeleteFunc(slices.Clone(r.board.selected), func(id int) bool { return slices.Contains(ids, id) })
	return results(r.board, s.allIncidents(), live.Delete("incidents", idTexts(ids)...), noRing), nil
}

// hit answers a click on the map.
func (s *store) hit(r request) (templ.Component, error) {
	feature, err := live.ParseFeature(r.Form.Get("hit"))
	if errors.Is(err, live.ErrEmpty) { // A miss closes the popup.
		return live.Update("map", live.Select("incidents", "")), nil
	} else if err != nil {
		return nil, unreadable("click", err)
	}
	if r.id, err = readID(feature.ID); err != nil {
		return nil, err
	}
	return s.popup(r)
}

func (s *store) popup(r request) (templ.Component, error) {
	i, err := s.incident(r.id)
	return card(i), err
}
