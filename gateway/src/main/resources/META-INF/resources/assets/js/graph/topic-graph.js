import { isShortcut } from "../dom.js";
import { address, fetchJson } from "../http.js";
import { notify } from "../notices.js";
import { Branch, CHILDREN, PARENTS } from "./branch.js";
import { Camera } from "./camera.js";
import { Drawing } from "./drawing.js";
import { layOut } from "./layout.js";

const ZOOM_STEP = 1.3;

/** The graph view of topic/graph.html: what the mouse, the keys and the tools do. */
class TopicGraph extends HTMLElement {
  #svg = d3.select(this.querySelector("svg"));
  #canvas = this.#svg.append("g");
  #camera = new Camera(this.#svg, this.#canvas);
  #drawing = new Drawing(this.#canvas, {
    topic: (pill) => this.#inspect(pill, false),
    link: (pill) => this.#inspect(pill, true),
    toggle: (pill) => this.#toggle(pill),
  });
  #neighbours = new Map();
  #roots = [];
  #pills = [];
  #state = { current: null, inspectingLink: false, keyTopics: new Set() };

  #tools = {
    zoomIn: () => this.#camera.zoomBy(ZOOM_STEP),
    zoomOut: () => this.#camera.zoomBy(1 / ZOOM_STEP),
    fit: () => this.#camera.fit(this.#pills),
    hide: () => this.#hide(this.#state.current),
    restore: () => this.#restore(),
    key: ({ checked }) => this.#highlight(checked),
  };

  #keys = {
    ArrowUp: (pill) => this.#moveTo(this.#inColumn(pill, -1)),
    ArrowDown: (pill) => this.#moveTo(this.#inColumn(pill, 1)),
    ArrowLeft: (pill) => this.#step(pill, PARENTS),
    ArrowRight: (pill) => this.#step(pill, CHILDREN),
    " ": (pill) => this.#toggle(pill),
    Enter: (pill) => (pill.moreOf ? this.#toggle(pill) : this.#inspect(pill, false)),
    l: (pill) => this.#inspect(pill, true),
    h: (pill) => this.#hide(pill),
    "+": this.#tools.zoomIn,
    "-": this.#tools.zoomOut,
  };

  async connectedCallback() {
    const { iri, label } = this.dataset;
    this.#roots = [PARENTS, CHILDREN].map((side) => new Branch({ iri, label }, side, null, (of) => this.#neighboursOf(of)));
    await this.#busy(() => Promise.all(this.#roots.map((root) => root.expand())));
    this.#redraw();
    new ResizeObserver(() => this.#camera.frame(this.#pills)).observe(this.#svg.node());
    this.#showInPanel("node", { iri });

    this.addEventListener("click", ({ target }) => this.#tools[target.dataset.action]?.(target));
    this.#svg.on("keydown", (event) => {
      if (event.key in this.#keys && isShortcut(event)) {
        event.preventDefault();
        this.#keys[event.key](this.#state.current);
      }
    });
  }

  #redraw(currentId = this.#state.current?.id) {
    this.#pills = layOut(this.#roots);
    const current = this.#pills.find((pill) => pill.id === currentId) ?? this.#pills[0];
    this.#state.current = current;
    this.#drawing.draw(this.#pills, this.#state);
    this.querySelector("[data-action=hide]").disabled = !current.from || !current.branch;
    this.querySelector("[data-action=restore]").disabled = !this.#branches.some((branch) => branch.hidden);
  }

  #moveTo(pill, inspectingLink = false) {
    this.#state.inspectingLink = inspectingLink;
    this.#redraw((pill ?? this.#state.current).id);
    this.#drawing.focus(this.#state.current);
    this.#camera.keepInView([this.#state.current]);
  }

  #inColumn(pill, offset) {
    const column = this.#pills.filter(({ side, depth }) => side === pill.side && depth === pill.depth);
    return column[column.indexOf(pill) + offset];
  }

  #step(pill, side) {
    const onward = this.#beyond(pill).find((other) => other.side === side);
    if (pill.side === -side) {
      this.#moveTo(pill.from);
    } else if (onward) {
      this.#moveTo(onward);
    } else if (pill.expandable) {
      this.#toggle(pill);
    }
  }

  async #toggle(pill) {
    if (pill.moreOf) {
      return this.#moveTo(pill.moreOf.showMore());
    }
    if (pill.expandable) {
      await this.#busy(() => (pill.branch.open ? pill.branch.collapse() : pill.branch.expand()));
      this.#moveTo(pill);
      this.#camera.keepInView([this.#state.current, ...this.#beyond(this.#state.current)]);
    }
  }

  #inspect(pill, link) {
    if (!pill.branch || (link && !pill.from)) {
      return;
    }
    const { iri } = pill.branch.topic;
    const other = pill.from?.branch.topic.iri;
    this.#moveTo(pill, link);
    if (link) {
      this.#showInPanel("link", pill.side === PARENTS ? { parent: iri, child: other } : { parent: other, child: iri });
    } else {
      this.#showInPanel("node", { iri });
    }
  }

  #hide(pill) {
    if (pill.from && pill.branch) {
      pill.branch.hidden = true;
      this.#moveTo(this.#inColumn(pill, 1) ?? pill.from);
    }
  }

  #restore() {
    this.#branches.forEach((branch) => (branch.hidden = false));
    this.#moveTo();
  }

  async #highlight(wanted) {
    await this.#busy(async () => {
      const ways = wanted ? await fetchJson(this.#address("key-topics", { iri: this.dataset.iri })) : [];
      await Promise.all(ways.map((way) => this.#roots.at(-1).reveal(way)));
      this.#state.keyTopics = new Set(ways.map((way) => way.at(-1)));
    });
    this.#redraw();
    this.#camera.frame(this.#pills);
  }

  #showInPanel(what, parameters) {
    const panel = this.querySelector(".graph-panel");
    htmx.ajax("get", this.#address(what, parameters), { source: panel, target: panel });
  }

  get #branches() {
    return this.#roots.flatMap((root) => root.all);
  }

  #beyond(pill) {
    return this.#pills.filter((other) => other.from === pill);
  }

  #neighboursOf(iri) {
    if (!this.#neighbours.has(iri)) {
      const asked = fetchJson(this.#address("neighbours", { iri }));
      asked.catch(() => this.#neighbours.delete(iri));
      this.#neighbours.set(iri, asked);
    }
    return this.#neighbours.get(iri);
  }

  #address(what, parameters) {
    return address(`${this.dataset.source}/${what}`, { ...parameters, version: this.dataset.version });
  }

  async #busy(work) {
    this.#svg.attr("aria-busy", true);
    try {
      await work();
    } catch (failure) {
      notify(failure.problem);
    }
    this.#svg.attr("aria-busy", false);
  }
}

customElements.define("topic-graph", TopicGraph);
