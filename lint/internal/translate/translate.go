// Package translate has esbuild turn TypeScript, JSX and the newest JavaScript
// into plain JavaScript, and finds the way back from that to the source.
package translate

import (
	"fmt"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

// Each JSX element becomes a call of JSXObject's method JSXMethod, with the tag,
// the props and the children. It is a method because only members have a place in a syntax tree.
const (
	JSXObject = "__jsx"
	JSXMethod = "element"
)

// Options says what a source may hold.
type Options struct {
	Types, JSX bool

	// KeepImports is for a script whose imports may be used by a template alone.
	// TypeScript otherwise drops those that no value needs.
	KeepImports bool
}

// A Script is a translation.
type Script struct {
	Text  string
	marks []mark
}

// An Error says where and why a source does not parse.
type Error struct {
	Offset  int
	Message string
}

func (e *Error) Error() string { return e.Message }

// ToJavaScript translates a source. Its error is an [*Error].
func ToJavaScript(source string, options Options) (*Script, error) {
	// A pragma would choose another form of call.
	result := api.Transform(strings.ReplaceAll(source, "@jsx", "@JSX"), api.TransformOptions{
		Loader: options.loader(), Target: api.ES2022, Charset: api.CharsetUTF8, LegalComments: api.LegalCommentsNone,
		JSXFactory: JSXObject + "." + JSXMethod, JSXFragment: "null", JSXSideEffects: true,
		Sourcemap: api.SourceMapExternal, SourcesContent: api.SourcesContentExclude,
		TsconfigRaw: fmt.Sprintf(`{"compilerOptions":{"experimentalDecorators":true,"verbatimModuleSyntax":%t}}`, options.KeepImports),
	})
	if len(result.Errors) > 0 {
		failure := &Error{Message: result.Errors[0].Text}
		if at := result.Errors[0].Location; at != nil {
			failure.Offset = min(newGrid(source).offset(at.Line-1, 0)+at.Column, len(source))
		}
		return nil, failure
	}
	script := &Script{Text: string(result.Code)}
	script.marks = readMarks(mappingsIn(string(result.Map)), newGrid(script.Text), newGrid(source))
	return script, nil
}

func (o Options) loader() api.Loader {
	switch {
	case o.Types && o.JSX:
		return api.LoaderTSX
	case o.Types:
		return api.LoaderTS
	case o.JSX:
		return api.LoaderJSX
	}
	return api.LoaderJS
}
