package spell

import "testing"

func TestNearestWords(t *testing.T) {
	names := []string{
		"--color-brand", "--logo-heading-text-color", "--button-border-color", "--chip-text-color", "--chip-icon-color", "--unfit-name",
		"--card-border-color", "--card-background-color", "--panel-max-width", "--link-color-hover", "--fab-shadow", "--tab-gap", "--gray-100", "--space-xxxl",
	}
	for name, want := range map[string]string{
		"--brand-color":         "--color-brand",
		"--logo-heading-color":  "--logo-heading-text-color",
		"--button-boder-color":  "--button-border-color",
		"--button-shadow-color": "",
		"--chip-color":          "", // either might be meant
		"--card-background":     "--card-background-color",
		"--card-border":         "", "--button-color": "", "--panel-width": "", "--link-color": "", "--tab-shadow": "", "--gray-200": "", "--space-xxxs": "",
		"--name-unfit": "",
	} {
		if got := NearestWords(name, names, func(other string) bool { return other != "--unfit-name" }); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}
