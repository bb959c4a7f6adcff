package facts

import (
	"slices"
	"strings"
)

// IsDOMMember reports whether any HTMLElement has a property or method, in some
// browser. Event handlers and ARIA properties are known by their shape, since
// browsers keep adding to both.
func IsDOMMember(name string) bool {
	if rest, ok := strings.CutPrefix(name, "on"); ok && len(rest) > len("ce") && rest == strings.ToLower(rest) {
		return !strings.HasPrefix(rest, "arcgis") && !strings.HasPrefix(rest, "calcite")
	}
	if rest, ok := strings.CutPrefix(name, "aria"); ok && rest != "" {
		return 'A' <= rest[0] && rest[0] <= 'Z'
	}
	_, found := slices.BinarySearch(domMembers[:], name)
	return found
}

// domMembers is sorted. The browser suite holds it to Chromium.
var domMembers = [...]string{
	"ATTRIBUTE_NODE", "CDATA_SECTION_NODE", "COMMENT_NODE", "DOCUMENT_FRAGMENT_NODE", "DOCUMENT_NODE", "DOCUMENT_POSITION_CONTAINED_BY",
	"DOCUMENT_POSITION_CONTAINS", "DOCUMENT_POSITION_DISCONNECTED", "DOCUMENT_POSITION_FOLLOWING",
	"DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC", "DOCUMENT_POSITION_PRECEDING", "DOCUMENT_TYPE_NODE", "ELEMENT_NODE", "ENTITY_NODE",
	"ENTITY_REFERENCE_NODE", "NOTATION_NODE", "PROCESSING_INSTRUCTION_NODE", "TEXT_NODE", "__defineGetter__", "__defineSetter__",
	"__lookupGetter__", "__lookupSetter__", "__proto__", "accessKey", "accessKeyLabel", "activeViewTransition", "addEventListener",
	"after", "animate", "append", "appendChild", "assignedSlot", "attachInternals", "attachShadow", "attributeStyleMap", "attributes",
	"autocapitalize", "autocorrect", "autofocus", "baseURI", "before", "blur", "checkVisibility", "childElementCount", "childNodes",
	"children", "classList", "className", "click", "clientHeight", "clientLeft", "clientTop", "clientWidth", "cloneNode", "closest",
	"compareDocumentPosition", "computedStyleMap", "constructor", "contains", "contentEditable", "currentCSSZoom", "customElementRegistry",
	"dataset", "dir", "dispatchEvent", "draggable", "editContext", "elementTiming", "enterKeyHint", "firstChild", "firstElementChild",
	"focus", "focusGroup", "focusGroupStart", "getAnimations", "getAttribute", "getAttributeNS", "getAttributeNames", "getAttributeNode",
	"getAttributeNodeNS", "getBoundingClientRect", "getClientRects", "getElementsByClassName", "getElementsByTagName",
	"getElementsByTagNameNS", "getHTML", "getRootNode", "hasAttribute", "hasAttributeNS", "hasAttributes", "hasChildNodes",
	"hasOwnProperty", "hasPointerCapture", "hidden", "hidePopover", "id", "inert", "innerHTML", "innerText", "inputMode",
	"insertAdjacentElement", "insertAdjacentHTML", "insertAdjacentText", "insertBefore", "isConnected", "isContentEditable",
	"isDefaultNamespace", "isEqualNode", "isPrototypeOf", "isSameNode", "lang", "lastChild", "lastElementChild", "localName",
	"lookupNamespaceURI", "lookupPrefix", "matches", "moveBefore", "mozMatchesSelector", "mozRequestFullScreen", "msMatchesSelector",
	"msRequestFullscreen", "namespaceURI", "nextElementSibling", "nextSibling", "nodeName", "nodeType", "nodeValue", "nonce", "normalize",
	"offsetHeight", "offsetLeft", "offsetParent", "offsetTop", "offsetWidth", "outerHTML", "outerText", "ownerDocument", "parentElement",
	"parentNode", "part", "popover", "prefix", "prepend", "previousElementSibling", "previousSibling", "propertyIsEnumerable", "pseudo",
	"querySelector", "querySelectorAll", "releaseCapture", "releasePointerCapture", "remove", "removeAttribute", "removeAttributeNS",
	"removeAttributeNode", "removeChild", "removeEventListener", "replaceChild", "replaceChildren", "replaceWith", "requestFullscreen",
	"requestPointerLock", "role", "scroll", "scrollBy", "scrollHeight", "scrollIntoView", "scrollIntoViewIfNeeded", "scrollLeft",
	"scrollLeftMax", "scrollParent", "scrollTo", "scrollTop", "scrollTopMax", "scrollWidth", "setAttribute", "setAttributeNS",
	"setAttributeNode", "setAttributeNodeNS", "setCapture", "setHTML", "setHTMLUnsafe", "setPointerCapture", "shadowRoot", "showPopover",
	"slot", "spellcheck", "startViewTransition", "style", "tabIndex", "tagName", "textContent", "title", "toLocaleString", "toString",
	"toggleAttribute", "togglePopover", "translate", "valueOf", "virtualKeyboardPolicy", "webkitMatchesSelector",
	"webkitRequestFullScreen", "webkitRequestFullscreen", "when", "writingSuggestions",
}

// IsFrameworkMember reports whether the code that Esri's elements are built on gives each a member.
func IsFrameworkMember(name string) bool { return slices.Contains(frameworkMembers[:], name) }

// IsWidgetMember reports whether a member is put on a widget from outside its class, when it finds its map.
func IsWidgetMember(name string) bool { return name == "parent" || name == "view" }

// frameworkMembers come from Lumina, Lit, Stencil and the code that Esri's elements share.
var frameworkMembers = [...]string{
	"addController", "adoptedCallback", "attributeChangedCallback", "childElem", "componentOnReady", "connectedCallback", "createRenderRoot",
	"disconnectedCallback", "el", "elementInternals", "enableUpdating", "firstUpdated", "formAssociatedCallback", "formDisabledCallback",
	"formResetCallback", "formStateRestoreCallback", "getUpdateComplete", "hasUpdated", "isUpdatePending", "listen", "listenOn",
	"manager", "performUpdate", "removeController", "render", "renderOptions", "renderRoot", "requestUpdate", "scheduleUpdate",
	"shouldUpdate", "update", "updateComplete", "updated", "willUpdate",
}
