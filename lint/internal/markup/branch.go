package markup

// A Branch is a part of a template that may be left out. The nil Branch is the
// part of a file that is always written.
type Branch struct {
	parent *Branch
	scope  bool // it is written apart from its parent, as a definition is
	loop   bool // it is written for each item of a list
	skips  bool // a break or continue may leave some of the loop out
	first  int  // the index of the first element that starts in it
}

// Outer returns the branch that is written whenever b is, if there is one.
func (b *Branch) Outer() (outer *Branch, ok bool) {
	if b == nil || b.scope {
		return nil, false
	}
	return b.parent, true
}

// Repeats reports whether the branch is the body of a loop, all of which is written for each item.
func (b *Branch) Repeats() bool { return b != nil && b.loop && !b.skips }

// Within reports whether other is written whenever b is.
func (b *Branch) Within(other *Branch) bool {
	for ok := true; ok; b, ok = b.Outer() {
		if b == other {
			return true
		}
	}
	return false
}

// Meets reports whether either branch is written whenever the other is.
func (b *Branch) Meets(other *Branch) bool { return b.Within(other) || other.Within(b) }

// A Repeats finds names that are certain to be written twice. Two conditions
// side by side may exclude each other, so a name repeats only if one use's
// branch is within the other's.
type Repeats[T any] struct {
	at, below map[branchName]T
}

type branchName struct {
	branch *Branch
	name   string
}

// Add records a use of a name.
func (r *Repeats[T]) Add(name string, branch *Branch, use T) {
	if r.at == nil {
		r.at, r.below = map[branchName]T{}, map[branchName]T{}
	}
	if _, used := r.at[branchName{branch, name}]; !used {
		r.at[branchName{branch, name}] = use
	}
	for outer, ok := branch.Outer(); ok; outer, ok = outer.Outer() {
		if _, used := r.below[branchName{outer, name}]; used {
			return
		}
		r.below[branchName{outer, name}] = use
	}
}

// Find returns a recorded use that another one in this branch would repeat.
func (r *Repeats[T]) Find(name string, branch *Branch) (use T, found bool) {
	use, found = r.below[branchName{branch, name}]
	for ok := true; ok && !found; branch, ok = branch.Outer() {
		use, found = r.at[branchName{branch, name}]
	}
	return use, found
}
