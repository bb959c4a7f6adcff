// Shows and says where the keyboard's cursor is. Its styles are set here, since it may lie in a shadow root.

const RING = `position:absolute;box-sizing:border-box;width:28px;height:28px;margin:-14px;border:2px solid #000;
  border-radius:50%;outline:2px solid #fff;box-shadow:inset 0 0 0 2px #fff;pointer-events:none`;
const WORDS = `position:absolute;left:50%;bottom:24px;translate:-50%;max-width:80%;padding:2px 8px;
  font:14px/1.4 sans-serif;color:#fff;background:#000;pointer-events:none`;

export class Ring {
  #circle = document.createElement("div");
  #words = document.createElement("div");

  constructor() {
    this.#circle.style.cssText = RING;
    this.#words.style.cssText = WORDS;
    this.#words.setAttribute("role", "status");
  }

  get isShown() {
    return this.#circle.isConnected;
  }

  /** @param {HTMLElement} surface */
  show(surface) {
    if (!this.isShown) {
      surface.after(this.#circle, this.#words);
    }
  }

  hide() {
    this.#circle.remove();
    this.#words.remove();
  }

  /** @param {ScreenPoint} place */
  moveTo({ x, y }) {
    Object.assign(this.#circle.style, { left: `${x}px`, top: `${y}px` });
  }

  /** @param {string} text */
  say(text) {
    this.#words.textContent = text;
  }
}
