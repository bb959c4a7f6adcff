package layers

// A PopupTemplate is what a click on a feature shows. In Title and Content,
// {name} stands for the feature's attribute of that name.
//
// The values of a [GeoJSON] or [Graphics] layer, or of a Source, are shown as
// text. Markup names the attributes that hold HTML which you trust.
type PopupTemplate struct {
	Title      string         `json:"title" sdk:"loose"`
	Content    string         `json:"content" sdk:"loose"`   // HTML, which the SDK sanitizes
	Elements   []PopupElement `json:"-" sdk:"loose,content"` // in place of Content
	FieldInfos []FieldInfo    `json:"fieldInfos"`            // formats attributes; a [FieldTable] lists them
	OutFields  []string       `json:"outFields"`
	Actions    []PopupAction  `json:"actions" sdk:"added"`
	Markup     []string       `json:"markupFields" sdk:"added"`

	Extra map[string]any `json:"-" sdk:""`
}

// A PopupElement is one block of a [PopupTemplate].
type PopupElement struct {
	Type       string      `json:"type"`  // such as "attachments"; FieldInfos implies "fields", and Text "text"
	Title      string      `json:"title"` // the SDK shows none over Text
	Text       string      `json:"text"`
	FieldInfos []FieldInfo `json:"fieldInfos"`

	Extra map[string]any `json:"-" sdk:""`
}

// FieldTable returns a table of attributes, a row for each.
// With no rows, it lists the FieldInfos of its [PopupTemplate].
func FieldTable(rows ...FieldInfo) PopupElement {
	return PopupElement{Type: "fields", FieldInfos: rows}
}

// A PopupAction is a button in a popup. A click on it makes arcgis-popup or
// arcgis-features fire arcgisTriggerAction, whose detail has the ID at action.id.
type PopupAction struct {
	ID    string `json:"id"`
	Title string `json:"title"`
	Icon  string `json:"icon"` // the name of a Calcite icon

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
