/** The layers of a map or of a group, bottom first. */
export class Members {
  /** @type {LayerModel[]} */
  list = [];

  /** Counts the times that the server has given an order. Until the next, the user's stands. */
  orderings = 0;

  /** @param {LayerModel} [group] */
  constructor(group) {
    this.group = group;
  }

  /** @param {LayerModel} layer */
  add(layer) {
    if (layer.siblings !== this) {
      layer.siblings?.delete(layer);
      layer.siblings = this;
      this.list.push(layer);
    }
  }

  /** @param {LayerModel} layer */
  delete(layer) {
    this.list = this.list.filter((each) => each !== layer);
    layer.siblings = undefined;
  }

  /**
   * Puts some of the layers in order. The others keep their places.
   * @param {LayerModel[]} layers
   */
  order(layers) {
    const rest = [...layers];
    this.list = this.list.map((layer) => (layers.includes(layer) && rest.shift()) || layer);
    this.orderings += 1;
  }

  /**
   * @param {LayerModel} layer
   * @returns {boolean}
   */
  isWithin(layer) {
    return this.group === layer || (this.group?.siblings?.isWithin(layer) ?? false);
  }
}
