package read

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// bothWays returns a text's tokens by the scanner, and by x/net's tokenizer.
func bothWays(text string) (got, want []string) {
	for tokenizer := html.NewTokenizer(strings.NewReader(text)); ; {
		kind := tokenizer.Next()
		if kind == html.ErrorToken {
			break
		}
		if kind == html.SelfClosingTagToken {
			kind = html.StartTagToken
		}
		if last := len(want) - 1; kind == html.TextToken && last >= 0 && strings.HasPrefix(want[last], "Text ") {
			want[last] += string(tokenizer.Raw()) // it splits off a "</" that ends the text
			continue
		}
		want = append(want, kind.String()+" "+string(tokenizer.Raw()))
	}
	for s := (scanner{text: text}); ; {
		kind, token := s.next()
		if kind == html.ErrorToken {
			return got, want
		}
		if got = append(got, kind.String()+" "+token.Of(text)); kind != html.StartTagToken {
			continue
		}
		name := source.Span{Start: token.Start + 1, End: endOfName(text, token.Start+1)}
		if content := s.rawText(token, name).Of(text); content != "" {
			got = append(got, "Text "+content)
		}
	}
}

func TestTheScannerAgreesWithTheTokenizer(t *testing.T) {
	pieces := []string{
		"<", "</", ">", "/>", "/", "<!--", "-->", "--!>", "<!", "<?", "<!DOCTYPE ", "<![CDATA[", "]]>", "=", `"`, "'", " ", "\n", "\f", "-", "a", "B", "é",
		"<a", "<a b=", "</a", "<script>", "<SCRIPT ", "</script", "</Script>", "<style>", "</style", "<title>", "</title>", "<textarea/>", "<plaintext>",
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 100_000 {
		var text strings.Builder
		for range random.IntN(12) {
			text.WriteString(pieces[random.IntN(len(pieces))])
		}
		if got, want := bothWays(text.String()); !slices.Equal(got, want) {
			t.Fatalf("%q\n got %q\nwant %q", text.String(), got, want)
		}
	}
}

func FuzzScanner(f *testing.F) {
	f.Add(`<!doctype html><a b="c>" d=e/><script><!--<script></script>--></script><!-- f -->`)
	f.Fuzz(func(t *testing.T, text string) {
		if got, want := bothWays(text); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}
