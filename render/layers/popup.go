package layers

// A PopupTemplate is what a click on a feature shows. In Title and Content,
// {name} stands for the feature's attribute of that name.
type PopupTemplate struct {
	Title      string         `json:"title" sdk:"loose"`
	Content    string         `json:"content" sdk:"loose"`   // HTML, which the SDK sanitizes
	Elements   []PopupElement `json:"-" sdk:"loose,content"` // in place of Content
	FieldInfos []FieldInfo    `json:"fieldInfos"`
	OutFields  []string       `json:"outFields"`

	Extra map[string]any `json:"-" sdk:""`
}

// A PopupElement is one block of a [PopupTemplate].
type PopupElement struct {
	Type       string      `json:"type"` // such as "fields", "text" or "attachments"
	Title      string      `json:"title"`
	Text       string      `json:"text"`
	FieldInfos []FieldInfo `json:"fieldInfos"`

	Extra map[string]any `json:"-" sdk:""`
}

// A FieldInfo says how a popup shows one attribute.
type FieldInfo struct {
	FieldName string       `json:"fieldName"`
	Label     string       `json:"label"`
	Format    *FieldFormat `json:"format"`

	Extra map[string]any `json:"-" sdk:""`
}

// A FieldFormat says how a popup writes a number or a date.
type FieldFormat struct {
	Places         *int   `json:"places"`
	DigitSeparator bool   `json:"digitSeparator"`
	DateFormat     string `json:"dateFormat"` // such as "short-date"

	Extra map[string]any `json:"-" sdk:""`
}
