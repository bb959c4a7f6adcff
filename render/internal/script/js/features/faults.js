// Gathers what is wrong with features, so that one cause makes one report.

const IDS_SHOWN = 10;

export class Faults {
  /** @type {Map<string, Set<string>>} */
  #idsByCause = new Map();

  /** @param {string} noun what an id names */
  constructor(noun = "feature") {
    this.noun = noun;
  }

  /**
   * @param {string} id
   * @param {string} cause
   */
  add(id, cause) {
    this.#idsByCause.set(cause, (this.#idsByCause.get(cause) ?? new Set()).add(id));
  }

  messages() {
    return [...this.#idsByCause].map(([cause, ids]) => {
      const shown = [...ids].slice(0, IDS_SHOWN).map((id) => `"${id}"`);
      const more = ids.size > IDS_SHOWN ? ` and ${ids.size - IDS_SHOWN} more` : "";
      return `${this.noun}${ids.size === 1 ? "" : "s"} ${shown.join(", ")}${more}: ${cause}`;
    });
  }
}
