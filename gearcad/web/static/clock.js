// How far the first part has turned. Both views follow it.

import { byId } from "./dom.js";

const SECONDS_PER_TOOTH = 2.2;
const TEETH_BY_HAND = 2;

export class Clock {
  #teeth = 0;
  #pace = { pitch: 0, swing: null };
  #frame = null;

  constructor(ticked) {
    this.ticked = ticked;
    let byHand = 0;
    byId("play").addEventListener("click", () => this.toggle());
    byId("turn").addEventListener("input", ({ target }) => {
      this.run(false);
      this.#teeth += (target.valueAsNumber - byHand) * TEETH_BY_HAND;
      byHand = target.valueAsNumber;
      this.ticked();
    });
    this.run(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  }

  follow(pace) {
    this.#pace = pace;
  }

  /** In radians. A rack goes to and fro, since it would run out. */
  get turn() {
    const { pitch, swing } = this.#pace;
    return swing ? swing * Math.sin((this.#teeth * pitch) / swing) : this.#teeth * pitch;
  }

  toggle() {
    this.run(this.#frame === null);
  }

  run(running) {
    cancelAnimationFrame(this.#frame);
    byId("play").textContent = running ? "Pause" : "Turn";
    let before;
    const tick = (now) => {
      this.#teeth += Math.min(now - (before ?? now), 100) / 1000 / SECONDS_PER_TOOTH;
      before = now;
      this.#frame = requestAnimationFrame(tick);
      this.ticked();
    };
    this.#frame = running ? requestAnimationFrame(tick) : null;
  }
}
