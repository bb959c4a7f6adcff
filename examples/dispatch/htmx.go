package main

import "github.com/a-h/templ"

// toList makes a request that carries the board, and morphs the list into the answer. Requests keep their order.
func toList(method, path, trigger string) templ.Attributes {
	return templ.Attributes{
		"hx-" + method: path, "hx-trigger": trigger, "hx-include": "#board",
		"hx-target": "#results", "hx-swap": "innerMorph", "hx-sync": "#results:queue all",
	}
}

// toMap makes a request whose answer changes the map.
func toMap(method, path, trigger string) templ.Attributes {
	return templ.Attributes{"hx-" + method: path, "hx-trigger": trigger, "hx-target": "#updates", "hx-sync": "#updates:queue all"}
}

// toPointer makes a request that follows the pointer. Of those that wait, only the last is sent.
func toPointer(path, trigger, target string) templ.Attributes {
	return templ.Attributes{"hx-get": path, "hx-trigger": trigger, "hx-target": target, "hx-sync": target + ":queue last"}
}
