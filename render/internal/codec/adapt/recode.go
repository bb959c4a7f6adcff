package adapt

import (
	"fmt"
	"unicode/utf8"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/internal/rows"
)

// recodeFeatures mends the text of a layer's features, and lists under "faults"
// what the script is to report.
func recodeFeatures(layer *jsontree.Object) {
	var faults []string
	switch data := layer.Get("data").(type) {
	case jsontree.Raw:
		data, faults = data.Recoded()
		layer.Set("data", data)
	case rows.Table:
		data.Raw, faults = data.Recoded()
		layer.Set("data", data)
	}
	for _, key := range [...]string{"source", "graphics"} {
		graphics, _ := layer.Get(key).([]any)
		for i, item := range graphics {
			graphic, _ := item.(*jsontree.Object)
			name, offset := recodeAttributes(graphic)
			// One report is enough for a whole table in the wrong encoding.
			if offset >= 0 && faults == nil {
				faults = jsontree.NotUTF8(fmt.Sprintf("the attribute %q of %s[%d]", name, key, i), offset)
			}
		}
	}
	if faults != nil {
		layer.Set("faults", faults)
	}
}

// recodeAttributes returns where the first bad byte was, or an offset of -1.
func recodeAttributes(graphic *jsontree.Object) (name string, offset int) {
	attributes, ok := graphic.Get("attributes").(*jsontree.Object)
	offset = -1
	for i := 0; ok && i < len(attributes.Members); i++ {
		each := &attributes.Members[i]
		if bad := recodeValue(&each.Value); offset < 0 && bad >= 0 {
			name, offset = each.Key, bad
		}
	}
	return name, offset
}

// recodeValue returns the offset of the bad byte in the first text that has one, or -1.
func recodeValue(value *any) (offset int) {
	offset = -1
	visit := func(part *any) {
		if bad := recodeValue(part); offset < 0 {
			offset = bad
		}
	}
	switch v := (*value).(type) {
	case string:
		if !utf8.ValidString(v) {
			*value, offset = jsontree.FromWindows1252(v), jsontree.FirstBadByte(v)
		}
	case []any:
		for i := range v {
			visit(&v[i])
		}
	case *jsontree.Object:
		for i := range v.Members {
			visit(&v.Members[i].Value)
		}
	}
	return offset
}
