package compose

import (
	"fmt"
	"image/color"
	"regexp"
	"strings"

	"github.com/mazznoer/csscolorparser"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// The parser takes more than the SDK does, such as oklch() and digits with no #.
var sdkColor = regexp.MustCompile(`^(#|(rgb|hsl)a?\(|[a-z]*[g-z][a-z]*$)`)

// Color reads a colour as the SDK does: CSS, or a list of red, green, blue and alpha. Null is no colour.
func Color(tree any) (color.NRGBA, error) {
	css := strings.ToLower(strings.TrimSpace(text(tree)))
	switch channels := list(tree); {
	case tree == nil:
		return color.NRGBA{}, nil
	case len(channels) == 3:
		css = fmt.Sprintf("rgb(%v,%v,%v)", channels...)
	case len(channels) == 4:
		css = fmt.Sprintf("rgba(%v,%v,%v,%v)", channels...)
	}
	parsed, err := csscolorparser.Parse(css)
	if err != nil || !sdkColor.MatchString(css) {
		return color.NRGBA{}, fmt.Errorf("%.60q is not a colour that the SDK knows", fmt.Sprint(jsontree.Plain(tree)))
	}
	r, g, b, a := parsed.Clamp().RGBA255()
	return color.NRGBA{r, g, b, a}, nil
}

// pixelsOf reads a size, which is in points unless it is a text that ends in px.
func pixelsOf(tree any, otherwise float64) (float64, error) {
	if points, ok := jsontree.Number(tree); ok {
		return points * pixelsInAPoint, nil
	}
	if tree == nil {
		return otherwise * pixelsInAPoint, nil
	}
	if digits, inPixels := strings.CutSuffix(text(tree), "px"); inPixels {
		if pixels, ok := numberIn(digits); ok {
			return pixels, nil
		}
	}
	if points, ok := numberIn(strings.TrimSuffix(text(tree), "pt")); ok {
		return points * pixelsInAPoint, nil
	}
	return 0, fmt.Errorf("%.60q is not a size in points or pixels", fmt.Sprint(jsontree.Plain(tree)))
}
