package markup

import (
	"errors"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// MaxDepth is the deepest nesting that is read.
const MaxDepth = 10_000

// ErrTooDeep is the error for markup nested beyond MaxDepth.
var ErrTooDeep = errors.New("the markup is nested deeper than the limit of 10,000")

// A Builder makes a Document from what a reader finds, in order. Unlike a
// browser, it nests elements as their author meant them to.
type Builder struct {
	Document *Document
	Err      error // once set, the reader should stop

	storage  storage
	open     []*Element
	depth    int            // of open, less the elements whose end tags are optional
	counts   map[string]int // of open by tag, kept once it is too deep to search
	waiting  map[string][]*Element
	branch   *Branch
	branches int
}

// NewBuilder returns a builder of an empty document.
func NewBuilder(text string, traits Traits) *Builder {
	return &Builder{Document: &Document{Text: text, Traits: traits}}
}

// Branch returns the branch that the reader is in.
func (b *Builder) Branch() *Branch { return b.branch }

// EnterBranch starts a part that may be left out.
func (b *Builder) EnterBranch() {
	b.branch = &Branch{parent: b.branch, first: len(b.Document.Elements)}
	if b.branches++; b.branches > MaxDepth {
		b.Err = ErrTooDeep
	}
}

// EnterScope starts a part that is written apart from what surrounds it.
func (b *Builder) EnterScope() {
	b.EnterBranch()
	b.branch.scope = true
}

// MarkLoop makes the branch that was just entered the body of a loop.
func (b *Builder) MarkLoop() { b.branch.loop = true }

// SkipInLoop notes a break or a continue in the innermost loop.
func (b *Builder) SkipInLoop() {
	const reach = 64 // which keeps deep templates linear
	for branch, steps := b.branch, 0; branch != nil && steps < reach; branch, steps = branch.parent, steps+1 {
		if branch.loop {
			branch.skips = true
			return
		}
	}
}

// LeaveBranch ends the innermost branch or scope.
func (b *Builder) LeaveBranch() {
	if b.branches == 0 {
		return
	}
	for i := len(b.open) - 1; i >= 0 && b.open[i].Index >= b.branch.first && !b.open[i].Straddles; i-- {
		b.open[i].Straddles = true
	}
	b.branch = b.branch.parent
	b.branches--
}

// Add appends a copy of an element that has no content, and returns it.
func (b *Builder) Add(draft *Element) *Element {
	b.endOptional(draft.Tag, draft.StartTag.Start)
	element := b.storage.keep(draft)
	element.Index = len(b.Document.Elements)
	element.Content = source.Span{Start: element.StartTag.End, End: element.StartTag.End}
	element.Parent = b.top()
	element.Foreign = b.InForeign()
	if element.SelfClosed = element.SelfClosed && !element.Foreign; element.SelfClosed {
		b.wait(element)
	}
	b.Document.Whole = b.Document.Whole || element.Tag == "html"
	b.Document.Elements = append(b.Document.Elements, element)
	return element
}

// Place is Add for an element whose parent and end are known, and that no end tag can close.
func (b *Builder) Place(draft, parent *Element) *Element {
	element := b.storage.keep(draft)
	element.Index, element.Parent = len(b.Document.Elements), parent
	b.Document.Elements = append(b.Document.Elements, element)
	return element
}

// Aside returns a builder of a document of its own, for a text that is in the branch that b is in.
func (b *Builder) Aside(text string, traits Traits) *Builder {
	aside := NewBuilder(text, traits)
	aside.branch = b.branch
	return aside
}

// Open is Add for an element whose content follows.
func (b *Builder) Open(draft *Element) *Element {
	element := b.Add(draft)
	b.open = append(b.open, element)
	if b.counts != nil {
		b.counts[element.Tag]++
	}
	if !hasOptionalEnd(element.Tag) {
		b.depth++
	}
	// Tags such as <li><dd><li> do nest, and must not do so without end.
	if b.depth > MaxDepth || len(b.open) > 100*MaxDepth {
		b.Err = ErrTooDeep
	}
	return element
}

// OpenBlock starts a Block, which is ended by Close(Block, ...).
func (b *Builder) OpenBlock(span source.Span) {
	b.Open(&Element{Tag: Block, StartTag: span, Branch: b.branch})
}

// AddComment records a comment of HTML or Go without its delimiters, and returns its text.
func (b *Builder) AddComment(span source.Span) string {
	for _, delimiters := range [][2]string{{"//", ""}, {"/*", "*/"}, {"<!--", "-->"}} {
		if inner, ok := strings.CutPrefix(span.Of(b.Document.Text), delimiters[0]); ok {
			start, text := span.Start+len(delimiters[0]), strings.TrimSuffix(inner, delimiters[1])
			b.Document.Comments = append(b.Document.Comments, source.Span{Start: start, End: start + len(text)})
			return text
		}
	}
	return ""
}

// InForeign reports whether the next element is one of svg or math.
func (b *Builder) InForeign() bool { return len(b.open) > 0 && HoldsForeign(b.top()) }

// Finish ends what is still open and returns the document.
func (b *Builder) Finish() (*Document, error) {
	if b.Err != nil {
		return nil, b.Err
	}
	for len(b.open) > 0 {
		b.abandon(len(b.Document.Text)).OpenAtEnd = true
	}
	return b.Document, nil
}

func (b *Builder) top() *Element {
	if len(b.open) == 0 {
		return nil
	}
	return b.open[len(b.open)-1]
}

func (b *Builder) pop(at int) *Element {
	element := b.top()
	b.open = b.open[:len(b.open)-1]
	element.Content.End = at
	if b.counts != nil {
		b.counts[element.Tag]--
	}
	if !hasOptionalEnd(element.Tag) {
		b.depth--
	}
	return element
}
