// The world of the contract and of the random sequences in a browser, with the real SDK and the bundled script.

import { FACTS, SEQUENCES } from "./contract.js";
import * as live from "./messages.js";
import { begin } from "./sequences.js";
import { World } from "./world.js";

const pause = (milliseconds) =>
  new Promise((resolve) => {
    setTimeout(resolve, milliseconds);
  });

class BrowserWorld extends World {
  load = (names) => window.arcgisTempl.load(names);

  /**
   * @param {string} base a URL under which the server keeps what it is PUT
   * @param {string} service
   * @param {number} patience how many milliseconds to wait for what is wanted
   */
  constructor(base, service, patience) {
    super(document.getElementById("map"), document.getElementById("sketch"));
    Object.assign(this, { base, service, patience });
    // The clock of a flight runs too slowly where WebGL is in software.
    const { view } = this.element;
    const goTo = view.goTo.bind(view);
    view.goTo = (target) => goTo(target, { animate: false });
  }

  render(payload) {
    this.element.dataset.arcgisTempl = JSON.stringify(payload);
  }

  deliver(text) {
    const template = document.createElement("template");
    template.dataset.arcgisTempl = text;
    document.body.append(template);
  }

  async serve(name, body, milliseconds = 100) {
    const headers = { Delay: String(Math.min(milliseconds, 10 * this.patience)) };
    await fetch(this.base + name, { method: "PUT", body, headers });
  }

  /** Is long enough for what must not happen to show itself, mostly. No test waits for what must. */
  settle = () => pause(500);

  async want(read, expected) {
    const wanted = JSON.stringify(expected);
    const textNow = async () => JSON.stringify(await read());
    for (const end = performance.now() + this.patience; ; await pause(30)) {
      const got = await textNow().catch(String);
      if (got === wanted) {
        return;
      }
      if (performance.now() > end) {
        throw new Error(
          `${read}\ngot  ${got}\nwant ${wanted}\nreports: ${this.reports.join("\n")}`,
        );
      }
    }
  }

  /** Takes away all that the last test left. */
  async clear() {
    this.render(live.morph());
    await pause(0);
    const left = this.layersOf(this.element.map);
    // One that could not be built is not in the map, and a Put makes sure that there is one to remove.
    for (const id of ["a", "b", "c", "g", ...left.map((layer) => layer.id)]) {
      this.update(live.put({ type: "graphics", id }), live.remove(id));
    }
    this.update(live.goTo(0, 1e7));
    await this.want(
      () => [this.ids(), this.popup(), this.drafts(), this.place()],
      ["", null, "", "0 at a wide scale"],
    );
    this.reports.length = 0;
  }

  /** @param {string} name */
  async run(name) {
    await this.clear();
    await { ...FACTS, ...SEQUENCES }[name](this);
    await this.wantReports();
  }

  /**
   * Plays a sequence, which must show what the fake did: after each message, or after all have come together.
   * @param {{ends: unknown[]} & Parameters<typeof begin>[1]} sequence
   * @param {boolean} isApart
   */
  async play(sequence, isApart) {
    const wantEnd = (count) => this.want(() => this.all(), sequence.ends[count]);
    await this.clear();
    await begin(this, sequence, () => wantEnd(0));
    for (const [index, message] of sequence.messages.entries()) {
      this.send(message);
      if (isApart) {
        await wantEnd(index + 1).catch((cause) => {
          throw new Error(`after ${JSON.stringify(message)}: ${cause.message}`);
        });
      }
    }
    await wantEnd(sequence.messages.length);
    await this.settle();
    await wantEnd(sequence.messages.length);
  }
}

Object.assign(window, { BrowserWorld, FACTS, SEQUENCES });
