// Puts the layers of a map or a group in it, in their order.

/**
 * Which order has placed a layer. What the user or the page does with it afterwards stands.
 * @type {WeakMap<Layer, Order>}
 */
const placedBy = new WeakMap();

/**
 * Swaps layers until they are in order. No other layer is moved: a sketch would end its edit.
 * @param {Collection<Layer>} collection
 * @param {Layer[]} layers
 */
function sort(collection, layers) {
  const places = layers.map((layer) => collection.indexOf(layer)).sort((a, b) => a - b);
  layers.forEach((layer, i) => {
    const [from, other] = [collection.indexOf(layer), collection.toArray()[places[i]]];
    if (other !== layer) {
      collection.reorder(layer, places[i]);
      collection.reorder(other, from);
    }
  });
}

export class Order {
  #orderings = 0;

  /**
   * Returns the layers that have been made, up to the first that is about to be.
   * With no basemap, a view takes its projection from the first that it gets.
   * @param {Members} members
   * @param {MapLoop} map
   */
  #ready({ list }, map) {
    const loops = list.map((member) => map.loopOf(member));
    const end = loops.findIndex((loop) => loop.isAboutToBeMade);
    return loops.slice(0, end < 0 ? undefined : end).flatMap(({ layer }) => layer ?? []);
  }

  /**
   * @param {Members} members
   * @param {MapLoop} map
   */
  isDone(members, map) {
    return (
      this.#orderings === members.orderings &&
      this.#ready(members, map).every((layer) => placedBy.get(layer) === this)
    );
  }

  /**
   * @param {Members} members
   * @param {Collection<Layer>} collection
   * @param {MapLoop} map
   * @returns {Step | undefined}
   */
  compare(members, collection, map) {
    return this.isDone(members, map) ? undefined : () => this.#arrange(members, collection, map);
  }

  /**
   * @param {Members} members
   * @param {Collection<Layer>} collection
   * @param {MapLoop} map
   */
  #arrange(members, collection, map) {
    const wanted = members.list.flatMap((member) => map.loopOf(member).layer ?? []);
    const added = this.#ready(members, map).filter((layer) => placedBy.get(layer) !== this);
    const isReordered = this.#orderings !== members.orderings;
    this.#orderings = members.orderings;
    map.resets += added.filter((layer) => placedBy.has(layer)).length;
    added.forEach((layer) => placedBy.set(layer, this));
    for (const layer of added.filter((each) => !collection.includes(each))) {
      const above = wanted.slice(wanted.indexOf(layer)).find((each) => collection.includes(each));
      collection.add(layer, above ? collection.indexOf(above) : collection.length);
    }
    if (isReordered) {
      sort(
        collection,
        wanted.filter((layer) => collection.includes(layer)),
      );
    }
  }
}
