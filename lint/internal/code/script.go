package code

import (
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Script is what JavaScript does to elements, as far as its text tells.
type Script struct {
	Listeners  []Listener
	Members    []Member    // of elements that are known
	Attributes []Attribute // of any receiver
	Observed   []Observed
	Created    []Name // the tags that it makes
	Selectors  []Name
	Modules    []Module
	Properties []Property
	Comments   []Comment

	// Early is the first use of the SDK's loader that runs as soon as the script does.
	Early Name

	Builds    bool // it makes elements, or gives them ids
	GivesView bool // it could hand a widget its map

	uses    []nameUse
	byName  map[string]Use
	strings []Name
}

// An Element says how a script came by one. It is zero for any other value.
type Element struct {
	Selector string // for one that it created, the tag
	ID       string
}

// Known reports whether the script's text tells which element this is.
func (e Element) Known() bool { return e != Element{} }

// A Listener waits for an event.
type Listener struct {
	Name
	On    Element
	InJSX bool // as an attribute, which is judged with its element

	// Details holds what its handler reads of the event's detail, without asking whether there is one.
	Details []Name
}

// A Use is what is done with a name.
type Use uint8

// The uses of names.
const (
	Read Use = 1 << iota
	Write
	Call
	Test    // the script asks whether it is there
	Literal // it is a string that the script may do anything with
)

// A Member is a use of an element's property or method.
type Member struct {
	Name
	On    Element
	Use   Use
	Value Value  // what is written
	Guard *Guard // nil if it runs whatever members there are
}

// A Guard holds the members that a condition asks about.
type Guard struct {
	Tested []string
	Outer  *Guard
}

// An Attribute is a call of setAttribute or its kin.
type Attribute struct {
	Name   // its Text is empty where it is computed
	On     Element
	Method Name
	Value  Value
}

// Changes reports whether the call writes or removes the attribute.
func (a Attribute) Changes() bool {
	return a.Method.Text != "getAttribute" && a.Method.Text != "hasAttribute"
}

// Sets reports whether the call may write the attribute.
func (a Attribute) Sets() bool { return a.Changes() && a.Method.Text != "removeAttribute" }

// A Value is what is known of an expression.
type Value struct {
	Name    // of a string's content, or of true or false
	String  bool
	Boolean bool // it may still be computed

	// MayBeUndefined is set for a Boolean that is known only by its name, such as x.checked.
	MayBeUndefined bool
}

// Quoted returns the span of a string with its quotes.
func (v Value) Quoted() source.Span { return source.Span{Start: v.Start - 1, End: v.End + 1} }

// Observed is an attribute in the filter of a MutationObserver.
type Observed struct {
	Name
	On Element
}

// A Module is one that a script loads.
type Module struct {
	Name
	ByCDN bool // through $arcgis.import, which old releases lack
}

type nameUse struct {
	name string
	use  Use
}

// ReadScript reads a script, or says why it is passed over. It finds only the
// comments that hold marker.
func ReadScript(piece *markup.Code, marker string) (*Script, error) {
	w, err := parseScript(piece)
	if err != nil {
		return nil, err
	}
	w.readCalls()
	w.readMembers()
	w.readStrings()
	w.readComments(marker)
	return w.Script, nil
}

// Uses returns all that the script does with a name, on any receiver.
func (s *Script) Uses(name string) Use {
	if s.byName == nil {
		s.byName = map[string]Use{}
		for _, next := range s.uses {
			s.byName[next.name] |= next.use
		}
		for _, text := range s.strings {
			s.byName[text.Text] |= Literal
		}
	}
	return s.byName[name]
}

// Strings returns the text of the strings that the script may do anything with.
// Those that it only logs, compares or listens for are left out.
func (s *Script) Strings() []Name { return s.strings }
