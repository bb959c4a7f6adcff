// Command libraries is the cost of starting a program that links the linter's
// largest libraries and does nothing.
package main

import (
	_ "github.com/PuerkitoBio/goquery"
	_ "github.com/a-h/templ/lsp/protocol"
	_ "github.com/a-h/templ/parser/v2"
	_ "github.com/evanw/esbuild/pkg/api"
	_ "golang.org/x/net/html/charset"
)

func main() {}
