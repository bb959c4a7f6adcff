package resolve

import (
	"iter"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Status says what became of a reference. A better one is greater.
type Status uint8

// The statuses of references.
const (
	Missing   Status = iota
	WrongKind        // it names an element that is no map
	Invalid          // it is no CSS selector
	Possible         // only running the program would tell
	Found
)

// An Outcome is a Status, with the candidate that decided it if one did.
type Outcome struct {
	Status    Status
	Candidate Candidate
}

func (o Outcome) or(other Outcome) Outcome {
	if other.Status > o.Status {
		return other
	}
	return o
}

// A Resolver resolves the references of one document.
type Resolver struct {
	document *markup.Document
	project  func() Set

	local    Set
	page     *page
	outcomes map[reference]Outcome
	labelled map[string]bool
}

type reference struct {
	value  string
	toView bool
}

// New returns a resolver. It calls project only when a reference needs it.
func New(document *markup.Document, project func() Set) *Resolver {
	return &Resolver{document: document, project: project}
}

// own returns the document's own candidates.
func (r *Resolver) own() Set {
	if r.local == nil {
		pool := new(Pool)
		for _, candidate := range Candidates(r.document) {
			pool.Add(candidate)
		}
		r.local = Set{{Pool: pool}}
	}
	return r.local
}

// HoldsView reports whether the document itself has a map.
func (r *Resolver) HoldsView() bool { return len(r.own()[0].Pool.views) > 0 }

// Own yields the document's own elements that are known to have an id.
func (r *Resolver) Own(id string) iter.Seq[Candidate] { return r.own().WithID(id) }

// WithID yields the elements that are known to have an id, here or in the project.
func (r *Resolver) WithID(id string) iter.Seq[Candidate] {
	return func(yield func(Candidate) bool) {
		for set := range r.reach {
			for candidate := range set.WithID(id) {
				if !yield(candidate) {
					return
				}
			}
		}
	}
}

// MayHaveID yields the elements whose id is computed and could be this one, here or in the project.
func (r *Resolver) MayHaveID(id string) iter.Seq[Candidate] {
	return func(yield func(Candidate) bool) {
		for set := range r.reach {
			for candidate := range set.mayHaveID(id, false) {
				if !yield(candidate) {
					return
				}
			}
		}
	}
}

// IsLabelled reports whether a label of the document itself may be for an id.
func (r *Resolver) IsLabelled(id string) bool {
	if r.labelled == nil {
		r.labelled = map[string]bool{}
		for _, element := range r.document.Elements {
			if name := element.Value("for"); name != "" {
				r.labelled[name] = true
			}
		}
	}
	return id == "" || r.labelled[id] // an id that is bound is not known
}

// reach yields the sets that the document's references may point into, nearest first.
func (r *Resolver) reach(yield func(Set) bool) {
	if yield(r.own()) && !r.document.Static() {
		yield(r.project())
	}
}

// Targets yields what a reference could name, nearest first: the maps if toView
// is set, or else the elements whose id is known.
func (r *Resolver) Targets(toView bool) iter.Seq[Candidate] {
	list := func(pool *Pool) []Candidate { return pool.ids }
	if toView {
		list = func(pool *Pool) []Candidate { return pool.views }
	}
	return func(yield func(Candidate) bool) {
		for set := range r.reach {
			for candidate := range set.each(list) {
				if !yield(candidate) {
					return
				}
			}
		}
	}
}

// Resolve finds what a value names: a map by id or selector if toView is set,
// or else any element by id.
func (r *Resolver) Resolve(value string, toView bool) Outcome {
	outcome, known := r.outcomes[reference{value, toView}]
	if known {
		return outcome
	}
	for set := range r.reach {
		if toView {
			outcome = outcome.or(r.view(set, value))
		} else {
			outcome = outcome.or(byID(set, value, false))
		}
		if outcome.Status >= Invalid {
			break
		}
	}
	// An id of the document's own is found again faster than it is remembered.
	if outcome.Status == Found && outcome.Candidate.File == "" && outcome.Candidate.ID == value {
		return outcome
	}
	if r.outcomes == nil {
		r.outcomes = map[reference]Outcome{}
	}
	r.outcomes[reference{value, toView}] = outcome
	return outcome
}

func (r *Resolver) view(set Set, value string) Outcome {
	if strings.ContainsAny(value, "#.[") {
		return r.bySelector(set, value)
	}
	asID := r.bySelector(set, "#"+value)
	if asID.Status == Found || asID.Status == Invalid || asID.Status == WrongKind && r.document.Static() {
		return asID
	}
	return asID.or(r.bySelector(set, value))
}

func byID(set Set, id string, toView bool) (outcome Outcome) {
	for candidate := range set.WithID(id) {
		if !toView || candidate.MayBeView() {
			return Outcome{Found, candidate}
		}
		outcome = outcome.or(Outcome{WrongKind, candidate})
	}
	for candidate := range set.mayHaveID(id, toView) {
		return Outcome{Possible, candidate}
	}
	return outcome
}
