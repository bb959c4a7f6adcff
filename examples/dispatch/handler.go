package main

import (
	"errors"
	"fmt"
	"log"
	"net/http"

	"github.com/a-h/templ"
)

// A request comes with its input read and checked.
type request struct {
	*http.Request
	board board
	id    int         // from the path, if that has one
	reply http.Header // the headers of the response
}

// A handler returns the markup to send, or an error to show in its place.
type handler func(request) (templ.Component, error)

func (h handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	markup, err := h.answer(request{Request: r, reply: w.Header()})
	if err == nil {
		templ.Handler(markup).ServeHTTP(w, r)
		return
	}
	told, ok := errors.AsType[refusal](err)
	if !ok {
		log.Print(err)
		told = refusal{http.StatusInternalServerError, "The server failed."}
	}
	if r.Header.Get("HX-Request") == "" { // A shared URL was opened, so there is no page yet.
		http.Error(w, told.reason, told.status)
		return
	}
	w.Header().Set("HX-Reswap", "none") // The notice has a place of its own.
	templ.Handler(notice("danger", told.reason), templ.WithStatus(told.status)).ServeHTTP(w, r)
}

func (h handler) answer(r request) (_ templ.Component, err error) {
	if err = r.ParseForm(); err != nil {
		return nil, unreadable("form", err)
	}
	if r.board, err = readBoard(r.Form); err != nil {
		return nil, err
	}
	if text := r.PathValue("id"); text != "" {
		if r.id, err = readID(text); err != nil {
			return nil, err
		}
	}
	return h(r)
}

// A refusal is an error that the user can be told.
type refusal struct {
	status int
	reason string
}

func (e refusal) Error() string { return e.reason }

func refuse(status int, format string, args ...any) error {
	return refusal{status, fmt.Sprintf(format, args...)}
}

func unreadable(what string, cause error) error {
	return refuse(http.StatusBadRequest, "The %s cannot be read: %v.", what, cause)
}
