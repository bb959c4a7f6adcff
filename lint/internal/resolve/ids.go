package resolve

import "iter"

// WithID yields the candidates that are known to have an id.
func (s Set) WithID(id string) iter.Seq[Candidate] { return s.withID(id) }

// Own yields the document's own elements that are known to have an id.
func (r *Resolver) Own(id string) iter.Seq[Candidate] { return r.local.withID(id) }
