// Types for the folders page, morphs and forms.

/** An update, as it came into the page. */
interface Arrival {
  template: Element;
  text: string;
  holder: Node | null;
  /** Of the record that brought it. */
  index: number;
}

/** A new payload of an element that was in the page already. */
interface Rewrite {
  element: Element;
  text: string | null;
  index: number;
}

/** The detail of htmx 4's events. */
interface Htmx4Request {
  ctx: {
    sourceElement: Element;
    sourceEvent?: Event;
    request: {
      headers: Record<string, string>;
      body: FormData;
      form?: HTMLFormElement | null;
      method: string;
    };
  };
}

/** The detail of htmx 2's configRequest. */
interface Htmx2Request {
  elt: Element;
  verb: string;
  formData: FormData;
  triggeringEvent?: Event;
}

interface HtmxConfig {
  disableInheritance?: boolean;
  implicitInheritance?: boolean;
}

/** A built-in or a Calcite control. Until it has loaded, the latter has none of these. */
interface FormField extends Element {
  name?: string;
  type?: string;
  value?: unknown;
  form?: unknown;
  checked?: boolean;
  selected?: boolean;
  disabled?: boolean;
}

/** Where htmx gathered the values of a request. */
interface Gathering {
  form: HTMLFormElement | null;
  /** The fields that it read one by one. */
  loose: FormField[];
  submitter: Element | null;
  /** Whether the form's values for a name replace the others. */
  formWins: boolean;
  isAllowed(name: string): boolean;
}

interface Morphable extends HTMLElement, Keyed {
  /** What a component draws in. Before 4.34 it is in the light DOM. */
  childElem?: Element;
  position?: string;
  view?: { ui?: Corners };
  requestUpdate?(): void;
  componentOnReady?(): Promise<unknown>;
}

/** The corners of a view. */
interface Corners {
  add(content: Element, position?: string): void;
  remove(content?: Node & { ownedBy?: Element }, key?: unknown): unknown;
}

interface MorphListeners {
  /** Each component comes with the attributes that the server had sent before. */
  morphed(components: Map<Element, string[] | undefined>): void;
  attributeChanged(element: Element, property: string, text: string): void;
}

interface MorphRecord extends MutationRecord {
  target: Morphable;
  removedNodes: NodeListOf<Node & { slot?: string }>;
}

/** Viewpoints, by their view's id or else its index in the page. */
type Places = Record<string, object>;

interface PlacedView extends Element {
  ready?: boolean;
  viewpoint: { constructor: { fromJSON(json: object): PlacedView["viewpoint"] } };
}

interface Window {
  htmx?: { config?: HtmxConfig; process?(element: Element): void };
  navigation?: EventTarget & { currentEntry: { key: string } | null };
}
