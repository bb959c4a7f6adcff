// Types for morphs.js and history.js.

interface Morphable extends HTMLElement, Keyed {
  /** What a component draws in. Before 4.34 it is in the light DOM. */
  childElem?: Element;
  requestUpdate?(): void;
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
  navigation?: EventTarget & { currentEntry: { key: string } | null };
}
