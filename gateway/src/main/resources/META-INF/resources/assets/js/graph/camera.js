import { HEIGHT } from "./layout.js";

const MARGIN = 20;
const SMALLEST_READABLE = 0.75;

/** Pans and zooms. The wheel zooms only with Ctrl, as a pinch does, so that the page can still be scrolled. */
export class Camera {
  #svg;
  #zoom;

  constructor(svg, canvas) {
    this.#svg = svg;
    this.#zoom = d3
      .zoom()
      .scaleExtent([0.1, 2.5])
      .clickDistance(4)
      .filter((event) => (event.type === "wheel" ? event.ctrlKey : !event.button))
      .on("zoom", ({ transform }) => canvas.attr("transform", transform));
    svg.call(this.#zoom).on("dblclick.zoom", null);
  }

  zoomBy(factor) {
    this.#zoom.scaleBy(this.#svg, factor);
  }

  /** Shows all of these, however small that makes them. */
  fit(pills, smallest = 0.1) {
    const [[left, top], [right, bottom]] = bounds(pills);
    this.#zoom.scaleTo(this.#svg, Math.max(this.#scaleFor(pills), smallest));
    this.#zoom.translateTo(this.#svg, (left + right) / 2, (top + bottom) / 2);
  }

  /** Shows as much as stays readable: all if it can, or else the centre and what is nearest of the children's side. */
  frame(pills) {
    const readable = this.#scaleFor(pills) >= SMALLEST_READABLE;
    this.fit(readable ? pills : pills.filter((pill) => pill.side >= 0), SMALLEST_READABLE);
    this.keepInView(pills.slice(0, 1));
  }

  /** Pans as little as it can. Where they do not all fit, their upper left wins. */
  keepInView(pills) {
    const view = d3.zoomTransform(this.#svg.node());
    const [[left, top], [right, bottom]] = bounds(pills).map((corner) => view.apply(corner));
    const { clientWidth, clientHeight } = this.#svg.node();
    const dx = Math.max(-left, Math.min(0, clientWidth - right));
    const dy = Math.max(-top, Math.min(0, clientHeight - bottom));
    this.#zoom.translateBy(this.#svg, dx / view.k, dy / view.k);
  }

  #scaleFor(pills) {
    const [[left, top], [right, bottom]] = bounds(pills);
    const { clientWidth, clientHeight } = this.#svg.node();
    return Math.min(1, clientWidth / (right - left), clientHeight / (bottom - top));
  }
}

function bounds(pills) {
  const [top, bottom] = d3.extent(pills, (pill) => pill.y);
  return [
    [d3.min(pills, (pill) => pill.x) - MARGIN, top - HEIGHT / 2 - MARGIN],
    [d3.max(pills, (pill) => pill.x + pill.width) + MARGIN, bottom + HEIGHT / 2 + MARGIN],
  ];
}
