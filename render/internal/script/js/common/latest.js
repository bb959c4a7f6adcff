/** Of several tasks of one kind, lets only the one that was asked for last have an effect. */
export class Latest {
  #claimed = 0;

  /**
   * Starts a task, and returns a function that reports whether no later one has started.
   * @param {number} ticket its place in the order, if it may start out of turn
   */
  claim(ticket = this.#claimed + 1) {
    this.#claimed = Math.max(this.#claimed, ticket);
    return () => this.#claimed === ticket;
  }
}
