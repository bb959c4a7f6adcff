package main

import (
	"net/http"
	"strconv"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

// The store's ids are integers, and package live gives and takes them as text.

func readID(text string) (int, error) {
	id, err := strconv.Atoi(text)
	if err != nil {
		return 0, refuse(http.StatusBadRequest, "An id must be an integer, not %q.", text)
	}
	return id, nil
}

func readIDs(list string) ([]int, error) {
	texts, err := live.ParseIDs(list)
	if err != nil {
		return nil, unreadable("selection", err)
	}
	ids := make([]int, len(texts))
	for n, text := range texts {
		if ids[n], err = readID(text); err != nil {
			return nil, err
		}
	}
	return ids, nil
}

func idTexts(ids []int) (texts []string) {
	for _, id := range ids {
		texts = append(texts, strconv.Itoa(id))
	}
	return texts
}
