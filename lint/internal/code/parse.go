package code

import (
	"errors"
	"strings"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/js"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/translate"
)

// A SyntaxError is [ErrSyntax] with a place and a cause.
type SyntaxError struct {
	Offset int
	Cause  string
}

func (*SyntaxError) Error() string { return ErrSyntax.Error() }

// Unwrap returns [ErrSyntax].
func (*SyntaxError) Unwrap() error { return ErrSyntax }

// parseScript walks plain JavaScript as it is, and a translation of anything else.
func parseScript(piece *markup.Code) (*walker, error) {
	if err := readable(piece); err != nil {
		return nil, err
	}
	translation := piece.Translation
	if translation == nil && !piece.Notation.Types {
		w, err := walk(piece, nil, js.Options{})
		if errors.Is(err, ErrSyntax) {
			// A handler, or a script block of templ's, is the body of a function.
			w, err = walk(piece, nil, js.Options{Inline: true})
		}
		if !errors.Is(err, ErrSyntax) || piece.Language != markup.Script || piece.Masked != piece.Written {
			return w, err
		}
	}
	if translation == nil {
		var err error
		if translation, err = translatePiece(piece); err != nil {
			return nil, err
		}
	}
	return walk(piece, translation, js.Options{})
}

func translatePiece(piece *markup.Code) (*translate.Script, error) {
	if mayOverflow(piece.Masked) {
		return nil, ErrTooDeep
	}
	// esbuild does not know Flow's types, which are no fault.
	if strings.Contains(piece.Masked[:min(len(piece.Masked), 1000)], "@flow") {
		return nil, ErrFlow
	}
	options := translate.Options{Types: piece.Notation.Types, JSX: piece.Notation.JSX, KeepImports: piece.Element != nil}
	translation, err := translate.ToJavaScript(piece.Masked, options)
	if failure, ok := errors.AsType[*translate.Error](err); ok {
		return nil, &SyntaxError{piece.Start + failure.Offset, failure.Message}
	}
	return translation, err
}

// mayOverflow guards esbuild, which recurses without a limit. Brackets are counted
// already. This counts what else can nest: open tags, statements, and the tokens of one expression.
func mayOverflow(text string) bool {
	const most = 5 * markup.MaxDepth
	if len(text) <= most {
		return false
	}
	openTags := strings.Count(text, "<") - 2*strings.Count(text, "</") - strings.Count(text, "/>")
	if openTags > most || strings.Count(text, "else")+strings.Count(text, "for") > most {
		return true
	}
	tokens := 0
	for i := 1; i < len(text) && tokens <= most; i++ {
		switch char := text[i]; {
		case char == ';', char == ',':
			tokens = 0
		case char == '-', char > ' ' && (!isWordByte(char) || !isWordByte(text[i-1])):
			tokens++
		}
	}
	return tokens > most
}

func walk(piece *markup.Code, translation *translate.Script, options js.Options) (*walker, error) {
	text := piece.Masked
	if translation != nil {
		text = translation.Text
	}
	w := &walker{
		Script: &Script{uses: make([]nameUse, 0, min(len(text)/50, 1000))}, piece: piece, translation: translation, buffer: buffer(text),
		bindings: map[*js.Var]binding{}, accounted: map[int]bool{},
	}
	tree, err := js.Parse(parse.NewInputBytes(w.buffer), options)
	if err != nil {
		return nil, ErrSyntax
	}
	w.tree, w.namesDetail = tree, strings.Contains(text, "detail")
	if w.visit(tree); w.tooDeep {
		return nil, ErrTooDeep
	}
	return w, nil
}

// IsBoolean reports whether an expression surely gives true or false.
func IsBoolean(expression string) bool {
	if !strings.ContainsAny(expression, "!=<>") {
		return strings.TrimSpace(expression) == "false"
	}
	piece := Plain("("+expression+"\n)", 0)
	if readable(piece) != nil {
		return false
	}
	w, err := walk(piece, nil, js.Options{})
	if err != nil {
		return false
	}
	statement, _ := w.tree.List[0].(*js.ExprStmt)
	if statement == nil {
		return false
	}
	value := w.value(statement.Value)
	return value.Boolean && !value.MayBeUndefined
}
