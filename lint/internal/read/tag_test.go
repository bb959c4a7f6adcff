package read

import "testing"

func TestAValueIsDecodedAsInAnAttribute(t *testing.T) {
	for value, want := range map[string]string{
		"a&copy=1&copyright&notit;": "a&copy=1&copyright&notit;",
		`&copy; &copy &amp;lt; "`:   `© © &lt; "`,
		"&#65=&#x42;&&quot;":        `A=B&"`,
	} {
		if got := decode(value); got != want {
			t.Errorf("%s became %s, want %s", value, got, want)
		}
	}
}
