// Zoom and pan of an SVG element, by wheel, drag, pinch and keyboard.

const MARGIN = 0.9;
// In pixels per unit of the picture, which is a hundredth of a module.
const CLOSEST = 60;

export class Viewport {
  #pointers = new Map();
  #picture = null;
  /** Null while the whole picture is fitted. The centre is counted from the focus, so a mesh stays in view. */
  #chosen = null;

  constructor(element, moved) {
    Object.assign(this, { element, moved });
    new ResizeObserver(() => this.#apply()).observe(element);
    element.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    element.addEventListener("dblclick", () => this.fit());
    element.addEventListener("pointermove", (event) => this.#drag(event));
    element.addEventListener("pointerdown", (event) => {
      element.setPointerCapture(event.pointerId);
      this.#pointers.set(event.pointerId, this.#fromCentre(event));
    });
    element.addEventListener("lostpointercapture", (event) => this.#pointers.delete(event.pointerId));
  }

  frame(picture) {
    this.#picture = picture;
    this.#apply();
  }

  fit() {
    this.#chosen = null;
    this.#apply();
  }

  /** Shows `width` units of the picture about a point. */
  closeUp(width, [x, y] = this.#picture.focus) {
    const { clientWidth, clientHeight } = this.element;
    const [focusX, focusY] = this.#picture.focus;
    this.#chosen = { x: x - focusX, y: y - focusY, zoom: Math.min(clientWidth, clientHeight) / width };
    this.#apply();
  }

  pan(right, down) {
    if (!this.#picture) return;
    const { x, y, zoom } = this.#view();
    const offset = new DOMMatrix()
      .rotate(-this.#picture.tilt)
      .transformPoint({ x: right / zoom, y: down / zoom });
    this.#chosen = { x: x + offset.x, y: y + offset.y, zoom };
    this.#apply();
  }

  /** The point that is so many pixels from the centre stays where it is. */
  zoom(factor, [right, down] = [0, 0]) {
    if (!this.#picture) return;
    const view = this.#view();
    const zoom = Math.min(Math.max(view.zoom * factor, this.#fitted().zoom / 4), CLOSEST);
    this.#chosen = { ...view, zoom };
    this.pan(right * (zoom / view.zoom - 1), down * (zoom / view.zoom - 1));
  }

  #view() {
    return this.#chosen ?? this.#fitted();
  }

  #fitted() {
    const { box, focus, tilt } = this.#picture;
    const [[left, top], [right, bottom]] = box;
    const [width, height] = tilt ? [bottom - top, right - left] : [right - left, bottom - top];
    const zoom = MARGIN * Math.min(this.element.clientWidth / width, this.element.clientHeight / height);
    return { x: (left + right) / 2 - focus[0], y: (top + bottom) / 2 - focus[1], zoom };
  }

  #apply() {
    const { clientWidth, clientHeight } = this.element;
    if (!this.#picture || !clientWidth || !clientHeight) return;
    const { x, y, zoom } = this.#view();
    const { focus, tilt } = this.#picture;
    const centred = new DOMMatrix().translate(clientWidth / 2, clientHeight / 2);
    this.moved(
      centred
        .rotate(tilt)
        .scale(zoom)
        .translate(-x - focus[0], -y - focus[1]),
      zoom,
    );
  }

  #fromCentre({ clientX, clientY }) {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    return [clientX - left - width / 2, clientY - top - height / 2];
  }

  #wheel(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
    // A pinch on a touchpad comes as small steps of the wheel with Ctrl.
    this.zoom(Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002)), this.#fromCentre(event));
  }

  #drag(event) {
    const before = this.#pointers.get(event.pointerId);
    if (!before) return;
    const now = this.#fromCentre(event);
    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    const apart = ([x, y]) => Math.hypot(x - other[0], y - other[1]) || 1;
    this.#pointers.set(event.pointerId, now);
    const share = 1 / this.#pointers.size;
    this.pan((before[0] - now[0]) * share, (before[1] - now[1]) * share);
    if (other) this.zoom(apart(now) / apart(before), [(now[0] + other[0]) / 2, (now[1] + other[1]) / 2]);
  }
}
