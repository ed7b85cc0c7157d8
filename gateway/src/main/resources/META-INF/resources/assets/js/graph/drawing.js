import { GAP, HEIGHT, PADDING, TOGGLE } from "./layout.js";

const curve = d3.linkHorizontal();
const brief = new Intl.NumberFormat("en", { notation: "compact" });

/** The pills and their links as SVG. It tells `on` what was clicked: a `topic`, its `toggle` or its `link`. */
export class Drawing {
  #links;
  #nodes;
  #on;

  constructor(canvas, on) {
    this.#links = canvas.append("g").attr("aria-hidden", true);
    this.#nodes = canvas.append("g");
    this.#on = on;
  }

  draw(pills, { current, inspectingLink, keyTopics }) {
    this.#links
      .selectAll(".link")
      .data(pills.slice(1), (pill) => pill.id)
      .join((added) => this.#addLinks(added))
      .classed("selected", (pill) => inspectingLink && pill === current)
      .selectAll("path")
      .data((pill) => [pill, pill])
      .attr("d", link);

    const nodes = this.#nodes
      .selectAll(".node")
      .data(pills, (pill) => pill.id)
      .join((added) => this.#addNodes(added))
      .classed("key", (pill) => keyTopics.has(pill.branch?.topic.iri))
      .attr("transform", (pill) => `translate(${pill.x} ${pill.y})`)
      .attr("tabindex", (pill) => (pill === current ? 0 : -1))
      .attr("aria-selected", (pill) => pill === current)
      .attr("aria-expanded", (pill) => (pill.expandable ? pill.branch.open : null))
      .attr("aria-label", (pill) => spoken(pill, keyTopics));
    nodes.select(".pill").attr("width", (pill) => pill.width);
    nodes.select(".label").text((pill) => pill.text);
    nodes.select(".toggle text").text(({ branch }) => (branch.open ? "−" : brief.format(branch.size)));
  }

  focus(pill) {
    this.#nodes.selectAll(".node").filter((each) => each === pill).node().focus({ preventScroll: true });
  }

  #addLinks(added) {
    const links = added.append("g").attr("class", "link").on("click", (_, pill) => this.#on.link(pill));
    links.append("path").attr("class", "line");
    links.append("path").attr("class", "reach");
    return links;
  }

  #addNodes(added) {
    const nodes = added
      .append("g")
      .attr("class", "node")
      .classed("centre", (pill) => !pill.from)
      .classed("more", (pill) => pill.moreOf)
      .attr("role", "treeitem")
      .attr("aria-level", (pill) => pill.depth + 1)
      .on("click", ({ target }, pill) => this.#on[pill.moreOf || target.closest(".toggle") ? "toggle" : "topic"](pill));
    nodes.append("title").text((pill) => (pill.moreOf ? "Show more" : pill.label));
    nodes.append("rect").attr("class", "pill").attr("y", -HEIGHT / 2).attr("height", HEIGHT).attr("rx", HEIGHT / 2);
    nodes.append("text").attr("class", "label").attr("x", (pill) => PADDING + (pill.expandable && pill.side < 0 ? TOGGLE : 0));

    const toggles = nodes
      .filter((pill) => pill.expandable)
      .append("g")
      .attr("class", "toggle")
      .attr("transform", (pill) => `translate(${pill.side < 0 ? 3 : pill.width - TOGGLE - 3} 0)`);
    toggles.append("rect").attr("y", -10).attr("width", TOGGLE).attr("height", 20).attr("rx", 10);
    toggles.append("text").attr("x", TOGGLE / 2);
    return nodes;
  }
}

/** It curves only between the columns, and so passes behind no wider pill. */
function link({ x, y, width, side, from }) {
  const [end, start] = side < 0 ? [x + width, from.x] : [x, from.x + from.width];
  return `${curve({ source: [end, y], target: [end - side * GAP, from.y] })}H${start}`;
}

function spoken({ label, from, side, branch }, keyTopics) {
  const relation = from ? `, ${side < 0 ? "parent" : "child"} of ${from.label}` : "";
  return label + relation + (keyTopics.has(branch?.topic.iri) ? ", key topic" : "");
}
