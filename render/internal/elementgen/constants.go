package main

import "fmt"

func (e *emitter) enums() {
	for _, enum := range e.keys(enumKind, "", "") {
		name := e.name(enum)
		element, field := e.name(key{kind: elementKind, tag: enum.tag}), e.name(key{fieldKind, enum.tag, enum.property, ""})
		e.comment(fmt.Sprintf("%s is a value of [%sProps.%s].", name, element, field), e.deprecation(enum))
		e.line("type %s string\n\n// The values of [%[1]s].\nconst (", name)
		for _, choice := range e.keys(choiceKind, enum.tag, enum.property) {
			e.comment(since(choice, &key{fieldKind, enum.tag, enum.property, ""}), e.deprecation(choice))
			e.line("%s %s = %q", e.name(choice), name, choice.value)
		}
		e.line(")\n")
	}
}

func (e *emitter) events() {
	e.line("import %q\n\n// The events of the elements, for [render.Binding].\nconst (", renderPath)
	for _, event := range e.keys(eventKind, "", "") {
		e.comment(e.ownersDoc(event, "is fired by"), e.deprecation(event))
		e.line("%s render.Event = %q", e.name(event), event.value)
	}
	e.line(")")
}

func (e *emitter) icons() {
	e.untyped(iconKind, "The names of icons, for fields such as [ActionProps.Icon] here and in package arcgis. A name that ends in F is filled.")
}

func (e *emitter) slotsAndBasemaps() {
	e.untyped(slotKind, "The names of slots, for the field Slot. An element's slot says where its parent shows it.")
	e.untyped(basemapKind, "The named basemaps, for fields such as [MapProps.Basemap]. "+
		`Those fields also take a style of Esri's basemap service, such as "arcgis/topographic".`)
}

// untyped writes constants that fit the string fields which were released before them.
func (e *emitter) untyped(kind, doc string) {
	keys := e.keys(kind, "", "")
	if len(keys) == 0 {
		return
	}
	e.comment(doc)
	e.line("const (")
	for _, k := range keys {
		doc := since(k, nil)
		if kind == slotKind {
			doc = e.ownersDoc(k, "is a slot of")
		}
		e.comment(doc, e.deprecation(k))
		e.line("%s = %q", e.name(k), k.value)
	}
	e.line(")\n")
}
